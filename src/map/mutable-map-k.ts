import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { Draft } from "./draft.js";
import { getOrInsert } from "./get-or-insert.js";
import { type KeyK } from "./key.js";
import type { KeyedKind, UnsoundKeys } from "./keyed.js";
import { MapK } from "./map-k.js";

/**
 * A typed map that is changed in place. An iteration sees the entries as they were when it began.
 *
 * @example
 * const seen = key<string[]>("seen");
 * const map = MutableMapK.empty();
 * map.getOrInsert(seen, []).push("a");
 * map.snapshot(); // => MapK(seen -> [ 'a' ])
 */
export class MutableMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends Draft<K, V> {
  private constructor(initial: MapK<K, V>) {
    super(initial.table);
  }

  // Cast boundary: the overloads check the kinds, and an empty map is valid at any.
  /** A new, empty mutable map, of any key kind and any value kind. */
  static empty<K extends KeyedKind = KeyK, V extends Kind = IdK>(): MutableMapK<K, V>;
  static empty<K extends Kind, V extends Kind = IdK>(this: UnsoundKeys): MutableMapK<K, V>;
  static empty(): unknown {
    return new MutableMapK(MapK.empty());
  }

  /** A mutable map that starts with the entries of `initial`, in constant time. Writes do not reach `initial`. */
  static from<K extends Kind, V extends Kind>(initial: MapK<K, V>): MutableMapK<K, V> {
    return new MutableMapK(MapK.from(initial));
  }

  override get [Symbol.toStringTag](): string | undefined {
    return "MutableMapK";
  }

  /** The value under a key. Where there is none, it stores `value` and returns that. */
  getOrInsert<A>(key: Apply<K, A>, value: NoInfer<Apply<V, A>>): Apply<V, A> {
    return getOrInsert<K, V, A>(this, key, () => value);
  }

  /** As `getOrInsert`, but calls `compute` only where the key is missing. */
  getOrInsertComputed<A>(key: Apply<K, A>, compute: NoInfer<(key: Apply<K, A>) => Apply<V, A>>): Apply<V, A> {
    return getOrInsert<K, V, A>(this, key, compute);
  }

  /** The current entries as an immutable map, in constant time. Later writes do not reach it. */
  snapshot(): MapK<K, V> {
    return MapK.from<K, V>(this);
  }
}
