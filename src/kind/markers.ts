// Types for phantom fields, which exist only for the checker. A `Holder<A>` that has such a field gets that variance.

/** For a phantom field: makes `Holder<A>` covariant, so a `Holder<1>` is a `Holder<number>`. Scala's `+A`. */
export type Covariant<A> = () => A;

/** For a phantom field: makes `Holder<A>` contravariant, so a `Holder<number>` is a `Holder<1>`. Scala's `-A`. */
export type Contravariant<A> = (value: A) => void;

/** For a phantom field: makes `Holder<A>` invariant, so no other type can stand in for `A`. */
export type Invariant<A> = (value: A) => A;

/** For a phantom field: lets the checker infer `A` from a `Holder<A>`, and leaves its variance as it was. */
export interface Bivariant<_A> {}
