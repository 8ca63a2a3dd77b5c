import { holds, TrieLeaf, type SameKey } from "./leaf.js";
import { build, drop, find, put, walk, type Node, type Owned } from "./trie.js";

/** One version of a large table: a trie, with two caches that are filled on demand: its order and a flat index. */
export class OrderedTrie<K, V> {
  declare readonly root: Node<K, V>;
  /** The number of entries. It is called `length` so that a table has one, whether it is a trie or an array. */
  declare readonly length: number;
  readonly #nextRank: number;
  #ordered: TrieLeaf<K, V>[] | undefined;
  /** Shared by the versions that pass an order on: whether one of them was walked since the order was last copied. */
  #demand: { walked: boolean } | undefined;
  #reads = 0;
  #index: (TrieLeaf<K, V> | undefined)[] | undefined;

  private constructor(root: Node<K, V>, length: number, nextRank: number) {
    this.root = root;
    this.length = length;
    this.#nextRank = nextRank;
  }

  /** Takes one leaf or more, in their order. */
  static of<K, V>(leaves: readonly TrieLeaf<K, V>[]): OrderedTrie<K, V> {
    return new OrderedTrie(build(leaves, 0), leaves.length, leaves.at(-1)!.rank + 1);
  }

  find(key: K, hash: number, same: SameKey<K>): TrieLeaf<K, V> | undefined {
    const index = this.#index;
    if (index !== undefined) {
      const leaf = index[hash & (index.length - 1)];
      if (leaf === undefined || holds(leaf, key, hash, same)) return leaf;
    } else if (++this.#reads > this.length * 4 + 16) this.#buildIndex();
    return find(this.root, key, hash, same);
  }

  /**
   * A version that has been read four times for each key gets a flat index, which answers in one step.
   * Where two hashes share a slot of the index, the trie finds the one that was left out.
   */
  #buildIndex(): void {
    const slots = 2 ** (32 - Math.clz32(this.length * 3));
    const index = new Array<TrieLeaf<K, V> | undefined>(slots);
    walk(this.root, (leaf) => (index[leaf.hash & (slots - 1)] = leaf));
    this.#index = index;
  }

  set(owned: Owned, key: K, value: V, hash: number, same: SameKey<K>): OrderedTrie<K, V> {
    const old = find(this.root, key, hash, same);
    if (old !== undefined && Object.is(old.value, value)) return this;
    const added = old === undefined ? 1 : 0;
    const leaf = old === undefined ? new TrieLeaf(key, value, hash, this.#nextRank) : old.with(value);
    const next = new OrderedTrie(put(this.root, owned, 0, leaf, old), this.length + added, this.#nextRank + added);
    // An overwrite keeps the order, and copying that is far quicker than working it out again. Each walk allows
    // one copy, so a run of writes does not pay for it. A lazy copy would keep the overwritten value alive.
    if (old !== undefined && this.#demand?.walked) {
      (next.#demand = this.#demand).walked = false;
      (next.#ordered = this.#ordered!.slice())[this.#ordered!.indexOf(old)] = leaf;
    }
    return next;
  }

  delete(owned: Owned, key: K, hash: number, same: SameKey<K>): OrderedTrie<K, V> {
    const old = find(this.root, key, hash, same);
    if (old === undefined) return this;
    return new OrderedTrie(drop(this.root, owned, 0, old), this.length - 1, this.#nextRank);
  }

  /** The entries in insertion order, which is worked out on the first walk and remembered. */
  leaves(): readonly TrieLeaf<K, V>[] {
    (this.#demand ??= { walked: true }).walked = true;
    return (this.#ordered ??= this.#order());
  }

  #order(): TrieLeaf<K, V>[] {
    // Each leaf goes straight to its rank, unless deletions have left the ranks too far apart.
    const dense = this.#nextRank <= this.length * 4;
    const leaves = new Array<TrieLeaf<K, V>>(dense ? this.#nextRank : this.length);
    let count = 0;
    walk(this.root, (leaf) => (leaves[dense ? leaf.rank : count++] = leaf));
    if (!dense) return leaves.sort((a, b) => a.rank - b.rank);
    // `filter` skips the holes.
    return leaves.length === this.length ? leaves : leaves.filter(() => true);
  }
}
