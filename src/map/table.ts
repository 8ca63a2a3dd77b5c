import { asList, build, drop, find, holds, Leaf, LIST, put, putInList, walk, type Node, type SameKey } from "./trie.js";

/** Up to this size a table is one flat list, in insertion order. */
const FLAT = 8;

/**
 * The ordered, persistent store under every map: a flat list while small, then a trie.
 *
 * A write takes `shared`, the version that must stay as it is. Left out, that is this table. A batch
 * passes the table that it began with, and so copies each node once; it must not reuse its steps.
 */
export class Table<K, V> {
  declare readonly root: Node<K, V>;
  declare readonly size: number;
  readonly #nextRank: number;
  #ordered: Leaf<K, V>[] | undefined;
  #reads = 0;
  #index: (Leaf<K, V> | undefined)[] | undefined;

  constructor(root: Node<K, V> = [], size: number = 0, nextRank: number = 0) {
    this.root = root;
    this.size = size;
    this.#nextRank = nextRank;
  }

  /** A table of leaves from another, which come in their order. */
  static of<K, V>(leaves: Leaf<K, V>[]): Table<K, V> {
    return new Table(leaves.length > FLAT ? build(leaves, 0) : leaves, leaves.length, (leaves.at(-1)?.rank ?? -1) + 1);
  }

  find(key: K, hash: number, same?: SameKey<K>): Leaf<K, V> | undefined {
    const index = this.#index;
    if (index !== undefined) {
      const leaf = index[hash & (index.length - 1)];
      if (leaf === undefined || holds(leaf, key, hash, same)) return leaf;
    } else if (++this.#reads > this.size * 4 + 16) this.#buildIndex();
    return find(this.root, this.size > FLAT ? 0 : LIST, key, hash, same);
  }

  /**
   * A version that is read often enough to repay it gets a flat index, which answers in one step.
   * Where two hashes share a slot, the one left out is still found the slow way.
   */
  #buildIndex(): void {
    const slots = 2 ** (32 - Math.clz32(this.size * 3));
    const index = new Array<Leaf<K, V> | undefined>(slots);
    walk(this.root, (leaf) => (index[leaf.hash & (slots - 1)] = leaf));
    this.#index = index;
  }

  set(key: K, value: V, hash: number, same?: SameKey<K>, shared: Table<K, V> = this): Table<K, V> {
    const { root, size } = this;
    const old = find(root, size > FLAT ? 0 : LIST, key, hash, same);
    if (old !== undefined && Object.is(old.value, value)) return this;
    const added = old === undefined ? 1 : 0;
    const leaf = new Leaf(
      old === undefined ? key : old.key,
      value,
      hash,
      old === undefined ? this.#nextRank : old.rank,
    );
    let next = size > FLAT ? put(root, shared.root, 0, leaf, old) : putInList(root, leaf, old);
    if (size === FLAT && added) next = build(asList(next), 0);
    return new Table(next, size + added, this.#nextRank + added);
  }

  delete(key: K, hash: number, same?: SameKey<K>, shared: Table<K, V> = this): Table<K, V> {
    const { root, size } = this;
    const old = this.find(key, hash, same);
    if (old === undefined) return this;
    const flat = size <= FLAT + 1;
    const rest = flat ? this.leaves().filter((leaf) => leaf !== old) : drop(root, shared.root, 0, old);
    return new Table(rest, size - 1, this.#nextRank);
  }

  filter(test: (leaf: Leaf<K, V>) => unknown): Table<K, V> {
    const kept = this.leaves().filter(test);
    return kept.length === this.size ? this : Table.of(kept);
  }

  /** The entries in insertion order. A trie works that out on the first walk, and remembers it. */
  leaves(): readonly Leaf<K, V>[] {
    return this.size > FLAT ? (this.#ordered ??= this.#order()) : asList(this.root);
  }

  #order(): Leaf<K, V>[] {
    // Each leaf goes straight to its rank, unless deletions have left the ranks too far apart.
    const dense = this.#nextRank <= this.size * 4;
    const leaves = new Array<Leaf<K, V>>(dense ? this.#nextRank : this.size);
    let count = 0;
    walk(this.root, (leaf) => (leaves[dense ? leaf.rank : count++] = leaf));
    if (!dense) return leaves.sort((a, b) => a.rank - b.rank);
    // `filter` skips the holes.
    return leaves.length === this.size ? leaves : leaves.filter(() => true);
  }
}
