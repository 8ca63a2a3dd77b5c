// The one idea that the checker cannot follow: a store of mixed entries gives back, for a key at `A`,
// the entry that was stored at `A`. Every map keeps its entries at the stand-in type `Probe`, and the
// casts between that and a caller's `A` are here. A read whose overloads return `unknown` rests on the same idea.
import type { Apply, Kind, Probe } from "../kind/kind.js";
import { idOf } from "./keyed.js";
import { placeOf, type Leaf } from "./leaf.js";
import { isList, type Table } from "./table.js";

/** A stored entry. A rank-2 callback takes it as it is, since that works for every type. */
export type Link<K extends Kind, V extends Kind> = Leaf<Apply<K, Probe>, Apply<V, Probe>>;
export type Links<K extends Kind, V extends Kind> = Table<Apply<K, Probe>, Apply<V, Probe>>;

/** Cast boundary, going in: safe where a key and its value pass together, at one `A`. */
export function forget<F extends Kind>(value: unknown): Apply<F, Probe> {
  return value as Apply<F, Probe>;
}

/** Cast boundary, coming out: safe for a value found under a key at `A`, since a key has one type. */
export function recall<V extends Kind, A>(value: Apply<V, Probe>): Apply<V, A> {
  return value as unknown as Apply<V, A>;
}

/** The entry under a key. Throws for what is not a key; one that a list holds needs no such check. */
export function findLink<K extends Kind, V extends Kind>(links: Links<K, V>, key: unknown): Link<K, V> | undefined {
  if (!isList(links)) return links.find(forget<K>(key), idOf(key), undefined);
  const at = placeOf(links, forget<K>(key), 0, undefined);
  return at < links.length ? links[at] : void idOf(key);
}
