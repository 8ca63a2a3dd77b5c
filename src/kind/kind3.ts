import type { Kind2 } from "./kind2.js";
import type { Invariant } from "./markers.js";

/**
 * A type constructor of three arguments. Define `type` in terms of `this["arg1"]`, `this["arg2"]` and `this["arg3"]`.
 *
 * @example
 * interface TripleK extends Kind3 {
 *   readonly type: [this["arg1"], this["arg2"], this["arg3"]];
 * }
 * const row: Apply3<TripleK, string, number, boolean> = ["a", 1, true];
 */
export interface Kind3 {
  /** The first argument, which `Apply3` supplies. Read it as `this["arg1"]`, and do not override it. */
  readonly arg1: unknown;
  /** The second argument, read as `this["arg2"]`. */
  readonly arg2: unknown;
  /** The third argument, read as `this["arg3"]`. */
  readonly arg3: unknown;
  /** The type that the constructor makes of its arguments. Override this. */
  readonly type: unknown;
  /** Refuses an interface that narrows an argument. */
  readonly takesThreeTypes: (first: this["arg1"], second: this["arg2"], third: this["arg3"]) => void;
}

/**
 * Applies `F` to three types.
 *
 * @example
 * interface TripleK extends Kind3 {
 *   readonly type: [this["arg1"], this["arg2"], this["arg3"]];
 * }
 * const row: Apply3<TripleK, string, number, boolean> = ["a", 1, true];
 */
export type Apply3<F extends Kind3, A, B, C> = F extends { readonly type: unknown }
  ? (F & { readonly arg1: A; readonly arg2: B; readonly arg3: C })["type"]
  : { readonly "~constructor": F; readonly "~args": Invariant<[A, B, C]> };

/**
 * Fixes the first of three arguments, and leaves a `Kind2`.
 *
 * @example
 * interface TripleK extends Kind3 {
 *   readonly type: [this["arg1"], this["arg2"], this["arg3"]];
 * }
 * const row: Apply2<Fix1Of3<TripleK, string>, number, boolean> = ["a", 1, true];
 */
export interface Fix1Of3<F extends Kind3, A> extends Kind2 {
  readonly type: Apply3<F, A, this["arg1"], this["arg2"]>;
}

/**
 * Fixes the second of three arguments, and leaves a `Kind2`.
 *
 * @example
 * interface TripleK extends Kind3 {
 *   readonly type: [this["arg1"], this["arg2"], this["arg3"]];
 * }
 * const row: Apply2<Fix2Of3<TripleK, number>, string, boolean> = ["a", 1, true];
 */
export interface Fix2Of3<F extends Kind3, B> extends Kind2 {
  readonly type: Apply3<F, this["arg1"], B, this["arg2"]>;
}

/**
 * Fixes the third of three arguments, and leaves a `Kind2`.
 *
 * @example
 * interface TripleK extends Kind3 {
 *   readonly type: [this["arg1"], this["arg2"], this["arg3"]];
 * }
 * const row: Apply2<Fix3Of3<TripleK, boolean>, string, number> = ["a", 1, true];
 */
export interface Fix3Of3<F extends Kind3, C> extends Kind2 {
  readonly type: Apply3<F, this["arg1"], this["arg2"], C>;
}
