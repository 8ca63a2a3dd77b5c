import { forget, type Link } from "./link.js";
import { Leaf } from "./leaf.js";
import type { IdK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { getOrInsert } from "./get-or-insert.js";
import { type KeyK } from "./key.js";
import { requireKey, type AnyKeyed, type KeyedKind, type SomeKey, type UnsoundKeys } from "./keyed.js";
import { LookupMapK } from "./lookup-map-k.js";

/** A mutable map that keeps no key alive: an entry goes when its key is collected. So it cannot be walked. */
export class WeakMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> extends LookupMapK<K, V> {
  declare readonly has: (key: AnyKeyed | SomeKey<K>) => boolean;
  readonly #links = new WeakMap<object, Link<K, V>>();

  private constructor() {
    super();
  }

  static empty<K extends KeyedKind = KeyK, V extends Kind = IdK>(): WeakMapK<K, V>;
  static empty<K extends Kind, V extends Kind = IdK>(this: UnsoundKeys): WeakMapK<K, V>;
  static empty(): unknown {
    return new WeakMapK();
  }

  get [Symbol.toStringTag](): string {
    return "WeakMapK";
  }

  set<A>(key: Apply<K, A>, value: NoInfer<Apply<V, A>>): this {
    requireKey("key", key);
    this.#links.set(key, new Leaf(forget<K>(key), forget<V>(value), 0, 0));
    return this;
  }

  /** Tells whether the key was there. */
  delete(key: AnyKeyed | SomeKey<K>): boolean {
    requireKey("key", key);
    return this.#links.delete(key);
  }

  getOrInsert<A>(key: Apply<K, A>, value: NoInfer<Apply<V, A>>): Apply<V, A> {
    return getOrInsert<K, V, A>(this, key, () => value);
  }

  getOrInsertComputed<A>(key: Apply<K, A>, compute: NoInfer<(key: Apply<K, A>) => Apply<V, A>>): Apply<V, A> {
    return getOrInsert<K, V, A>(this, key, compute);
  }

  /** @internal */
  lookUp(key: unknown): Link<K, V> | undefined {
    requireKey("key", key);
    return this.#links.get(key);
  }
}
