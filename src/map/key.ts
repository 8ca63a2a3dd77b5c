import type { HasKind, Kind } from "../kind/kind.js";
import type { Invariant } from "../kind/markers.js";
import { requireFunction, requireRecord, requireString, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { frozenCopy } from "../support/plain.js";
import { INSPECT } from "../support/print.js";
import { idOf, Keyed, type AnyKeyed } from "./keyed.js";

/** A key of any type, for a list of keys. `has` and `delete` take it; `set` does not, since its type is unknown. */
export interface AnyKey extends AnyKeyed {
  /** For people to read. Two keys with one label are still two keys. */
  readonly label: string;
  /** Whether both are the same key. Unlike `===`, it compiles for keys of different types. */
  is(other: AnyKeyed): boolean;
}

/** A key that holds an `A`. */
export interface Key<in out A> extends AnyKey, HasKind<KeyK, A> {
  readonly "~type": Invariant<A>;
}

/** A key with a default, which `getOrDefault` returns where a map does not hold the key. */
export interface DefaultKey<in out A> extends Key<A> {
  /** The shared default, or a fresh one where the key was given a function that makes it. */
  readonly getDefault: () => A;
}

/** The kind of `Key`: the key kind of a plain `MapK`. */
export interface KeyK extends Kind {
  readonly type: Key<this["arg"]>;
}

/**
 * One value that every reader shares, or a function that makes a fresh one for each read. The plain arrays and objects
 * of a `default` are copied and frozen, so that no reader can change it for the others.
 */
export type KeyDefault<A> =
  { readonly default: A; readonly makeDefault?: never } | { readonly makeDefault: () => A; readonly default?: never };

/**
 * What `key` makes. `fields` are further properties, such as a saved key's codec, which are added before it is frozen.
 */
export class LabelledKey<Label extends string, A> extends Keyed<A> implements Key<A> {
  readonly label: Label;
  /** Lets a test's deep equality tell apart two keys with one label. */
  readonly id: number = idOf(this);
  readonly getDefault: (() => A) | undefined;

  constructor(label: Label, getDefault?: () => A, fields?: object) {
    super();
    this.label = label;
    this.getDefault = getDefault;
    Object.freeze(Object.assign(this, fields));
  }

  is(other: AnyKeyed): boolean {
    return this === other;
  }

  [INSPECT](): string {
    return `Key(${this.label})`;
  }
}

/**
 * Makes a key. Its type is the type argument, or that of its default.
 *
 * @example
 * const port = key<number>("port");
 * const tags = key("tags", { makeDefault: (): string[] => [] });
 * MapK.of([port, 80]).getOrDefault(tags); // => []
 */
export function key<A>(label: string, options: KeyDefault<A>): DefaultKey<A>;
export function key<A = never>(label: string): Key<A>;
export function key(label: string, options?: KeyDefault<unknown>): AnyKey {
  // Cast boundary: a new key has no entry in any map, so it can be given any one type.
  requireString("label", label);
  return new LabelledKey(label, options === undefined ? undefined : defaultFrom(options));
}

/** Options in which a default may be given or left out. */
export type MaybeDefault<A> = KeyDefault<A> | { readonly default?: never; readonly makeDefault?: never };

export function hasDefault(options: object): options is KeyDefault<unknown> {
  return "default" in options || fieldOf(options, "makeDefault") !== undefined;
}

/** The function that gives a key's default. Throws unless the options have exactly one of the two fields. */
export function defaultFrom(options: KeyDefault<unknown>): () => unknown {
  requireRecord("options", options);
  const { default: shared, makeDefault } = options;
  if (makeDefault === undefined ? !("default" in options) : shared !== undefined) {
    throw wrongArgument("options", "{ default } or { makeDefault }", options);
  }
  if (makeDefault === undefined) {
    const frozen = frozenCopy(shared);
    return () => frozen;
  }
  requireFunction("makeDefault", makeDefault);
  return () => makeDefault();
}
