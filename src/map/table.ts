// The ordered, persistent store under every map: a bare list in insertion order while small, then a trie.
//
// A write takes `shared`, the version that must stay as it is. That is the table itself, except in a
// batch, which passes the table that it began with, and so copies each node once.
import { placeOf, Leaf, withLeaf, type SameKey } from "./leaf.js";
import { OrderedTrie } from "./ordered-trie.js";
import type { Node } from "./trie.js";

export type Table<K, V> = readonly Leaf<K, V>[] | OrderedTrie<K, V>;

/** The most entries that a list holds. */
const FLAT = 8;

export const isList: (table: unknown) => table is readonly unknown[] = Array.isArray;

/** A table of leaves that come in their order. */
export function tableOf<K, V>(leaves: readonly Leaf<K, V>[]): Table<K, V> {
  return leaves.length > FLAT ? OrderedTrie.of(leaves) : leaves;
}

export function leavesOf<K, V>(table: Table<K, V>): readonly Leaf<K, V>[] {
  return isList(table) ? table : table.leaves();
}

/** A list has no root, so a trie that grew from one shares no node with it. */
function rootOf<K, V>(table: Table<K, V>): Node<K, V> | undefined {
  return isList(table) ? undefined : table.root;
}

export function findIn<K, V>(table: Table<K, V>, key: K, hash: number, same?: SameKey<K>): Leaf<K, V> | undefined {
  return isList(table) ? table[placeOf(table, key, hash, same)] : table.find(key, hash, same);
}

export function setIn<K, V>(
  table: Table<K, V>,
  shared: Table<K, V>,
  key: K,
  value: V,
  hash: number,
  same?: SameKey<K>,
): Table<K, V> {
  if (!isList(table)) return table.set(rootOf(shared), key, value, hash, same);
  const at = placeOf(table, key, hash, same);
  if (at < table.length) {
    const old = table[at]!;
    return Object.is(old.value, value) ? table : withLeaf(table, at, old.with(value));
  }
  return tableOf(withLeaf(table, at, new Leaf(key, value, hash, at === 0 ? 0 : table[at - 1]!.rank + 1)));
}

export function deleteFrom<K, V>(
  table: Table<K, V>,
  shared: Table<K, V>,
  key: K,
  hash: number,
  same?: SameKey<K>,
): Table<K, V> {
  if (!isList(table) && table.length > FLAT + 1) return table.delete(rootOf(shared), key, hash, same);
  const old = findIn(table, key, hash, same);
  return old === undefined ? table : filterTable(table, (leaf) => leaf !== old);
}

export function filterTable<K, V>(table: Table<K, V>, test: (leaf: Leaf<K, V>) => unknown): Table<K, V> {
  const kept = leavesOf(table).filter(test);
  return kept.length === table.length ? table : tableOf(kept);
}
