import type { Apply, Kind } from "./kind.js";

/** A natural transformation `F ~> G`: one function for every `A`, which therefore cannot look at it. */
export type FunctionK<F extends Kind, G extends Kind> = <A>(value: Apply<F, A>) => Apply<G, A>;
