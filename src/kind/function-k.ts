import type { Apply, Kind } from "./kind.js";
import { requireFunction } from "../support/arguments.js";

/**
 * Turns an `F<A>` into a `G<A>` for every `A`, so it can change the container but not look at the values. Scala's
 * `F ~> G`.
 *
 * @example
 * const first: FunctionK<ArrayK, OptionK> = (items) => Option.fromNullable(items[0]);
 * first(["a", "b"]); // => Some('a')
 */
export type FunctionK<F extends Kind, G extends Kind> = <A>(value: Apply<F, A>) => Apply<G, A>;

export interface FunctionKCompanion {
  /** The transformation that changes nothing. */
  readonly identity: <F extends Kind>() => FunctionK<F, F>;
  /** Applies `first`, and then `second` to its result. */
  readonly andThen: <F extends Kind, G extends Kind, H extends Kind>(
    first: FunctionK<F, G>,
    second: FunctionK<G, H>,
  ) => FunctionK<F, H>;
}

export const FunctionK: FunctionKCompanion = {
  identity: () => (value) => value,
  andThen: <F extends Kind, G extends Kind, H extends Kind>(first: FunctionK<F, G>, second: FunctionK<G, H>) => {
    requireFunction("first", first);
    requireFunction("second", second);
    return <A>(value: Apply<F, A>) => second<A>(first<A>(value));
  },
};
