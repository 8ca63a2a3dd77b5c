// A persistent 16-way radix trie. It reads a hash from the low bits up, and a leaf sits as high as it
// can, so its size and depth depend on how many hashes it holds and not on how scattered they are.
// Where the bits run out, a node is a plain list of leaves.

/** One entry. It is never changed, so every version that holds it can share it. */
export class Leaf<K, V> {
  declare readonly key: K;
  declare readonly value: V;
  declare readonly hash: number;
  // Private, so that deep equality sees what a map holds and not how it came to hold it.
  readonly #rank: number;

  constructor(key: K, value: V, hash: number, rank: number) {
    this.key = key;
    this.value = value;
    this.hash = hash;
    this.#rank = rank;
  }

  /** Its place in insertion order. */
  get rank(): number {
    return this.#rank;
  }

  /** The same entry with another value. */
  with<W>(value: W): Leaf<K, W> {
    return new Leaf(this.key, value, this.hash, this.#rank);
  }
}

export type Node<K, V> = (Node<K, V> | Leaf<K, V> | undefined)[];

/** Tells whether two keys with one hash are the same key. Without it, identity does. */
export type SameKey<K> = { equals(a: K, b: K): boolean } | undefined;

/** The depth, in bits, at which nodes are lists. */
export const LIST = 32;

export function emptyNode<K, V>(): Node<K, V> {
  const _ = undefined;
  return [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _];
}

/** Cast boundary: `put` adds nothing but leaves to a node at depth `LIST`, and `drop` leaves no gap there. */
export function asList<K, V>(node: Node<K, V>): Leaf<K, V>[] {
  return node as Leaf<K, V>[];
}

export function holds<K, V>(leaf: Leaf<K, V>, key: K, hash: number, same: SameKey<K>): boolean {
  return leaf.hash === hash && (same === undefined ? leaf.key === key : same.equals(leaf.key, key));
}

export function find<K, V>(
  node: Node<K, V>,
  depth: number,
  key: K,
  hash: number,
  same: SameKey<K>,
): Leaf<K, V> | undefined {
  for (; depth < LIST; depth += 4) {
    const child = node[(hash >>> depth) & 15];
    if (!Array.isArray(child)) return child !== undefined && holds(child, key, hash, same) ? child : undefined;
    node = child;
  }
  const list = asList(node);
  for (let index = 0; index < list.length; index++) {
    const leaf = list[index]!;
    if (holds(leaf, key, hash, same)) return leaf;
  }
  return undefined;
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
  if (depth === LIST) return putInList(node, leaf, replaced);
  const index = (leaf.hash >>> depth) & 15;
  const child = node[index];
  const copy = node === shared ? node.slice() : node;
  if (Array.isArray(child)) copy[index] = put(child, childOf(shared, index), depth + 4, leaf, replaced);
  else copy[index] = child === replaced ? leaf : build([child!, leaf], depth + 4);
  return copy;
}

/** Always copies, so that a walk in progress keeps the list that it began with. */
export function putInList<K, V>(list: Node<K, V>, leaf: Leaf<K, V>, replaced?: Leaf<K, V>): Node<K, V> {
  const { length } = list;
  if (replaced !== undefined) {
    const copy = list.slice();
    let index = 0;
    while (list[index] !== replaced) index++;
    copy[index] = leaf;
    return copy;
  }
  // An array of the exact length: `push` would grow a copy by half as much again.
  const grown: Node<K, V> = new Array(length + 1);
  for (let index = 0; index < length; index++) grown[index] = list[index];
  grown[length] = leaf;
  return grown;
}

/** A new node that holds these leaves, whose keys differ. */
export function build<K, V>(leaves: Leaf<K, V>[], depth: number): Node<K, V> {
  if (depth === LIST) return leaves;
  const node = emptyNode<K, V>();
  for (const leaf of leaves) put(node, undefined, depth, leaf);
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
  const copy = node === shared ? node.slice() : node;
  copy[index] = Array.isArray(child) ? collapse(drop(child, childOf(shared, index), depth + 4, leaf)) : undefined;
  return copy;
}

function collapse<K, V>(node: Node<K, V>): Node<K, V>[number] {
  let only: Leaf<K, V> | undefined;
  for (const child of node) {
    if (child === undefined) continue;
    if (only || Array.isArray(child)) return node;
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
