import type { HasKind, Kind } from "../kind/kind.js";
import type { Invariant } from "../kind/markers.js";
import { requireFunction, requireRecord, requireString, wrongArgument } from "../support/arguments.js";
import { INSPECT } from "../support/print.js";
import { idOf, Keyed, type AnyKeyed } from "./keyed.js";

/** Any key made by `key`. It can be listed, compared, looked for and deleted, never written through. */
export interface AnyKey extends AnyKeyed {
  /** For people to read. Two keys with one label are still two keys. */
  readonly label: string;
  is(other: AnyKeyed): boolean;
}

/** A key that holds an `A`. */
export interface Key<in out A> extends AnyKey, HasKind<KeyK, A> {
  readonly "~type": Invariant<A>;
}

/** A key that knows what to answer when a map does not hold it. */
export interface DefaultKey<in out A> extends Key<A> {
  readonly getDefault: () => A;
}

export interface KeyK extends Kind {
  readonly type: Key<this["arg"]>;
}

/** One value that every reader shares, or a function that makes a fresh one for each read. */
export type KeyDefault<A> =
  { readonly default: A; readonly makeDefault?: never } | { readonly makeDefault: () => A; readonly default?: never };

export class LabelledKey<Label extends string, A> extends Keyed<A> implements Key<A> {
  readonly label: Label;
  /** Lets a test's deep equality tell apart two keys with one label. */
  readonly id: number = idOf(this);
  readonly getDefault: (() => A) | undefined;

  constructor(label: Label, getDefault?: () => A) {
    super();
    this.label = label;
    this.getDefault = getDefault;
    Object.freeze(this);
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
  requireString("label", label);
  return new LabelledKey(label, options === undefined ? undefined : defaultFrom(options));
}

function defaultFrom(options: KeyDefault<unknown>): () => unknown {
  requireRecord("options", options);
  const { default: shared, makeDefault } = options;
  if (makeDefault === undefined ? !("default" in options) : shared !== undefined) {
    throw wrongArgument("options", "{ default } or { makeDefault }", options);
  }
  if (makeDefault === undefined) return () => shared;
  requireFunction("makeDefault", makeDefault);
  return () => makeDefault();
}
