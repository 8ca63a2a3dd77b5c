// A phantom field of one of these types gives its holder that variance in `A`.

/** `+A`: the holder produces `A`. */
export type Covariant<A> = () => A;

/** `-A`: the holder consumes `A`. */
export type Contravariant<A> = (value: A) => void;

/** Plain `A`: the holder does both. */
export type Invariant<A> = (value: A) => A;

/** The holder does neither. The checker ignores `A` for subtyping, yet inference still recovers it. */
export interface Bivariant<_A> {}
