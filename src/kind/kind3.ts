import type { Kind2 } from "./kind2.js";
import type { Invariant } from "./markers.js";

/**
 * A type constructor of three arguments. Define `type` in terms of `this["arg1"]`, `this["arg2"]` and `this["arg3"]`.
 */
export interface Kind3 {
  readonly arg1: unknown;
  readonly arg2: unknown;
  readonly arg3: unknown;
  readonly type: unknown;
  /** Refuses an interface that narrows an argument. */
  readonly takesThreeTypes: (first: this["arg1"], second: this["arg2"], third: this["arg3"]) => void;
}

/** Applies `F` to three types. */
export type Apply3<F extends Kind3, A, B, C> = F extends { readonly type: unknown }
  ? (F & { readonly arg1: A; readonly arg2: B; readonly arg3: C })["type"]
  : { readonly "~constructor": F; readonly "~args": Invariant<[A, B, C]> };

/** Fixes the first of three arguments, and leaves a `Kind2`. */
export interface Fix1Of3<F extends Kind3, A> extends Kind2 {
  readonly type: Apply3<F, A, this["arg1"], this["arg2"]>;
}

/** Fixes the second of three arguments, and leaves a `Kind2`. */
export interface Fix2Of3<F extends Kind3, B> extends Kind2 {
  readonly type: Apply3<F, this["arg1"], B, this["arg2"]>;
}

/** Fixes the third of three arguments, and leaves a `Kind2`. */
export interface Fix3Of3<F extends Kind3, C> extends Kind2 {
  readonly type: Apply3<F, this["arg1"], this["arg2"], C>;
}
