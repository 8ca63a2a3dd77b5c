import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete } from "./dictionary.js";
import { monoidMaking, type Monoid } from "./monoid.js";
import { bareSemigroupK, SemigroupK } from "./semigroup-k.js";

/**
 * A `SemigroupK` with an empty value for every `A`, such as `[]` or `None`.
 *
 * @example
 * const { combineK, emptyK } = summon(MonoidK(Arr));
 * combineK(emptyK<string>(), ["a"]); // => [ 'a' ]
 */
export interface MonoidK<in out F extends Kind> extends SemigroupK<F> {
  /** The value that `combineK` ignores on either side, such as `[]` or `None`. */
  readonly emptyK: <A = never>() => Apply<F, A>;
}

export interface MonoidKOfK extends Kind {
  readonly type: MonoidK<Extract<this["arg"], Kind>>;
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareMonoidK = builtIn(typeConstructor("MonoidK").extends(bareSemigroupK).ofKind<MonoidKOfK>());

export interface MonoidKCompanion extends Named<typeof bareMonoidK> {
  /** Builds an instance from `combineK` and `emptyK`. */
  readonly make: <F extends Kind>(minimal: MonoidK<F>) => MonoidK<F>;
  /** The plain `Monoid` of `F<A>`, for one `A`. */
  readonly at: <F extends Kind, A>(monoid: MonoidK<F>) => Monoid<Apply<F, A>>;
  /** For `F<G<A>>`. It joins the outer containers, so `G` needs no instance. */
  readonly compose: <F extends Kind, G extends Kind>(outer: MonoidK<F>) => MonoidK<ComposeK<F, G>>;
}

export const MonoidK: MonoidKCompanion = /* @__PURE__ */ companion<MonoidKCompanion, typeof bareMonoidK>(bareMonoidK, {
  make: (minimal) => complete(minimal, ["combineK", "emptyK"]),
  at: <F extends Kind, A>(monoid: MonoidK<F>) =>
    monoidMaking(() => monoid.emptyK<A>(), SemigroupK.at<F, A>(monoid).combine),
  compose: <F extends Kind, G extends Kind>(outer: MonoidK<F>) =>
    Object.freeze({ ...SemigroupK.compose<F, G>(outer), emptyK: <A>() => outer.emptyK<Apply<G, A>>() }),
});
