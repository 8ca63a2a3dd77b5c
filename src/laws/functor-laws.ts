import { some, type Option } from "../data/values/option.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Apply2, Kind2 } from "../kind/kind2.js";
import type { Bifunctor } from "../typeclass/bifunctor.js";
import type { ContravariantFunctor } from "../typeclass/contravariant-functor.js";
import type { Filterable } from "../typeclass/filterable.js";
import type { Functor } from "../typeclass/functor.js";
import type { InvariantFunctor } from "../typeclass/invariant-functor.js";
import { lawsOf, type Law } from "./law.js";

/**
 * `F<number>`, the type that a constructor's laws are tried at. Its instance cannot look at the values inside, so laws
 * that hold for numbers hold for all types.
 */
export type Of<F extends Kind> = Apply<F, number>;

const same = (n: number): number => n;

/**
 * Mapping with the identity changes nothing, and two maps are one map of the composed function.
 *
 * @example
 * const arrays = Functor.make<ArrayK>({ map: (items, f) => items.map((item) => f(item)) });
 * await checkLaws(functorLaws(arrays), summon(Arbitrary(Arr(Int)))); // => undefined
 */
export function functorLaws<F extends Kind>(functor: Functor<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Functor");
  const map = (fa: Of<F>, f: (n: number) => number): Of<F> => functor.map(fa, f);
  return [
    law("identity", ["value"], (fa) => [map(fa, same), fa]),
    law("composition", ["value", "fn", "fn"], (fa, f, g) => [map(map(fa, f), g), map(fa, (n) => g(f(n)))]),
  ];
}

/**
 * As `functorLaws`, for `contramap`.
 *
 * @example
 * const shows = summon(Arbitrary(Str)).map((unit) => Show.make({ show: (n: number) => `${n} ${unit}` }));
 * const laws = contravariantFunctorLaws(summon(ContravariantFunctor(Show)));
 * await checkLaws(laws, shows, { observe: (each) => each.show(1) }); // => undefined
 */
export function contravariantFunctorLaws<F extends Kind>(functor: ContravariantFunctor<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("ContravariantFunctor");
  const contramap = (fa: Of<F>, f: (n: number) => number): Of<F> => functor.contramap(fa, f);
  return [
    law("identity", ["value"], (fa) => [contramap(fa, same), fa]),
    law("composition", ["value", "fn", "fn"], (fa, f, g) => [
      contramap(contramap(fa, f), g),
      contramap(fa, (n) => f(g(n))),
    ]),
  ];
}

/**
 * As `functorLaws`, for `imap`.
 *
 * @example
 * const laws = invariantFunctorLaws(summon(InvariantFunctor(Option)));
 * await checkLaws(laws, summon(Arbitrary(Option(Int)))); // => undefined
 */
export function invariantFunctorLaws<F extends Kind>(functor: InvariantFunctor<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("InvariantFunctor");
  const imap = (fa: Of<F>, to: (n: number) => number, from: (n: number) => number): Of<F> => functor.imap(fa, to, from);
  return [
    law("identity", ["value"], (fa) => [imap(fa, same, same), fa]),
    law("composition", ["value", "fn", "fn", "fn", "fn"], (fa, f, unF, g, unG) => [
      imap(imap(fa, f, unF), g, unG),
      imap(
        fa,
        (n) => g(f(n)),
        (n) => unF(unG(n)),
      ),
    ]),
  ];
}

/**
 * As `functorLaws`, for both sides of `bimap`.
 *
 * @example
 * await checkLaws(bifunctorLaws(Either.bifunctor), summon(Arbitrary(Either(Int, Int)))); // => undefined
 */
export function bifunctorLaws<F extends Kind2>(bifunctor: Bifunctor<F>): Law<Apply2<F, number, number>>[] {
  type Both = Apply2<F, number, number>;
  const law = lawsOf<Both>("Bifunctor");
  const bimap = (fab: Both, first: (n: number) => number, second: (n: number) => number): Both =>
    bifunctor.bimap(fab, first, second);
  return [
    law("identity", ["value"], (fab) => [bimap(fab, same, same), fab]),
    law("composition", ["value", "fn", "fn", "fn", "fn"], (fab, f, g, h, i) => [
      bimap(bimap(fab, f, g), h, i),
      bimap(
        fab,
        (n) => h(f(n)),
        (n) => i(g(n)),
      ),
    ]),
  ];
}

/**
 * Two `filterMap`s are one, and `map` and `filter` agree with it. Includes `functorLaws`.
 *
 * @example
 * await checkLaws(filterableLaws(Arr.filterable), summon(Arbitrary(Arr(Int)))); // => undefined
 */
export function filterableLaws<F extends Kind>(filterable: Filterable<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Filterable");
  const filterMap = (fa: Of<F>, f: (n: number) => Option<number>): Of<F> => filterable.filterMap(fa, f);
  const partial = (f: (n: number) => number) => (n: number) => some(f(n)).filter((result) => result % 3 !== 0);
  return [
    ...functorLaws(filterable),
    law("keeping everything is map", ["value", "fn"], (fa, f) => [
      filterMap(fa, (n) => some(f(n))),
      filterable.map<number, number>(fa, f),
    ]),
    law("composition", ["value", "fn", "fn"], (fa, f, g) => [
      filterMap(filterMap(fa, partial(f)), partial(g)),
      filterMap(fa, (n) => partial(f)(n).flatMap(partial(g))),
    ]),
    law("filter agrees with filterMap", ["value", "fn"], (fa, f) => [
      filterable.filter<number>(fa, (n) => partial(f)(n).tag === "some"),
      filterMap(fa, (n) => partial(f)(n).map(() => n)),
    ]),
  ];
}
