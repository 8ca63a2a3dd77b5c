import type { Apply, Kind } from "./kind.js";

/** A type that no value has, and that the checker does not know to be empty. */
export interface Hidden {
  readonly "~hidden": true;
}

/**
 * `F[? <: Bound]`, for reading. It is `F` at both ends of the range, so what comes out is a `Bound`
 * and what goes in must be a `never`. The middle keeps it a union after a check has ruled out `never`.
 */
export type Wildcard<F extends Kind, Bound = unknown> = Apply<F, Bound> | Apply<F, Bound & Hidden> | Apply<F, never>;
