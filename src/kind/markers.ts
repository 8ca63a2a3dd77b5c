// Types for phantom fields, which exist only for the checker. A `Holder<A>` that has such a field gets that variance.

/**
 * For a phantom field: makes `Holder<A>` covariant, so a `Holder<1>` is a `Holder<number>`. Scala's `+A`.
 *
 * @example
 * interface Source<A> {
 *   readonly "~gives"?: Covariant<A>;
 * }
 * const widen = (source: Source<1>): Source<number> => source;
 */
export type Covariant<A> = () => A;

/**
 * For a phantom field: makes `Holder<A>` contravariant, so a `Holder<number>` is a `Holder<1>`. Scala's `-A`.
 *
 * @example
 * interface Sink<A> {
 *   readonly "~takes"?: Contravariant<A>;
 * }
 * const narrow = (sink: Sink<number>): Sink<1> => sink;
 */
export type Contravariant<A> = (value: A) => void;

/**
 * For a phantom field: makes `Holder<A>` invariant, so no other type can stand in for `A`.
 *
 * @example
 * interface Slot<A> {
 *   readonly "~holds"?: Invariant<A>;
 * }
 * const fits: Slot<1> extends Slot<number> ? "yes" : "no" = "no";
 */
export type Invariant<A> = (value: A) => A;

/**
 * For a phantom field: lets the checker infer `A` from a `Holder<A>`, and leaves its variance as it was.
 *
 * @example
 * interface Tagged<A> {
 *   readonly "~tag"?: Bivariant<A>;
 * }
 * const retag = (tagged: Tagged<number>): Tagged<1> => tagged;
 */
export interface Bivariant<_A> {}
