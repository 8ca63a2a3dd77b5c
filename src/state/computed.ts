import type { DefaultKey, Key } from "../map/key.js";
import type { LookupMapK } from "../map/lookup-map-k.js";
import { requireFunction, requireString, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { INSPECT } from "../support/print.js";
import { resultOn, valueOf, type Formula } from "./evaluate.js";
import type { KeyFamily } from "./family.js";

/** A value that is worked out from a map. It cannot be set. */
export interface Computed<out A> {
  /** Names it in logs, and in the path of a `ComputedError`. */
  readonly label: string;
  readonly "~formula": unknown;
  /** The value on a store, a snapshot or any other map. It is the same object until an input changes. */
  readonly read: (map: LookupMapK) => A;
}

/** How a computed value reads its inputs. */
export interface Getter {
  <A>(source: Computed<A> | DefaultKey<A>): A;
  <Parameter, A>(family: KeyFamily<Parameter, A, unknown>): readonly (readonly [parameter: Parameter, value: A])[];
  <A>(key: Key<A>): A | undefined;
}

/**
 * Makes a value that `compute` works out from keys, families and other computed values. That happens on demand, and
 * again only when something that it read has changed. `get` applies a key's default, and gives a family's entries.
 *
 * @example
 * const text = key("text", { default: "" });
 * const words = computed("words", (get) => get(text).split(" ").length);
 * words.read(MapK.of([text, "to be or not"])); // => 4
 */
export function computed<A>(label: string, compute: (get: Getter) => A): Computed<A> {
  requireString("label", label);
  requireFunction("compute", compute);
  const formula: Formula = { label, compute, slots: new WeakMap(), latest: undefined, isOpen: false };
  const read = (map: LookupMapK): A => {
    if (typeof fieldOf(map, "getOrElse") !== "function") throw wrongArgument("map", "a MapK", map);
    // Cast boundary: a formula's value is what `compute` returned.
    return valueOf(resultOn(map, formula)) as A;
  };
  const print = (): string => `Computed(${label})`;
  // The tag stops Vue's `reactive` from wrapping it.
  return Object.freeze({
    label,
    "~formula": formula,
    read,
    toString: print,
    [INSPECT]: print,
    [Symbol.toStringTag]: "Computed",
  });
}
