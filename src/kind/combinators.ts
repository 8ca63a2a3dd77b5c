import type { Apply, Kind } from "./kind.js";

/** The kind that adds no wrapper: `Apply<IdK, A>` is `A`. */
export interface IdK extends Kind {
  readonly type: this["arg"];
}

/** The kind that ignores its argument: `Apply<ConstK<C>, A>` is `C`. */
export interface ConstK<C> extends Kind {
  readonly type: C;
}

/** One kind inside another: `Apply<ComposeK<ArrayK, OptionK>, A>` is `readonly Option<A>[]`. */
export interface ComposeK<F extends Kind, G extends Kind> extends Kind {
  readonly type: Apply<F, Apply<G, this["arg"]>>;
}

/** Two kinds side by side: `Apply<ProductK<OptionK, IdK>, A>` is `readonly [Option<A>, A]`. */
export interface ProductK<F extends Kind, G extends Kind> extends Kind {
  readonly type: readonly [Apply<F, this["arg"]>, Apply<G, this["arg"]>];
}

/** As `ProductK`, for three kinds. */
export interface Product3K<F extends Kind, G extends Kind, H extends Kind> extends Kind {
  readonly type: readonly [Apply<F, this["arg"]>, Apply<G, this["arg"]>, Apply<H, this["arg"]>];
}
