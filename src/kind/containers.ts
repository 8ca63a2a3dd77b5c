// Kinds for the built-in containers. They give the read-only types, since only those are safely covariant.
import type { Kind } from "./kind.js";
import type { Kind2 } from "./kind2.js";

/** `Apply<ArrayK, A>` is `readonly A[]`. */
export interface ArrayK extends Kind {
  readonly type: readonly this["arg"][];
}

/** `Apply<SetK, A>` is `ReadonlySet<A>`. */
export interface SetK extends Kind {
  readonly type: ReadonlySet<this["arg"]>;
}

/** `Apply<NativeMapK<Key>, A>` is `ReadonlyMap<Key, A>`. */
export interface NativeMapK<Key> extends Kind {
  readonly type: ReadonlyMap<Key, this["arg"]>;
}

/** `Apply<DictK, A>` is `Readonly<Record<string, A>>`. */
export interface DictK extends Kind {
  readonly type: Readonly<Record<string, this["arg"]>>;
}

/**
 * `Apply<IterableK, A>` is `Iterable<A>`.
 *
 * @example
 * const letters: Apply<IterableK, string> = new Set("ab");
 */
export interface IterableK extends Kind {
  readonly type: Iterable<this["arg"]>;
}

/**
 * `Apply<PromiseK, A>` is `Promise<A>`.
 *
 * @example
 * const port = key<number>("port");
 * const pending = MapK.empty<KeyK, PromiseK>().set(port, Promise.resolve(80));
 * await pending.get(port); // => 80
 */
export interface PromiseK extends Kind {
  readonly type: Promise<this["arg"]>;
}

/** `Apply<PairK<First>, A>` is `readonly [First, A]`. */
export interface PairK<First> extends Kind {
  readonly type: readonly [First, this["arg"]];
}

/** `Apply<FnK<Input>, A>` is `(input: Input) => A`. */
export interface FnK<Input> extends Kind {
  readonly type: (input: Input) => this["arg"];
}

/** `Apply2<NativeMapK2, Key, A>` is `ReadonlyMap<Key, A>`. */
export interface NativeMapK2 extends Kind2 {
  readonly type: ReadonlyMap<this["arg1"], this["arg2"]>;
}

/** `Apply2<PairK2, A, B>` is `readonly [A, B]`. */
export interface PairK2 extends Kind2 {
  readonly type: readonly [this["arg1"], this["arg2"]];
}

/**
 * Keeps the two arguments of `FnK2` apart during inference. Written inside `FnK2`, the function type would depend on
 * all of `this`, so to type a lambda's parameter the checker would also fix its result, as `unknown`.
 */
interface Functions<Input, Output> {
  readonly fn: (input: Input) => Output;
}

/** `Apply2<FnK2, A, B>` is `(input: A) => B`. */
export interface FnK2 extends Kind2 {
  readonly type: Functions<this["arg1"], this["arg2"]>["fn"];
}
