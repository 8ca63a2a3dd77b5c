import type { Apply, Kind } from "./kind.js";

/** The kind that adds no wrapper: `Apply<IdK, A>` is `A`. */
export interface IdK extends Kind {
  readonly type: this["arg"];
}

/**
 * The kind that ignores its argument: `Apply<ConstK<C>, A>` is `C`.
 *
 * @example
 * const label: Apply<ConstK<string>, number> = "never a number";
 */
export interface ConstK<C> extends Kind {
  readonly type: C;
}

/**
 * One kind inside another: `Apply<ComposeK<ArrayK, OptionK>, A>` is `readonly Option<A>[]`.
 *
 * @example
 * const answers: Apply<ComposeK<ArrayK, OptionK>, number> = [Option.some(1), Option.none];
 */
export interface ComposeK<F extends Kind, G extends Kind> extends Kind {
  readonly type: Apply<F, Apply<G, this["arg"]>>;
}

/**
 * Two kinds side by side: `Apply<ProductK<OptionK, IdK>, A>` is `readonly [Option<A>, A]`.
 *
 * @example
 * const port: Apply<ProductK<OptionK, IdK>, number> = [Option.none, 80];
 */
export interface ProductK<F extends Kind, G extends Kind> extends Kind {
  readonly type: readonly [Apply<F, this["arg"]>, Apply<G, this["arg"]>];
}

/**
 * As `ProductK`, for three kinds.
 *
 * @example
 * const three: Apply<Product3K<IdK, OptionK, ArrayK>, number> = [1, Option.some(2), [3]];
 */
export interface Product3K<F extends Kind, G extends Kind, H extends Kind> extends Kind {
  readonly type: readonly [Apply<F, this["arg"]>, Apply<G, this["arg"]>, Apply<H, this["arg"]>];
}
