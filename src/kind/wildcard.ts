import type { Apply, Kind } from "./kind.js";

/**
 * `F[? <: Bound]`, for reading. It is `F` at both ends of the range, so what comes out is a `Bound`
 * and what goes in must be a `never`.
 */
export type Wildcard<F extends Kind, Bound = unknown> = Apply<F, Bound> | Apply<F, never>;
