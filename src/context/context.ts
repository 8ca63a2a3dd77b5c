import type { Loose, Several } from "../kind/exactly.js";
import type { Contravariant } from "../kind/markers.js";
import { MapK } from "../map/map-k.js";
import { printMap } from "../map/print-map.js";
import { wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { INSPECT, type Inspection } from "../support/print.js";
import type { AnyNamedKey, NamedKey } from "./named-key.js";

/**
 * An immutable map whose type lists its keys. A `Context<typeof user | typeof locale>` holds those two, and
 * may hold more.
 */
export interface Context<in Keys = never> {
  // The methods infer the keys from `this`. If their signatures mentioned `Keys`, a chain of n `set` calls would
  // cost the checker n² instantiations.
  readonly "~keys": Contravariant<Keys>;
  /** The value of a key. Reading a key that the context may lack does not compile. */
  get<Self, Name extends string, A>(this: Self, key: Present<Self, Name, A>): A;
  /** Whether it holds the key. Inside an `if`, the context's type gains the key. */
  has<Name extends string, A>(key: NamedKey<Name, A>): this is Context<Keys | NamedKey<Name, A>>;
  /** A new context that holds this key too. */
  set<Held, Name extends string, A>(
    this: Context<Held>,
    key: NamedKey<Name, A>,
    value: NoInfer<A>,
  ): Context<Held | NamedKey<Name, A>>;
  /** The same, for a union of contexts, such as the result of `condition ? one : other`. */
  set<Self extends Context, Name extends string, A>(
    this: Self,
    key: NamedKey<Name, A>,
    value: NoInfer<A>,
  ): Context<KeysOf<Self> | NamedKey<Name, A>>;
  /** A context with the keys of both. Where both hold a key, `other` wins. */
  merge<Held, More>(this: Context<Held>, other: Context<More>): Context<Held | More>;
  /** The same, for unions of contexts. */
  merge<Self extends Context, Other extends Context>(this: Self, other: Other): Context<KeysOf<Self> | KeysOf<Other>>;
  /** A context with only these keys, in its type and at run time. */
  pick<Self, Picked extends [] | AnyNamedKey[]>(this: Self, ...keys: Pickable<Self, Picked>): Context<Picked[number]>;
  /** A context without these keys. */
  omit<Self extends Context, Omitted extends AnyNamedKey[]>(
    this: Self,
    ...keys: Omitted
  ): Context<Exclude<KeysOf<Self>, Omitted[number]>>;
  /** All its entries as a map, including those that its type does not list. */
  toMapK(): MapK;
  /** The entries as text, each under the name of its key, as a `MapK` prints them. */
  toString(): string;
}

/** The key if the context `Self` holds it, and otherwise an error message. */
type Present<Self, Name extends string, A> = [Self] extends [Context<NamedKey<Name, A>>]
  ? NamedKey<Name, A>
  : NotInContext<NoInfer<Name>>;

export type NotInContext<Name extends string> = `Key '${Name}' is not in this context`;

/**
 * The keys that a context is sure to hold: `KeysOf<Context<typeof user>>` is `typeof user`. For a union of
 * contexts, it is the keys that all of them hold.
 */
export type KeysOf<C extends Context> = HeldBy<C, C extends Context<infer Keys> ? Keys : never>;

/** The members of `Key` that every member of `C` holds: `HeldBy<Context<A | B> | Context<A>, A | B>` is `A`. */
type HeldBy<C, Key> = Key extends unknown ? ([C] extends [Context<Key>] ? Key : never) : never;

/** The list of keys, with an error message in place of each key that `Self` may lack. */
type Pickable<Self, Picked extends AnyNamedKey[]> = {
  [I in keyof Picked]: true extends Several<Picked[I]> | Loose<Picked>
    ? "Keys must be listed exactly"
    : [Self] extends [Context<Picked[I]>]
      ? Picked[I]
      : NotInContext<NoInfer<Picked[I]>["label"]>;
};

/** What a `Context` is at run time. Each method delegates to a `MapK`. */
class MapContext {
  /** An ordinary field, so that every test library's deep equality looks into it. */
  readonly map: MapK;

  constructor(map: MapK) {
    this.map = map;
  }

  get(key: AnyNamedKey): unknown {
    return this.map.getOrThrow(key);
  }

  has(key: AnyNamedKey): boolean {
    return this.map.has(key);
  }

  set(key: AnyNamedKey, value: unknown): MapContext {
    return withMap(this, this.map.set(key, value));
  }

  merge(other: unknown): MapContext {
    return withMap(this, this.map.union(mapOf("other", other)));
  }

  pick(...keys: AnyNamedKey[]): MapContext {
    return withMap(this, MapK.from(keys.map((key) => [key, this.get(key)] as const)));
  }

  omit(...keys: AnyNamedKey[]): MapContext {
    return withMap(
      this,
      keys.reduce((map, key) => map.delete(key), this.map),
    );
  }

  toMapK(): MapK {
    return this.map;
  }

  get [Symbol.toStringTag](): string {
    return "Context";
  }

  toString(): string {
    return printMap(this, this.map.leaves());
  }

  [INSPECT](...inspection: Inspection): string {
    return printMap(this, this.map.leaves(), inspection);
  }
}

/**
 * A context of `map`, or `context` itself if nothing changed. It is no `#private` method, since those fail on a proxy.
 */
function withMap(context: MapContext, map: MapK): MapContext {
  return map === context.map ? context : new MapContext(map);
}

/** Looks for a method, not a class, so that a context from another copy of this package passes. */
export function isContext(value: unknown): value is Context {
  return typeof fieldOf(value, "toMapK") === "function";
}

/** The entries of a context. `name` is the argument's name, for the error if it is no context. */
export function mapOf(name: string, context: unknown): MapK {
  if (!isContext(context)) throw wrongArgument(name, "a Context", context);
  return context.toMapK();
}

/** The type of the value `Context`. */
export interface ContextCompanion {
  /** A context with no keys. */
  readonly empty: () => Context;
}

/**
 * Every context begins as `Context.empty()`, and gains keys by `set`.
 *
 * @example
 * const locale = namedKey("locale").of<string>();
 * Context.empty().set(locale, "en").get(locale); // => 'en'
 */
// Cast boundary: the signatures add a key to the type only where the method adds it to the map.
export const Context: ContextCompanion = { empty: () => new MapContext(MapK.empty()) as unknown as Context };
