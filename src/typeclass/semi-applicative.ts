import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete, type Minimal } from "./dictionary.js";
import { bareFunctor, composeFunctors, type Functor } from "./functor.js";
import { semigroupBy, type Semigroup } from "./semigroup.js";

/**
 * A functor whose `map2` combines two effects. It is `Applicative` without `pure`, which cats calls `Apply`.
 *
 * @example
 * summon(SemiApplicative(Option)).map2(Option.some(2), Option.some(3), (a, b) => a * b); // => Some(6)
 */
export interface SemiApplicative<in out F extends Kind> extends Functor<F> {
  /** Runs both effects, and combines their values with `f`. */
  readonly map2: <A, B, C>(fa: Apply<F, A>, fb: Apply<F, B>, f: (a: A, b: B) => C) => Apply<F, C>;
  /** As `map2`, but it may leave `fb` uncalled where `fa` alone decides, as a `None` does. */
  readonly map2Lazy: <A, B, C>(fa: Apply<F, A>, fb: () => Apply<F, B>, f: (a: A, b: B) => C) => Apply<F, C>;
}

export interface SemiApplicativeK extends Kind {
  readonly type: SemiApplicative<Extract<this["arg"], Kind>>;
}

export function makeSemiApplicative<F extends Kind>(
  minimal: Minimal<SemiApplicative<F>, "map" | "map2">,
): SemiApplicative<F> {
  return complete(minimal, ["map", "map2"], { map2Lazy: (fa, fb, f) => minimal.map2(fa, fb(), f) });
}

export function composeSemiApplicatives<F extends Kind, G extends Kind>(
  outer: SemiApplicative<F>,
  inner: SemiApplicative<G>,
): SemiApplicative<ComposeK<F, G>> {
  const within =
    <A, B, C>(f: (a: A, b: B) => C) =>
    (ga: Apply<G, A>, gb: Apply<G, B>) =>
      inner.map2(ga, gb, f);
  return Object.freeze<SemiApplicative<ComposeK<F, G>>>({
    ...composeFunctors(outer, inner),
    map2: (fga, fgb, f) => outer.map2(fga, fgb, within(f)),
    map2Lazy: (fga, fgb, f) => outer.map2Lazy(fga, fgb, within(f)),
  });
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareSemiApplicative = builtIn(
  typeConstructor("SemiApplicative").extends(bareFunctor).ofKind<SemiApplicativeK>(),
);

export interface SemiApplicativeCompanion extends Named<typeof bareSemiApplicative> {
  /** Builds an instance from `map` and `map2`, and derives the other operations. */
  readonly make: <F extends Kind>(minimal: Minimal<SemiApplicative<F>, "map" | "map2">) => SemiApplicative<F>;
  /** A semigroup of effects, which runs both and combines their values with `inner`. */
  readonly semigroup: <F extends Kind, A>(semi: SemiApplicative<F>, inner: Semigroup<A>) => Semigroup<Apply<F, A>>;
  /** The instance for one effect inside another, `F<G<A>>`. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: SemiApplicative<F>,
    inner: SemiApplicative<G>,
  ) => SemiApplicative<ComposeK<F, G>>;
}

export const SemiApplicative: SemiApplicativeCompanion = /* @__PURE__ */ companion<
  SemiApplicativeCompanion,
  typeof bareSemiApplicative
>(bareSemiApplicative, {
  make: makeSemiApplicative,
  semigroup: <F extends Kind, A>(semi: SemiApplicative<F>, inner: Semigroup<A>) =>
    semigroupBy<Apply<F, A>>((fa, fb) => semi.map2(fa, fb, (a: A, b: A) => inner.combine(a, b))),
  compose: composeSemiApplicatives,
});
