// A phantom field exists only in a type, never at run time. One of these types gives its holder that variance in `A`.

/** The holder produces `A`, so a `Holder<1>` is a `Holder<number>`. Scala's `+A`. */
export type Covariant<A> = () => A;

/** The holder consumes `A`, so a `Holder<number>` is a `Holder<1>`. Scala's `-A`. */
export type Contravariant<A> = (value: A) => void;

/** The holder produces and consumes `A`, so no other type can stand in for `A`. */
export type Invariant<A> = (value: A) => A;

/** The holder ignores `A`, so any type can stand in for it. The checker can still infer `A` from the holder. */
export interface Bivariant<_A> {}
