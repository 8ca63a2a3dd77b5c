import type { Link } from "./link.js";
import type { ValueAt } from "./signatures.js";
import type { IdK } from "../kind/combinators.js";
import type { Apply, ExactKind, Kind } from "../kind/kind.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { type KeyK } from "./key.js";
import type { SomeKey, SoughtKey } from "./keyed.js";
import { MissingKeyError } from "./missing-key-error.js";

/** The methods that read by key, which every map has, even a `WeakMapK`. A key `K<A>` holds a value `V<A>`. */
export abstract class LookupMapK<in out K extends Kind = KeyK, in out V extends Kind = IdK> {
  /**
   * A phantom that makes the kinds part of the type, so that a map of bare values cannot pass for a map of arrays.
   * It is a function because Immer and Vue rewrite the type of any other field.
   */
  declare readonly "~kinds": () => [ExactKind<K>, ExactKind<V>];

  /**
   * The name that the map prints under. Having one also stops Vue from proxying a map, and vitest from cloning it.
   *
   * It is always a string. Mutable maps type it as `string | undefined` so that they cannot be assigned to a native
   * `WeakMap`, whose `set` would take any value for any key.
   */
  abstract get [Symbol.toStringTag](): string | undefined;

  /** @internal The entry under a key. Throws for what is not a key. */
  abstract lookUp(key: unknown): Link<K, V> | undefined;

  /** @internal The keys, if the map can list them. A `MissingKeyError` looks among them for one with the same label. */
  heldKeys(): Iterable<unknown> {
    return [];
  }

  /** Whether the map holds the key, even with the value `undefined`. */
  has(key: SoughtKey<K>): boolean {
    return this.lookUp(key) !== undefined;
  }

  // Each read has two overloads: one for a key at one type, which generic code can use, and one for a union of keys.
  // Cast boundary: each returns what was stored under the key, and `set` took only a value of the key's type.

  /** The value under a key, or `undefined` where there is none. */
  get<A>(key: Apply<K, A>): Apply<V, A> | undefined;
  get<Q extends SomeKey<K>>(key: Q): ValueAt<K, V, Q> | undefined;
  get(key: unknown): unknown {
    return this.lookUp(key)?.value;
  }

  /** The value under a key. Throws a `MissingKeyError` where there is none. */
  getOrThrow<A>(key: Apply<K, A>): Apply<V, A>;
  getOrThrow<Q extends SomeKey<K>>(key: Q): ValueAt<K, V, Q>;
  getOrThrow(key: unknown): unknown {
    const link = this.lookUp(key);
    if (link === undefined) throw new MissingKeyError(key, this.heldKeys());
    return link.value;
  }

  /** The value under a key, or the result of `orElse` where there is none. */
  getOrElse<A, B>(key: Apply<K, A>, orElse: () => B): Apply<V, A> | B;
  getOrElse<Q extends SomeKey<K>, B>(key: Q, orElse: () => B): ValueAt<K, V, Q> | B;
  getOrElse(key: unknown, orElse: () => unknown): unknown {
    requireFunction("orElse", orElse);
    const link = this.lookUp(key);
    return link === undefined ? orElse() : link.value;
  }

  /** The value under a key, or the key's default where there is none. The default is not stored. */
  getOrDefault<A>(key: Apply<K, A> & NoInfer<HasDefault<Apply<V, A>>>): Apply<V, A>;
  getOrDefault<Q extends SomeKey<K>>(key: Q & NoInfer<HasDefault<ValueAt<K, V, Q>>>): ValueAt<K, V, Q>;
  getOrDefault(key: HasDefault<unknown>): unknown {
    const link = this.lookUp(key);
    if (typeof key.getDefault !== "function") throw wrongArgument("key", "a key with a default", key);
    return link === undefined ? key.getDefault() : link.value;
  }
}

/** A key whose default is an `A`. */
export interface HasDefault<A> {
  readonly getDefault: () => A;
}
