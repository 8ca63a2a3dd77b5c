import { requireFunction, requirePair } from "../support/arguments.js";
import type { Apply, ExactKind, Kind, Probe } from "./kind.js";
import type { Wildcard } from "./wildcard.js";

/**
 * A pair of a key `K<A>` and its value `V<A>`, for some hidden `A`. Destructuring it forgets that the two share an `A`;
 * `openEntry` keeps that.
 */
export type Entry<K extends Kind, V extends Kind> = readonly [key: Wildcard<K>, value: Wildcard<V>] & {
  readonly "~entry": readonly [ExactKind<K>, ExactKind<V>];
};

/** Makes an `Entry`, which hides the `A` that the key and the value share. */
export function packEntry<K extends Kind, V extends Kind, A>(key: Apply<K, A>, value: Apply<V, A>): Entry<K, V> {
  // Cast boundary: only this function makes an `Entry`, and it takes both halves at one `A`.
  return [key, value] as unknown as Entry<K, V>;
}

/**
 * Calls `use` with an entry's value and key at one type `A`, so that the value can be stored under that key again.
 *
 * @example
 * const port = key<number>("port");
 * const [first] = MapK.of([port, 80]);
 * openEntry(first!, (value, key) => MapK.empty().set(key, value)).get(port); // => 80
 */
export function openEntry<K extends Kind, V extends Kind, R>(
  entry: Entry<K, V>,
  use: <A>(value: Apply<V, A>, key: Apply<K, A>) => R,
): R {
  requirePair("entry", entry);
  requireFunction("use", use);
  // Cast boundary: `use` works for every `A`, so `Probe` can stand for the one that was packed.
  const [key, value] = entry as unknown as readonly [Apply<K, Probe>, Apply<V, Probe>];
  return use<Probe>(value, key);
}

/**
 * Takes the key kind and the value kind, and gives the function that makes an `Entry` of a key and its value.
 *
 * @example
 * const pair = entry<KeyK, ArrayK>();
 * MapK.from([pair(key<number>("ports"), [80]), pair(key<string>("hosts"), [])]).size; // => 2
 */
export function entry<K extends Kind, V extends Kind>(): <A>(
  key: Apply<K, A>,
  value: NoInfer<Apply<V, A>>,
) => Entry<K, V> {
  return packEntry;
}
