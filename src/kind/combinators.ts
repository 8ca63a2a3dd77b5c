import type { Apply, Kind } from "./kind.js";

/** `[A] =>> A`. */
export interface IdK extends Kind {
  readonly type: this["arg"];
}

/** `[A] =>> C`. */
export interface ConstK<C> extends Kind {
  readonly type: C;
}

/** `[A] =>> F[G[A]]`. */
export interface ComposeK<F extends Kind, G extends Kind> extends Kind {
  readonly type: Apply<F, Apply<G, this["arg"]>>;
}

/** `[A] =>> (F[A], G[A])`. */
export interface ProductK<F extends Kind, G extends Kind> extends Kind {
  readonly type: readonly [Apply<F, this["arg"]>, Apply<G, this["arg"]>];
}

/** `[A] =>> (F[A], G[A], H[A])`. */
export interface Product3K<F extends Kind, G extends Kind, H extends Kind> extends Kind {
  readonly type: readonly [Apply<F, this["arg"]>, Apply<G, this["arg"]>, Apply<H, this["arg"]>];
}
