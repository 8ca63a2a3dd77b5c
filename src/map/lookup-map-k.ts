import type { Link } from "./link.js";
import type { ValueAt } from "./signatures.js";
import type { IdK } from "../kind/combinators.js";
import type { Apply, ExactKind, Kind } from "../kind/kind.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { type KeyK } from "./key.js";
import type { SomeKey, Sought } from "./keyed.js";
import { MissingKeyError } from "./missing-key-error.js";

/**
 * Reading by key, which every map in the family can do: a key `K<A>` holds a value `V<A>`.
 *
 * Each read has two signatures: one for a key at one type, which generic code can use too, and one
 * for a union of keys.
 */
export abstract class LookupMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> {
  /** Without this, a map of bare values could pass for a map of arrays. */
  declare readonly "~kinds": readonly [ExactKind<K>, ExactKind<V>];

  /** The name in print. A tag also stops Vue from proxying a map, and vitest from cloning it for a diff. */
  abstract get [Symbol.toStringTag](): string;

  /** @internal The entry under a key. Throws for what is not a key. */
  abstract lookUp(key: unknown): Link<K, V> | undefined;

  /** @internal Those that can be listed, for an error. */
  heldKeys(): Iterable<unknown> {
    return [];
  }

  /** True for a key that holds `undefined` too. */
  has(key: Sought<K>): boolean {
    return this.lookUp(key) !== undefined;
  }

  get<A>(key: Apply<K, A>): Apply<V, A> | undefined;
  get<Q extends SomeKey<K>>(key: Q): ValueAt<K, V, Q> | undefined;
  get(key: unknown): unknown {
    return this.lookUp(key)?.value;
  }

  /** Throws a `MissingKeyError` where the map does not hold the key. */
  getOrThrow<A>(key: Apply<K, A>): Apply<V, A>;
  getOrThrow<Q extends SomeKey<K>>(key: Q): ValueAt<K, V, Q>;
  getOrThrow(key: unknown): unknown {
    const link = this.lookUp(key);
    if (link === undefined) throw new MissingKeyError(key, this.heldKeys());
    return link.value;
  }

  /** Calls `orElse` only where the map does not hold the key. */
  getOrElse<A, B>(key: Apply<K, A>, orElse: () => B): Apply<V, A> | B;
  getOrElse<Q extends SomeKey<K>, B>(key: Q, orElse: () => B): ValueAt<K, V, Q> | B;
  getOrElse(key: unknown, orElse: () => unknown): unknown {
    requireFunction("orElse", orElse);
    const link = this.lookUp(key);
    return link === undefined ? orElse() : link.value;
  }

  /** For a key whose `getDefault` gives a value of this map. The default is not stored. */
  getOrDefault<A>(key: Apply<K, A> & NoInfer<HasDefault<Apply<V, A>>>): Apply<V, A>;
  getOrDefault<Q extends SomeKey<K>>(key: Q & NoInfer<HasDefault<ValueAt<K, V, Q>>>): ValueAt<K, V, Q>;
  getOrDefault(key: HasDefault<unknown>): unknown {
    const link = this.lookUp(key);
    if (typeof key.getDefault !== "function") throw wrongArgument("key", "a key with a default", key);
    return link === undefined ? key.getDefault() : link.value;
  }
}

interface HasDefault<A> {
  readonly getDefault: () => A;
}
