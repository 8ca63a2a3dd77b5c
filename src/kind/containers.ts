// Kinds for the built-in containers. They are the read-only forms, which are truly covariant.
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

/** A native `Map` with its key type fixed. */
export interface NativeMapK<Key> extends Kind {
  readonly type: ReadonlyMap<Key, this["arg"]>;
}

/** A dictionary with string keys. */
export interface DictK extends Kind {
  readonly type: Readonly<Record<string, this["arg"]>>;
}

/** `Apply<IterableK, A>` is `Iterable<A>`. */
export interface IterableK extends Kind {
  readonly type: Iterable<this["arg"]>;
}

/** `Apply<PromiseK, A>` is `Promise<A>`. */
export interface PromiseK extends Kind {
  readonly type: Promise<this["arg"]>;
}

/** A pair with its first type fixed. */
export interface PairK<First> extends Kind {
  readonly type: readonly [First, this["arg"]];
}

/** A function with its argument type fixed. */
export interface FnK<Input> extends Kind {
  readonly type: (input: Input) => this["arg"];
}

/** A native `Map` with both its key type and its value type open. */
export interface NativeMapK2 extends Kind2 {
  readonly type: ReadonlyMap<this["arg1"], this["arg2"]>;
}

/** A pair with both of its types open. */
export interface PairK2 extends Kind2 {
  readonly type: readonly [this["arg1"], this["arg2"]];
}

/**
 * Written in place, the function type would depend on all of `this`. To type a lambda's parameter, the checker would
 * then settle its result too, as `unknown`. With a parameter for each, it settles only the input.
 */
interface Functions<Input, Output> {
  readonly fn: (input: Input) => Output;
}

/** A function with both its argument type and its result type open. */
export interface FnK2 extends Kind2 {
  readonly type: Functions<this["arg1"], this["arg2"]>["fn"];
}
