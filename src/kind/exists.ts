// Existential types: a value whose type argument is hidden. Only a function that works for every type can use it.
import type { Apply, Kind } from "./kind.js";
import type { Apply2, Kind2 } from "./kind2.js";
import type { Wildcard } from "./wildcard.js";
import { requireFunction } from "../support/arguments.js";

/**
 * An `F<A>` for some hidden `A`, so that values of different `A` can share a list. Scala's `F[A] forSome { type A }`.
 */
export interface Exists<in out F extends Kind, in out UpperBound = unknown> {
  /** The content, with its type unknown. It can be read but not written to. */
  readonly value: Wildcard<F, UpperBound>;
  /** Calls `use` with the content, at a type `A` that exists only inside that callback. */
  readonly open: <R>(use: <A extends UpperBound>(value: Apply<F, A>) => R) => R;
}

/** Whether the second hidden type of an `Exists2` is unrelated to the first, or a subtype of it. */
export type Relation = "unrelated" | "subtype";

/**
 * The upper bound of the second hidden type: `SecondBound<"subtype", A>` is `A`, and `SecondBound<ArrayK, A>` is
 * `readonly A[]`.
 */
type SecondBound<How extends Relation | Kind, A> = How extends Kind
  ? Apply<How, A>
  : How extends "subtype"
    ? A
    : unknown;

/**
 * An `F<A, B>` for two hidden types. `How` relates them: with `"subtype"`, `B` extends `A`, and with a kind `G`, `B`
 * extends `G<A>`.
 */
export interface Exists2<
  in out F extends Kind2,
  in out How extends Relation | Kind = "unrelated",
  in out UpperBound = unknown,
> {
  /** Calls `use` with the content, at types `A` and `B` that exist only inside that callback. */
  readonly open: <R>(use: <A extends UpperBound, B extends SecondBound<How, A>>(value: Apply2<F, A, B>) => R) => R;
}

export interface ExistsCompanion {
  /**
   * Takes the kind, and gives the function that hides a value's type.
   *
   * @example
   * const hide = Exists.pack<ArrayK>();
   * [hide([1, 2]), hide(["a"])].map((list) => list.open((items) => items.length)); // => [ 2, 1 ]
   */
  readonly pack: <F extends Kind, UpperBound = unknown>() => <A extends UpperBound>(
    value: Apply<F, A>,
  ) => Exists<F, UpperBound>;
  /** As `pack`, for a kind of two arguments. */
  readonly pack2: <F extends Kind2, How extends Relation | Kind = "unrelated", UpperBound = unknown>() => <
    A extends UpperBound,
    B extends SecondBound<How, A>,
  >(
    value: Apply2<F, A, B>,
  ) => Exists2<F, How, UpperBound>;
}

function hide<T>(value: T): { readonly value: T; readonly open: <R>(use: (value: T) => R) => R } {
  return Object.freeze({ value, open: <R>(use: (value: T) => R) => (requireFunction("use", use), use(value)) });
}

// Cast boundary, for the field `value`: the checker cannot see that every `F<A>` may be read as a `Wildcard<F>`.
export const Exists = { pack: () => hide, pack2: () => hide } as ExistsCompanion;
