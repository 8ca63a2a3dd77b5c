import type { Apply, Kind, Probe } from "../kind/kind.js";
import type { Invariant } from "../kind/markers.js";
import type { Wildcard } from "../kind/wildcard.js";
import { wrongArgument } from "../support/arguments.js";
import { noteHooks } from "./key-hooks.js";

/** A key for values of type `A`. Your own key classes extend this. */
export interface Keyed<in out A> {
  // Were this optional, a `Keyed<number>` could be widened to `{}` and then assigned to a `Keyed<string>`.
  readonly "~type": Invariant<A>;
}

/** A key of any class and any type. `has` and `delete` take it; `set` does not, since its type is unknown. */
export interface AnyKeyed {
  readonly "~type": unknown;
}

/** The kinds whose types extend `Keyed<A>`. Use it as the bound of `K` in generic code that makes a map. */
export interface KeyedKind extends Kind {
  /** Must extend `Keyed`, which is how the bound refuses a kind whose types are not keys. */
  readonly shape: (this & { readonly arg: Probe })["type"] & Keyed<Probe>;
}

/** Used as the `this` type of a last overload, so that the error for a kind outside `KeyedKind` quotes this message. */
export type UnsoundKeys = "A key type must extend Keyed<A> or Key<A>, and a generic key kind must extend KeyedKind";

/**
 * A key of the kind `K` at any type, or a union of such keys. Cast boundary, by `any`: it only types keys that are
 * passed in, and no read returns it.
 */
export type SomeKey<K extends Kind> = Apply<K, any> | Wildcard<K>;

/** What `has` takes: a key of the kind `K`, or any key at all where `K` is a kind of `Keyed` keys. */
export type SoughtKey<K extends Kind> = SomeKey<K> | (K["shape"] extends AnyKeyed ? AnyKeyed : never);

/** Marks real keys, also those of another copy of this package. An object that only has a key's shape lacks it. */
const BRAND = /* @__PURE__ */ Symbol.for("kindred-ts/key");

let lastId = 0;
const foreignIds: WeakMap<object, number> = /* @__PURE__ */ new WeakMap();

class KeyBase {
  // Private, so that freezing a key does no harm and copying its fields makes no second one.
  readonly #id: number = (lastId = (lastId + 1) | 0);

  static idOf(this: void, key: unknown): number {
    return typeof key === "object" && key !== null && #id in key ? key.#id : foreignId(key);
  }

  get [BRAND](): true {
    return true;
  }

  /** Vue's `reactive` does not wrap an object that has such a tag. A proxy of a key would not be `===` to the key. */
  get [Symbol.toStringTag](): string {
    return "Key";
  }

  toString(): string {
    return "label" in this ? String(this.label) : this.constructor.name;
  }
}

export function isKey(value: unknown): value is AnyKeyed {
  return typeof value === "object" && value !== null && BRAND in value;
}

export function requireKey(name: string, value: unknown): asserts value is AnyKeyed {
  if (!isKey(value)) throw wrongArgument(name, "made by key() or a class that extends Keyed", value);
}

/** The ids of another copy of the package may repeat ours, so its keys get new ones here. */
function foreignId(key: unknown): number {
  requireKey("key", key);
  let id = foreignIds.get(key);
  if (id === undefined) foreignIds.set(noteHooks(key), (id = lastId = (lastId + 1) | 0));
  return id;
}

/** A key's hash in the trie. Throws for what is not a key. */
export const idOf: (key: unknown) => number = KeyBase.idOf;

/**
 * The base of your own key classes. A `label` field, if there is one, names the key in errors and logs.
 *
 * @example
 * class Field<A> extends Keyed<A> {
 *   constructor(readonly label: string, readonly blank: A) {
 *     super();
 *   }
 * }
 * interface FieldK extends Kind {
 *   readonly type: Field<this["arg"]>;
 * }
 * const age = new Field("age", 0);
 * MapK.empty<FieldK, IdK>().set(age, 36).get(age); // => 36
 */
// Cast boundary: adds the phantom, which nothing reads at run time.
export const Keyed = KeyBase as unknown as abstract new <A>() => Keyed<A>;
