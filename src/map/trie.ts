// A persistent 16-way radix trie. Each level is indexed by the next four bits of a hash, from the lowest up.
// A leaf sits at the first level where no other hash shares its slot, so the shape depends only on the hashes held.
// Below the last level, a node is a plain list of the leaves whose hashes collide.
import { placeOf, holds, withLeaf, type TrieLeaf, type SameKey } from "./trie-leaf.js";

export type TrieNode<K, V> = Slot<K, V>[];
type Slot<K, V> = TrieNode<K, V> | TrieLeaf<K, V> | undefined;

/** The depth, in bits, at which nodes are lists. */
const LIST = 32;

/** Cast boundary: `put` adds nothing but leaves to a node at depth `LIST`, and `drop` leaves no gap there. */
function asList<K, V>(node: TrieNode<K, V>): TrieLeaf<K, V>[] {
  return node as TrieLeaf<K, V>[];
}

/** Engines build an array literal faster than they call `slice`. */
function copyOf<K, V>(n: TrieNode<K, V>): TrieNode<K, V> {
  return [n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11], n[12], n[13], n[14], n[15]];
}

/** The leaf for `key`, if the trie holds one. */
export function find<K, V>(node: TrieNode<K, V>, key: K, hash: number, same: SameKey<K>): TrieLeaf<K, V> | undefined {
  for (let depth = 0; depth < LIST; depth += 4) {
    const child = node[(hash >>> depth) & 15];
    if (!Array.isArray(child)) return child !== undefined && holds(child, key, hash, same) ? child : undefined;
    node = child;
  }
  return asList(node)[placeOf(asList(node), key, hash, same)];
}

/** The leaf of this hash and rank, if the trie still holds it. */
export function findRank<K, V>(node: TrieNode<K, V>, hash: number, rank: number): TrieLeaf<K, V> | undefined {
  for (let depth = 0; depth < LIST; depth += 4) {
    const child = node[(hash >>> depth) & 15];
    if (!Array.isArray(child)) return child?.rank === rank ? child : undefined;
    node = child;
  }
  return asList(node).find((leaf) => leaf.rank === rank);
}

/**
 * Which nodes of a subtree a write may change in place, because no other version of the map shares them. `true` is all,
 * and `false` none. An array tracks a batch of writes: it is empty until the subtree's top node is copied, and then
 * holds the `Owned` of each child, by slot. It refers to no node, so it keeps no old entry alive.
 */
export type Owned = boolean | (Owned | undefined)[];

/** The node itself where it is owned, and otherwise a copy, which a batch owns from then on. */
function writable<K, V>(node: TrieNode<K, V>, owned: Owned): TrieNode<K, V> {
  if (owned !== false) {
    if (owned === true || owned.length > 0) return node;
    owned.push(undefined);
  }
  return copyOf(node);
}

/** What is owned of `child`, the node in the slot `index`. Call `writable` on its parent first. */
function ownedAt(owned: Owned, index: number, child: readonly unknown[]): Owned {
  if (owned === true || owned === false) return owned;
  const known = owned[index];
  if (known !== undefined) return known;
  if (child.some(Array.isArray)) return (owned[index] = []);
  // A child that holds only leaves needs no array: this write copies it, and then all of it is owned.
  owned[index] = true;
  return false;
}

/** Adds `leaf`, in the place of `replaced` if there is one. */
export function put<K, V>(
  node: TrieNode<K, V>,
  owned: Owned,
  depth: number,
  leaf: TrieLeaf<K, V>,
  replaced?: TrieLeaf<K, V>,
): TrieNode<K, V> {
  if (depth === LIST) return withLeaf(asList(node), replaced ? node.indexOf(replaced) : node.length, leaf);
  const index = (leaf.hash >>> depth) & 15;
  const child = node[index];
  const copy = writable(node, owned);
  if (Array.isArray(child)) copy[index] = put(child, ownedAt(owned, index, child), depth + 4, leaf, replaced);
  else copy[index] = child === replaced ? leaf : build([child!, leaf], depth + 4);
  return copy;
}

/** A new node that holds these leaves, whose keys differ. */
export function build<K, V>(leaves: readonly TrieLeaf<K, V>[], depth: number): TrieNode<K, V> {
  const _ = undefined;
  let node: TrieNode<K, V> = depth === LIST ? [] : [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _];
  for (let index = 0; index < leaves.length; index++) node = put(node, true, depth, leaves[index]!);
  return node;
}

/** Removes `leaf`, which the node holds. A leaf that is left alone in a node takes that node's place. */
export function drop<K, V>(node: TrieNode<K, V>, owned: Owned, depth: number, leaf: TrieLeaf<K, V>): TrieNode<K, V> {
  if (depth === LIST) return node.filter((other) => other !== leaf);
  const index = (leaf.hash >>> depth) & 15;
  const child = node[index];
  const copy = writable(node, owned);
  copy[index] = Array.isArray(child) ? collapse(drop(child, ownedAt(owned, index, child), depth + 4, leaf)) : undefined;
  return copy;
}

/** What takes a node's slot after a removal: its one leaf, if that is all it holds, and otherwise the node. */
function collapse<K, V>(node: TrieNode<K, V>): Slot<K, V> {
  let only: TrieLeaf<K, V> | undefined;
  for (let index = 0; index < node.length; index++) {
    const child = node[index];
    if (child === undefined) continue;
    if (only !== undefined || Array.isArray(child)) return node;
    only = child;
  }
  return only;
}

/** Calls `visit` with every leaf, in no useful order. */
export function walk<K, V>(node: TrieNode<K, V>, visit: (leaf: TrieLeaf<K, V>) => void): void {
  for (let index = 0; index < node.length; index++) {
    const child = node[index];
    if (child === undefined) continue;
    if (Array.isArray(child)) walk(child, visit);
    else visit(child);
  }
}

/** Tests the leaves under `slot`, until one fails. It skips each subtree that `other` has in the same place. */
export function everyUnshared<K, V>(
  slot: Slot<K, V>,
  other: unknown,
  test: (leaf: TrieLeaf<K, V>) => boolean,
): boolean {
  if (slot === other || slot === undefined) return true;
  if (!Array.isArray(slot)) return test(slot);
  return slot.every((child, index) => everyUnshared(child, Array.isArray(other) && other[index], test));
}
