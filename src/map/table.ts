// The ordered, persistent store under every map: an array in insertion order while small, then a trie.
// A write takes `owned`, which says what it may change in place. That is `false`, except in a `Draft`.
import { placeOf, TrieLeaf, withLeaf, type SameKey } from "./trie-leaf.js";
import { OrderedTrie } from "./ordered-trie.js";
import type { TrieNode, Owned } from "./trie.js";

export type Table<K, V> = readonly TrieLeaf<K, V>[] | OrderedTrie<K, V>;

/** The most entries that a list holds. */
const FLAT = 8;

export const isList: (table: unknown) => table is readonly unknown[] = Array.isArray;

/** A table of leaves that come in their order. */
export function tableOf<K, V>(leaves: readonly TrieLeaf<K, V>[]): Table<K, V> {
  return leaves.length > FLAT ? OrderedTrie.of(leaves) : leaves;
}

export function leavesOf<K, V>(table: Table<K, V>): readonly TrieLeaf<K, V>[] {
  return isList(table) ? table : table.leaves();
}

/** The trie's top node, if the table is large enough to have one. */
export function rootOf<K, V>(table: Table<K, V> | undefined): TrieNode<K, V> | undefined {
  return isList(table) ? undefined : table?.root;
}

export function findIn<K, V>(table: Table<K, V>, key: K, hash: number, same?: SameKey<K>): TrieLeaf<K, V> | undefined {
  return isList(table) ? table[placeOf(table, key, hash, same)] : table.find(key, hash, same);
}

export function setIn<K, V>(
  table: Table<K, V>,
  owned: Owned,
  key: K,
  value: V,
  hash: number,
  same?: SameKey<K>,
): Table<K, V> {
  if (!isList(table)) return table.set(owned, key, value, hash, same);
  const at = placeOf(table, key, hash, same);
  if (at < table.length) {
    const old = table[at]!;
    return Object.is(old.value, value) ? table : withLeaf(table, at, old.with(value));
  }
  return tableOf(withLeaf(table, at, new TrieLeaf(key, value, hash, at === 0 ? 0 : table[at - 1]!.rank + 1)));
}

export function deleteFrom<K, V>(
  table: Table<K, V>,
  owned: Owned,
  key: K,
  hash: number,
  same?: SameKey<K>,
): Table<K, V> {
  if (!isList(table) && table.length > FLAT + 1) return table.delete(owned, key, hash, same);
  const old = findIn(table, key, hash, same);
  return old === undefined ? table : filterTable(table, (leaf) => leaf !== old);
}

export function filterTable<K, V>(table: Table<K, V>, test: (leaf: TrieLeaf<K, V>) => unknown): Table<K, V> {
  const kept = leavesOf(table).filter(test);
  return kept.length === table.length ? table : tableOf(kept);
}
