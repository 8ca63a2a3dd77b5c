// A persistent 16-way radix trie. It reads a hash from the low bits up, and a leaf sits as high as it
// can, so its size and depth depend on how many hashes it holds and not on how scattered they are.
// Where the bits run out, a node is a plain list of leaves.
import { placeOf, holds, withLeaf, type Leaf, type SameKey } from "./leaf.js";

export type Node<K, V> = (Node<K, V> | Leaf<K, V> | undefined)[];

/** The depth, in bits, at which nodes are lists. */
const LIST = 32;

/** Cast boundary: `put` adds nothing but leaves to a node at depth `LIST`, and `drop` leaves no gap there. */
function asList<K, V>(node: Node<K, V>): Leaf<K, V>[] {
  return node as Leaf<K, V>[];
}

/** Spelled out, because the engine builds a literal in line, where `slice` is a call. */
function copyOf<K, V>(n: Node<K, V>): Node<K, V> {
  return [n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11], n[12], n[13], n[14], n[15]];
}

export function find<K, V>(node: Node<K, V>, key: K, hash: number, same: SameKey<K>): Leaf<K, V> | undefined {
  for (let depth = 0; depth < LIST; depth += 4) {
    const child = node[(hash >>> depth) & 15];
    if (!Array.isArray(child)) return child !== undefined && holds(child, key, hash, same) ? child : undefined;
    node = child;
  }
  return asList(node)[placeOf(asList(node), key, hash, same)];
}

// In `put` and `drop`, `shared` is the node at the same place in the version that must stay as it is.
// Nodes never move, so any other node is a copy made since, and a batch changes it in place.

function childOf<K, V>(shared: Node<K, V> | undefined, index: number): Node<K, V> | undefined {
  const child = shared?.[index];
  return Array.isArray(child) ? child : undefined;
}

/** Adds `leaf`, in the place of `replaced` if there is one. */
export function put<K, V>(
  node: Node<K, V>,
  shared: Node<K, V> | undefined,
  depth: number,
  leaf: Leaf<K, V>,
  replaced?: Leaf<K, V>,
): Node<K, V> {
  if (depth === LIST) return withLeaf(asList(node), replaced ? node.indexOf(replaced) : node.length, leaf);
  const index = (leaf.hash >>> depth) & 15;
  const child = node[index];
  let next: Node<K, V> | Leaf<K, V> = leaf;
  if (Array.isArray(child)) next = put(child, childOf(shared, index), depth + 4, leaf, replaced);
  else if (child !== replaced) next = build([child!, leaf], depth + 4);
  const copy = node === shared ? copyOf(node) : node;
  copy[index] = next;
  return copy;
}

/** A new node that holds these leaves, whose keys differ. */
export function build<K, V>(leaves: readonly Leaf<K, V>[], depth: number): Node<K, V> {
  const _ = undefined;
  let node: Node<K, V> = depth === LIST ? [] : [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _];
  for (let index = 0; index < leaves.length; index++) node = put(node, undefined, depth, leaves[index]!);
  return node;
}

/** Removes `leaf`, which the node holds. A leaf left alone in a node moves up, so nothing lingers. */
export function drop<K, V>(
  node: Node<K, V>,
  shared: Node<K, V> | undefined,
  depth: number,
  leaf: Leaf<K, V>,
): Node<K, V> {
  if (depth === LIST) return node.filter((other) => other !== leaf);
  const index = (leaf.hash >>> depth) & 15;
  const child = node[index];
  const next = Array.isArray(child) ? collapse(drop(child, childOf(shared, index), depth + 4, leaf)) : undefined;
  const copy = node === shared ? copyOf(node) : node;
  copy[index] = next;
  return copy;
}

function collapse<K, V>(node: Node<K, V>): Node<K, V>[number] {
  let only: Leaf<K, V> | undefined;
  for (let index = 0; index < node.length; index++) {
    const child = node[index];
    if (child === undefined) continue;
    if (only !== undefined || Array.isArray(child)) return node;
    only = child;
  }
  return only;
}

/** Visits every leaf, in no useful order. */
export function walk<K, V>(node: Node<K, V>, visit: (leaf: Leaf<K, V>) => void): void {
  for (let index = 0; index < node.length; index++) {
    const child = node[index];
    if (child === undefined) continue;
    if (Array.isArray(child)) walk(child, visit);
    else visit(child);
  }
}
