import { LeafIterator } from "./leaf-iterator.js";
import { holds, TrieLeaf, type SameKey } from "./trie-leaf.js";
import { build, drop, find, findRank, put, walk, type TrieNode, type Owned } from "./trie.js";

/**
 * The cache of one version's entries in insertion order. An overwrite may copy it to the next version, and the two then
 * share `usage`: whether either was iterated since that copy.
 */
interface Order<K, V> {
  readonly leaves: TrieLeaf<K, V>[];
  readonly usage: { walked: boolean };
}

/**
 * The oldest entries of some earlier version, from `at` on. Each is its hash and then its rank, so that no key or value
 * is kept alive. Later entries have higher ranks, so the first of these that is still held is the oldest of all.
 */
interface Queue {
  readonly places: readonly number[];
  readonly at: number;
}

function queueOf(leaves: readonly TrieLeaf<unknown, unknown>[]): Queue {
  const places: number[] = [];
  for (const { hash, rank } of leaves) places.push(hash, rank);
  return { places, at: 0 };
}

/** One version of a large table: a trie, with caches that are filled on demand: its order, a queue and a flat index. */
export class OrderedTrie<K, V> {
  declare readonly root: TrieNode<K, V>;
  /** The number of entries. It is called `length` so that a table has one, whether it is a trie or an array. */
  declare readonly length: number;
  readonly #nextRank: number;
  /** Filled by the first walk, or copied from the version that this one overwrote. */
  #order: Order<K, V> | undefined;
  /** Handed on by every write, so a run of evictions works out the order only once for as many as there are entries. */
  #queue: Queue;
  /** How often `find` was called while there was no index. */
  #reads = 0;
  #index: (TrieLeaf<K, V> | undefined)[] | undefined;

  private constructor(root: TrieNode<K, V>, length: number, nextRank: number, queue: Queue) {
    this.root = root;
    this.length = length;
    this.#nextRank = nextRank;
    this.#queue = queue;
  }

  /** Takes one leaf or more, in their order. */
  static of<K, V>(leaves: readonly TrieLeaf<K, V>[]): OrderedTrie<K, V> {
    return new OrderedTrie(build(leaves, 0), leaves.length, leaves.at(-1)!.rank + 1, queueOf([leaves[0]!]));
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
    const root = put(this.root, owned, 0, leaf, old);
    // A batch overwrote a value in place. If this version was never iterated or read, no cache holds the old leaf.
    if (root === this.root && added === 0 && this.#order === undefined && this.#reads === 0) return this;
    const next = new OrderedTrie(root, this.length + added, this.#nextRank + added, this.#queue);
    // An overwrite keeps the order, and copying that is far quicker than working it out again. It is copied only once
    // after each iteration, so a run of writes does not pay for it. To copy it later, on demand, would keep the
    // overwritten value alive.
    if (old !== undefined && this.#order?.usage.walked) next.#order = withReplaced(this.#order, old, leaf);
    return next;
  }

  delete(owned: Owned, key: K, hash: number, same: SameKey<K>): OrderedTrie<K, V> {
    const old = find(this.root, key, hash, same);
    if (old === undefined) return this;
    return new OrderedTrie(drop(this.root, owned, 0, old), this.length - 1, this.#nextRank, this.#queue);
  }

  /**
   * Iterates in insertion order. The first few entries come from the queue, so taking only those does not walk the trie.
   * The rest come from the whole order, which is quicker for each.
   */
  iterate<Item>(itemOf: (leaf: TrieLeaf<K, V>) => Item): IterableIterator<Item> {
    let { places, at } = this.#queue;
    let leaves = this.#order && this.leaves();
    let count = 0;
    const next = (): TrieLeaf<K, V> | undefined => {
      if (leaves) return leaves[count++];
      for (; at < places.length && count <= 1 + this.length / 64; at += 2) {
        const leaf = findRank(this.root, places[at]!, places[at + 1]!);
        if (leaf === undefined) continue;
        if (count++ === 0) this.#queue = { places, at };
        at += 2;
        return leaf;
      }
      leaves = this.leaves();
      if (at === places.length) this.#queue = queueOf(leaves);
      return leaves[count++];
    };
    return new LeafIterator(next, itemOf);
  }

  /** The entries in insertion order, which is worked out on the first walk and remembered. */
  leaves(): readonly TrieLeaf<K, V>[] {
    const order = (this.#order ??= { leaves: this.#sorted(), usage: { walked: true } });
    order.usage.walked = true;
    return order.leaves;
  }

  #sorted(): TrieLeaf<K, V>[] {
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

/** A copy of an order with `leaf` in the place of `old`. No further copy is made until the next walk. */
function withReplaced<K, V>({ leaves, usage }: Order<K, V>, old: TrieLeaf<K, V>, leaf: TrieLeaf<K, V>): Order<K, V> {
  const copy = leaves.slice();
  copy[leaves.indexOf(old)] = leaf;
  usage.walked = false;
  return { leaves: copy, usage };
}
