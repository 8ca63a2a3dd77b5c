// A map gives back, for a key of type `A`, the value that was stored at `A`. The checker cannot follow that
// through a table of mixed entries. So every map types its entries with the stand-in `Probe` in place of `A`,
// and the casts between that and a caller's `A` are in this file.
import type { Apply, Kind, Probe } from "../kind/kind.js";
import { idOf } from "./keyed.js";
import { placeOf, type TrieLeaf } from "./leaf.js";
import { isList, type Table } from "./table.js";

/** A stored entry. A callback that is generic in `A` can be called on it with no cast, at `A = Probe`. */
export type Link<K extends Kind, V extends Kind> = TrieLeaf<Apply<K, Probe>, Apply<V, Probe>>;
export type Links<K extends Kind, V extends Kind> = Table<Apply<K, Probe>, Apply<V, Probe>>;

/** Cast boundary: retypes a caller's key or value for storing. It is safe where both had the same `A`. */
export function forget<F extends Kind>(value: unknown): Apply<F, Probe> {
  return value as Apply<F, Probe>;
}

/** Cast boundary: retypes a stored value for the caller. It is safe for one found under a key of type `A`, since a key has one type. */
export function recall<V extends Kind, A>(value: Apply<V, Probe>): Apply<V, A> {
  return value as unknown as Apply<V, A>;
}

/** The entry under a key. Throws for what is not a key, which in a list is checked only after a miss. */
export function findLink<K extends Kind, V extends Kind>(links: Links<K, V>, key: unknown): Link<K, V> | undefined {
  if (!isList(links)) return links.find(forget<K>(key), idOf(key), undefined);
  const at = placeOf(links, forget<K>(key), 0, undefined);
  return at < links.length ? links[at] : void idOf(key);
}
