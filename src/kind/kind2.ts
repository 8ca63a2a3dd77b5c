import type { Kind } from "./kind.js";
import type { Invariant } from "./markers.js";

/**
 * A type constructor of two arguments, such as `Either`. Define `type` in terms of `this["arg1"]` and `this["arg2"]`.
 */
export interface Kind2 {
  /** The first argument, which `Apply2` supplies. Read it as `this["arg1"]`, and do not override it. */
  readonly arg1: unknown;
  /** The second argument. A class of one argument, such as `Functor`, works on this one after `Fix1`. */
  readonly arg2: unknown;
  /** The type that the constructor makes of its arguments. Override this. */
  readonly type: unknown;
  /** Refuses an interface that narrows an argument. */
  readonly takesTwoTypes: (first: this["arg1"], second: this["arg2"]) => void;
}

/**
 * Applies `F` to two types: `Apply2<EitherK2, string, number>` is `Either<string, number>`. While `F` is a type
 * parameter, the result is invariant in both.
 *
 * @example
 * const parsed: Apply2<EitherK2, string, number> = Either.right(1);
 */
export type Apply2<F extends Kind2, A, B> = F extends { readonly type: unknown }
  ? (F & { readonly arg1: A; readonly arg2: B })["type"]
  : { readonly "~constructor": F; readonly "~args": Invariant<[A, B]> };

/**
 * Fixes the first argument: `Apply<Fix1<EitherK2, string>, B>` is `Either<string, B>`.
 *
 * @example
 * const setting: Apply<Fix1<PairK2, string>, number> = ["port", 80];
 */
export interface Fix1<F extends Kind2, A> extends Kind {
  readonly type: Apply2<F, A, this["arg"]>;
}

/**
 * Fixes the second argument: `Apply<Fix2<EitherK2, number>, A>` is `Either<A, number>`.
 *
 * @example
 * const length: Apply<Fix2<FnK2, number>, string> = (text) => text.length;
 */
export interface Fix2<F extends Kind2, B> extends Kind {
  readonly type: Apply2<F, this["arg"], B>;
}

/**
 * Swaps the arguments: `Apply2<FlipK<EitherK2>, A, B>` is `Either<B, A>`.
 *
 * @example
 * const swapped: Apply2<FlipK<PairK2>, string, number> = [80, "port"];
 */
export interface FlipK<F extends Kind2> extends Kind2 {
  readonly type: Apply2<F, this["arg2"], this["arg1"]>;
}
