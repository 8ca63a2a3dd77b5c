import { requireFunction } from "../support/arguments.js";
import type { Apply, Kind } from "./kind.js";

/** A natural transformation `F ~> G`: one function for every `A`, which therefore cannot look at it. */
export type FunctionK<F extends Kind, G extends Kind> = <A>(value: Apply<F, A>) => Apply<G, A>;

export interface FunctionKCompanion {
  readonly identity: <F extends Kind>() => FunctionK<F, F>;
  /** `first`, then `second`. */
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
