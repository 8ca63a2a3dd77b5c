import { holds, Leaf, type SameKey } from "./leaf.js";
import { build, drop, find, put, walk, type Node } from "./trie.js";

/** One version of a large table: a trie, with what it has worked out about itself. */
export class OrderedTrie<K, V> {
  declare readonly root: Node<K, V>;
  /** The number of entries, named as a list names it. */
  declare readonly length: number;
  readonly #nextRank: number;
  #ordered: Leaf<K, V>[] | undefined;
  #reads = 0;
  #index: (Leaf<K, V> | undefined)[] | undefined;

  private constructor(root: Node<K, V>, length: number, nextRank: number) {
    this.root = root;
    this.length = length;
    this.#nextRank = nextRank;
  }

  /** Takes one leaf or more, in their order. */
  static of<K, V>(leaves: readonly Leaf<K, V>[]): OrderedTrie<K, V> {
    return new OrderedTrie(build(leaves, 0), leaves.length, leaves.at(-1)!.rank + 1);
  }

  find(key: K, hash: number, same: SameKey<K>): Leaf<K, V> | undefined {
    const index = this.#index;
    if (index !== undefined) {
      const leaf = index[hash & (index.length - 1)];
      if (leaf === undefined || holds(leaf, key, hash, same)) return leaf;
    } else if (++this.#reads > this.length * 4 + 16) this.#buildIndex();
    return find(this.root, key, hash, same);
  }

  /**
   * A version that is read often enough to repay it gets a flat index, which answers in one step.
   * Where two hashes share a slot, the one left out is still found the slow way.
   */
  #buildIndex(): void {
    const slots = 2 ** (32 - Math.clz32(this.length * 3));
    const index = new Array<Leaf<K, V> | undefined>(slots);
    walk(this.root, (leaf) => (index[leaf.hash & (slots - 1)] = leaf));
    this.#index = index;
  }

  set(shared: Node<K, V> | undefined, key: K, value: V, hash: number, same: SameKey<K>): OrderedTrie<K, V> {
    const old = find(this.root, key, hash, same);
    if (old !== undefined && Object.is(old.value, value)) return this;
    const added = old === undefined ? 1 : 0;
    const leaf = old === undefined ? new Leaf(key, value, hash, this.#nextRank) : old.with(value);
    return new OrderedTrie(put(this.root, shared, 0, leaf, old), this.length + added, this.#nextRank + added);
  }

  delete(shared: Node<K, V> | undefined, key: K, hash: number, same: SameKey<K>): OrderedTrie<K, V> {
    const old = find(this.root, key, hash, same);
    if (old === undefined) return this;
    return new OrderedTrie(drop(this.root, shared, 0, old), this.length - 1, this.#nextRank);
  }

  /** The entries in insertion order, which is worked out on the first walk and remembered. */
  leaves(): readonly Leaf<K, V>[] {
    return (this.#ordered ??= this.#order());
  }

  #order(): Leaf<K, V>[] {
    // Each leaf goes straight to its rank, unless deletions have left the ranks too far apart.
    const dense = this.#nextRank <= this.length * 4;
    const leaves = new Array<Leaf<K, V>>(dense ? this.#nextRank : this.length);
    let count = 0;
    walk(this.root, (leaf) => (leaves[dense ? leaf.rank : count++] = leaf));
    if (!dense) return leaves.sort((a, b) => a.rank - b.rank);
    // `filter` skips the holes.
    return leaves.length === this.length ? leaves : leaves.filter(() => true);
  }
}
