import type { Kind } from "./kind.js";
import type { Invariant } from "./markers.js";

/** A type constructor `F[_, _]`. Define `type` in terms of `this["arg1"]` and `this["arg2"]`. */
export interface Kind2 {
  readonly arg1: unknown;
  readonly arg2: unknown;
  readonly type: unknown;
  readonly takesTwoTypes: (first: this["arg1"], second: this["arg2"]) => void;
}

/** `F[A, B]`. While `F` is abstract, the second branch keeps it invariant in both. */
export type Apply2<F extends Kind2, A, B> = F extends { readonly type: unknown }
  ? (F & { readonly arg1: A; readonly arg2: B })["type"]
  : { readonly "~constructor": F; readonly "~args": Invariant<[A, B]> };

/** `[B] =>> F[A, B]`. */
export interface Fix1<F extends Kind2, A> extends Kind {
  readonly type: Apply2<F, A, this["arg"]>;
}

/** `[A] =>> F[A, B]`. */
export interface Fix2<F extends Kind2, B> extends Kind {
  readonly type: Apply2<F, this["arg"], B>;
}

/** `[A, B] =>> F[B, A]`. */
export interface FlipK<F extends Kind2> extends Kind2 {
  readonly type: Apply2<F, this["arg2"], this["arg1"]>;
}
