/** One entry of a table, in a list or a trie. It is immutable, so all versions of a map that hold it can share it. */
export class TrieLeaf<K, V> {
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

  /** Entries that were added later have higher ranks. Deletions leave gaps. */
  get rank(): number {
    return this.#rank;
  }

  /** The same entry with another value. */
  with<W>(value: W): TrieLeaf<K, W> {
    return new TrieLeaf(this.key, value, this.hash, this.#rank);
  }
}

/** Tells whether two keys with one hash are the same key. Where it is `undefined`, keys are compared by `===`. */
export type SameKey<K> = { equals(a: K, b: K): boolean } | undefined;

/** Whether this is the entry for `key`. */
export function holds<K, V>(leaf: TrieLeaf<K, V>, key: K, hash: number, same: SameKey<K>): boolean {
  return same === undefined ? leaf.key === key : leaf.hash === hash && same.equals(leaf.key, key);
}

/** The index of a key in a list, or the list's length where the key is missing. */
export function placeOf<K, V>(list: readonly TrieLeaf<K, V>[], key: K, hash: number, same: SameKey<K>): number {
  let at = 0;
  if (same === undefined) while (at < list.length && list[at]!.key !== key) at++;
  else while (at < list.length && !holds(list[at]!, key, hash, same)) at++;
  return at;
}

/** A copy with `leaf` at `at`, which may be one past the end. A walk in progress keeps the old list. */
export function withLeaf<K, V>(list: readonly TrieLeaf<K, V>[], at: number, leaf: TrieLeaf<K, V>): TrieLeaf<K, V>[] {
  const grows = at === list.length;
  const copy = firstThen(list, grows ? at : list.length - 1, grows ? leaf : list[list.length - 1]!);
  copy[at] = leaf;
  return copy;
}

/** The first `count` items, then `last`. Engines build an array literal faster than they copy an array. */
function firstThen<A>(l: readonly A[], count: number, last: A): A[] {
  // prettier-ignore
  switch (count) {
    case 0: return [last];
    case 1: return [l[0]!, last];
    case 2: return [l[0]!, l[1]!, last];
    case 3: return [l[0]!, l[1]!, l[2]!, last];
    case 4: return [l[0]!, l[1]!, l[2]!, l[3]!, last];
    case 5: return [l[0]!, l[1]!, l[2]!, l[3]!, l[4]!, last];
    case 6: return [l[0]!, l[1]!, l[2]!, l[3]!, l[4]!, l[5]!, last];
    case 7: return [l[0]!, l[1]!, l[2]!, l[3]!, l[4]!, l[5]!, l[6]!, last];
    default: return [...l.slice(0, count), last];
  }
}
