// Kinds for the built-in containers. They are the read-only forms, which are truly covariant.
import type { Kind } from "./kind.js";
import type { Kind2 } from "./kind2.js";

export interface ArrayK extends Kind {
  readonly type: readonly this["arg"][];
}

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

export interface IterableK extends Kind {
  readonly type: Iterable<this["arg"]>;
}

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

export interface NativeMapK2 extends Kind2 {
  readonly type: ReadonlyMap<this["arg1"], this["arg2"]>;
}

export interface PairK2 extends Kind2 {
  readonly type: readonly [this["arg1"], this["arg2"]];
}

export interface FnK2 extends Kind2 {
  readonly type: (input: this["arg1"]) => this["arg2"];
}
