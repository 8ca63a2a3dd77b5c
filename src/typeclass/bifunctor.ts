import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import type { Apply2, Fix1, Fix2, Kind2 } from "../kind/kind2.js";
import { complete } from "./dictionary.js";
import { makeFunctor, type Functor } from "./functor.js";

/**
 * A type with two arguments, such as `Either`, both of which `bimap` can change.
 *
 * @example
 * summon(Bifunctor(Pair)).bimap(["ab", 2], (text: string) => text.length, (n: number) => -n); // => [ 2, -2 ]
 */
export interface Bifunctor<in out F extends Kind2> {
  /** Changes the values of the first type with `first`, and those of the second with `second`. */
  readonly bimap: <A, B, C, D>(
    fab: Apply2<F, A, B>,
    first: (value: A) => C,
    second: (value: B) => D,
  ) => Apply2<F, C, D>;
}

export interface BifunctorK extends Kind {
  readonly type: Bifunctor<Extract<this["arg"], Kind2>>;
}

/** A `G` on both sides of an `F`: `Apply2<ComposeK2<F, G>, A, B>` is `F<G<A, B>, G<A, B>>`. */
export interface ComposeK2<F extends Kind2, G extends Kind2> extends Kind2 {
  readonly type: Apply2<F, Apply2<G, this["arg1"], this["arg2"]>, Apply2<G, this["arg1"], this["arg2"]>>;
}

function make<F extends Kind2>(minimal: Bifunctor<F>): Bifunctor<F> {
  return complete(minimal, ["bimap"]);
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareBifunctor = builtIn(typeConstructor("Bifunctor").ofKind<BifunctorK, Kind2>());

export interface BifunctorCompanion extends Named<typeof bareBifunctor> {
  /** Builds an instance from `bimap`. */
  readonly make: <F extends Kind2>(minimal: Bifunctor<F>) => Bifunctor<F>;
  /** The functor in the first type, with the second fixed at `B`. */
  readonly first: <F extends Kind2, B>(bifunctor: Bifunctor<F>) => Functor<Fix2<F, B>>;
  /** The functor in the second type, with the first fixed at `A`. */
  readonly second: <F extends Kind2, A>(bifunctor: Bifunctor<F>) => Functor<Fix1<F, A>>;
  /** The instance for a `G` on both sides of an `F`, such as a pair of `Either`s. */
  readonly compose: <F extends Kind2, G extends Kind2>(
    outer: Bifunctor<F>,
    inner: Bifunctor<G>,
  ) => Bifunctor<ComposeK2<F, G>>;
}

export const Bifunctor: BifunctorCompanion = /* @__PURE__ */ companion<BifunctorCompanion, typeof bareBifunctor>(
  bareBifunctor,
  {
    make,
    first: <F extends Kind2, B>(bifunctor: Bifunctor<F>) =>
      makeFunctor<Fix2<F, B>>({ map: (fab, f) => bifunctor.bimap(fab, f, (value: B) => value) }),
    second: <F extends Kind2, A>(bifunctor: Bifunctor<F>) =>
      makeFunctor<Fix1<F, A>>({ map: (fab, f) => bifunctor.bimap(fab, (value: A) => value, f) }),
    compose: <F extends Kind2, G extends Kind2>(outer: Bifunctor<F>, inner: Bifunctor<G>) =>
      make<ComposeK2<F, G>>({
        bimap: <A, B, C, D>(fg: Apply2<ComposeK2<F, G>, A, B>, first: (value: A) => C, second: (value: B) => D) => {
          const both = (gab: Apply2<G, A, B>): Apply2<G, C, D> => inner.bimap(gab, first, second);
          return outer.bimap(fg, both, both);
        },
      }),
  },
);
