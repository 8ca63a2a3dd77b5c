// Each entry of a map has an `A` of its own, which the checker cannot track through one table of mixed entries. So
// inside a map, every entry is typed with the placeholder `Probe` in place of its `A`. The casts between that and a
// caller's `A` are in this file.
import type { Apply, Kind, Probe } from "../kind/kind.js";
import { idOf } from "./keyed.js";
import { placeOf, type TrieLeaf } from "./trie-leaf.js";
import { isList, type Table } from "./table.js";

/** A link is a stored entry: a key and its value. A callback that is generic in `A` can take it at `A = Probe`. */
export type Link<K extends Kind, V extends Kind> = TrieLeaf<Apply<K, Probe>, Apply<V, Probe>>;
export type Links<K extends Kind, V extends Kind> = Table<Apply<K, Probe>, Apply<V, Probe>>;

/** Cast boundary: retypes a caller's key or value for storing. It is safe where both had the same `A`. */
export function toStored<F extends Kind>(value: unknown): Apply<F, Probe> {
  return value as Apply<F, Probe>;
}

/**
 * Cast boundary: retypes a stored value for the caller. It is safe for one found under a key of type `A`, since a key
 * has one type.
 */
export function fromStored<V extends Kind, A>(value: Apply<V, Probe>): Apply<V, A> {
  return value as unknown as Apply<V, A>;
}

/**
 * The entry under a key. Throws for what is not a key; a small table checks that only after a miss, to keep hits fast.
 */
export function findLink<K extends Kind, V extends Kind>(links: Links<K, V>, key: unknown): Link<K, V> | undefined {
  if (!isList(links)) return links.find(toStored<K>(key), idOf(key), undefined);
  const at = placeOf(links, toStored<K>(key), 0, undefined);
  return at < links.length ? links[at] : void idOf(key);
}
