import { toStored, type Link } from "./link.js";
import { TrieLeaf } from "./trie-leaf.js";
import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { getOrInsert } from "./get-or-insert.js";
import { type KeyK } from "./key.js";
import { requireKey, type AnyKeyed, type KeyedKind, type SomeKey, type UnsoundKeys } from "./keyed.js";
import { LookupMapK } from "./lookup-map-k.js";

/**
 * A mutable typed map that keeps no key alive: an entry goes when its key is collected. It cannot be iterated.
 *
 * @example
 * const width = key<number>("width");
 * const cache = WeakMapK.empty();
 * cache.getOrInsertComputed(width, () => 80); // => 80
 * cache.get(width); // => 80
 */
export class WeakMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends LookupMapK<K, V> {
  declare readonly has: (key: AnyKeyed | SomeKey<K>) => boolean;
  /** @internal */
  readonly links: WeakMap<object, Link<K, V>> = new WeakMap();

  private constructor() {
    super();
  }

  // Cast boundary: the overloads check the kinds, and an empty map is valid at any.
  /** A new, empty weak map, of any key kind and any value kind. */
  static empty<K extends KeyedKind = KeyK, V extends Kind = IdK>(): WeakMapK<K, V>;
  static empty<K extends Kind, V extends Kind = IdK>(this: UnsoundKeys): WeakMapK<K, V>;
  static empty(): unknown {
    return new WeakMapK();
  }

  get [Symbol.toStringTag](): string | undefined {
    return "WeakMapK";
  }

  /** Stores a value, which must be of the key's type, and returns this map. */
  set<A>(key: Apply<K, A>, value: NoInfer<Apply<V, A>>): this {
    requireKey("key", key);
    this.links.set(key, new TrieLeaf(toStored<K>(key), toStored<V>(value), 0, 0));
    return this;
  }

  /** Removes a key, and tells whether it was there. */
  delete(key: AnyKeyed | SomeKey<K>): boolean {
    requireKey("key", key);
    return this.links.delete(key);
  }

  /** The value under a key. Where there is none, it stores `value` and returns that. */
  getOrInsert<A>(key: Apply<K, A>, value: NoInfer<Apply<V, A>>): Apply<V, A> {
    return getOrInsert<K, V, A>(this, key, () => value);
  }

  /** As `getOrInsert`, but calls `compute` only where the key is missing. */
  getOrInsertComputed<A>(key: Apply<K, A>, compute: NoInfer<(key: Apply<K, A>) => Apply<V, A>>): Apply<V, A> {
    return getOrInsert<K, V, A>(this, key, compute);
  }

  /** @internal */
  lookUp(key: unknown): Link<K, V> | undefined {
    requireKey("key", key);
    return this.links.get(key);
  }
}
