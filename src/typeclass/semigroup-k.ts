import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete, type ClassOfKind } from "./dictionary.js";
import { semigroupBy, type Semigroup } from "./semigroup.js";

/**
 * Combines two `F<A>` without looking at the values, so it works for every `A`: arrays are joined, and of two options
 * the first `Some` is kept.
 *
 * @example
 * summon(SemigroupK(Option)).combineK(Option.some("first"), Option.some("second")); // => Some('first')
 */
export interface SemigroupK<in out F extends Kind> extends ClassOfKind<F> {
  /** Joins the two, or chooses between them, without looking at any `A`. It must be associative. */
  readonly combineK: <A>(a: Apply<F, A>, b: Apply<F, A>) => Apply<F, A>;
}

export interface SemigroupKOfK extends Kind {
  readonly type: SemigroupK<Extract<this["arg"], Kind>>;
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareSemigroupK = builtIn(typeConstructor("SemigroupK").ofKind<SemigroupKOfK>());

export interface SemigroupKCompanion extends Named<typeof bareSemigroupK> {
  /** Builds an instance from `combineK`. */
  readonly make: <F extends Kind>(minimal: SemigroupK<F>) => SemigroupK<F>;
  /** The plain `Semigroup` of `F<A>`, for one `A`. */
  readonly at: <F extends Kind, A>(semigroup: SemigroupK<F>) => Semigroup<Apply<F, A>>;
  /** For `F<G<A>>`. It joins the outer containers, so `G` needs no instance. */
  readonly compose: <F extends Kind, G extends Kind>(outer: SemigroupK<F>) => SemigroupK<ComposeK<F, G>>;
}

export const SemigroupK: SemigroupKCompanion = /* @__PURE__ */ companion<SemigroupKCompanion, typeof bareSemigroupK>(
  bareSemigroupK,
  {
    make: (minimal) => complete(minimal, ["combineK"]),
    at: <F extends Kind, A>(semigroup: SemigroupK<F>) =>
      semigroupBy<Apply<F, A>>((a, b) => semigroup.combineK<A>(a, b)),
    compose: <F extends Kind, G extends Kind>(outer: SemigroupK<F>) =>
      Object.freeze({
        combineK: <A>(a: Apply<F, Apply<G, A>>, b: Apply<F, Apply<G, A>>) => outer.combineK<Apply<G, A>>(a, b),
      }),
  },
);
