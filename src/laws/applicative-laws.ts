import type { Apply, Kind } from "../kind/kind.js";
import type { Alternative } from "../typeclass/alternative.js";
import type { Applicative } from "../typeclass/applicative.js";
import { MonoidK } from "../typeclass/monoid-k.js";
import type { Parallel } from "../typeclass/parallel.js";
import type { SemiApplicative } from "../typeclass/semi-applicative.js";
import { SemigroupK } from "../typeclass/semigroup-k.js";
import { functorLaws, type Of } from "./functor-laws.js";
import { lawsOf, type Law } from "./law.js";
import { associativityLaws, identityLaws } from "./value-laws.js";

type Two = readonly [number, number];

/**
 * `map2` is associative, and `map2Lazy` agrees with it. Includes `functorLaws`.
 *
 * @example
 * await checkLaws(semiApplicativeLaws(Option.monad), summon(Arbitrary(Option(Int)))); // => undefined
 */
export function semiApplicativeLaws<F extends Kind>(semi: SemiApplicative<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("SemiApplicative");
  const product = (fa: Of<F>, fb: Of<F>): Apply<F, Two> => semi.map2<number, number, Two>(fa, fb, (a, b) => [a, b]);
  return [
    ...functorLaws(semi),
    law("associativity", ["value", "value", "value", "fn"], (fa, fb, fc, f) => [
      semi.map2<Two, number, number>(product(fa, fb), fc, ([a, b], c) => f(a, b, c)),
      semi.map2<number, Two, number>(fa, product(fb, fc), (a, [b, c]) => f(a, b, c)),
    ]),
    law("map2Lazy agrees with map2", ["value", "value", "fn"], (fa, fb, f) => [
      semi.map2Lazy<number, number, number>(fa, () => fb, f),
      semi.map2<number, number, number>(fa, fb, f),
    ]),
  ];
}

/**
 * `pure` adds no effect, and `traverseArray` agrees with `map2`. Includes `semiApplicativeLaws`.
 *
 * @example
 * await checkLaws(applicativeLaws(Option.monad), summon(Arbitrary(Option(Int)))); // => undefined
 */
export function applicativeLaws<F extends Kind>(applicative: Applicative<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Applicative");
  const map2 = (fa: Of<F>, fb: Of<F>, f: (a: number, b: number) => number): Of<F> => applicative.map2(fa, fb, f);
  return [
    ...semiApplicativeLaws(applicative),
    law("left identity", ["number", "value", "fn"], (a, fb, f) => [
      map2(applicative.pure(a), fb, f),
      applicative.map(fb, (b: number) => f(a, b)),
    ]),
    law("right identity", ["value", "number", "fn"], (fa, b, f) => [
      map2(fa, applicative.pure(b), f),
      applicative.map(fa, (a: number) => f(a, b)),
    ]),
    law("traverseArray agrees with map2", ["values", "fn"], (effects, f) => [
      applicative.map(
        applicative.traverseArray<Of<F>, number>(effects, (effect) => effect),
        (all: readonly number[]) => all.reduce((a, b) => f(a, b), 0),
      ),
      effects.reduce((sofar, effect) => map2(sofar, effect, f), applicative.pure(0)),
    ]),
  ];
}

/**
 * `combineK` is associative.
 *
 * @example
 * await checkLaws(semigroupKLaws(NonEmptyArr.semigroupK), summon(Arbitrary(NonEmptyArr(Int)))); // => undefined
 */
export function semigroupKLaws<F extends Kind>(semigroup: SemigroupK<F>): Law<Of<F>>[] {
  return associativityLaws(SemigroupK.at<F, number>(semigroup), "SemigroupK");
}

/**
 * Combining with `emptyK()` changes nothing. Includes `semigroupKLaws`.
 *
 * @example
 * await checkLaws(monoidKLaws(Arr.alternative), summon(Arbitrary(Arr(Int)))); // => undefined
 */
export function monoidKLaws<F extends Kind>(monoid: MonoidK<F>): Law<Of<F>>[] {
  return [...semigroupKLaws(monoid), ...identityLaws(MonoidK.at<F, number>(monoid), "MonoidK")];
}

/**
 * `map2` distributes over `combineK`, and `emptyK()` absorbs. Includes `applicativeLaws` and `monoidKLaws`.
 *
 * @example
 * await checkLaws(alternativeLaws(Option.alternative), summon(Arbitrary(Option(Int)))); // => undefined
 */
export function alternativeLaws<F extends Kind>(alternative: Alternative<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Alternative");
  const map2 = (fa: Of<F>, fb: Of<F>, f: (a: number, b: number) => number): Of<F> => alternative.map2(fa, fb, f);
  const or = (a: Of<F>, b: Of<F>): Of<F> => alternative.combineK<number>(a, b);
  return [
    ...applicativeLaws(alternative),
    ...monoidKLaws(alternative),
    law("empty absorbs", ["value", "fn"], (fb, f) => [
      map2(alternative.emptyK<number>(), fb, f),
      alternative.emptyK<number>(),
    ]),
    law("distributivity", ["value", "value", "value", "fn"], (a, b, c, f) => [
      map2(or(a, b), c, f),
      or(map2(a, c, f), map2(b, c, f)),
    ]),
  ];
}

/**
 * The second applicative is lawful, and has the same `pure` and `map` as the monad.
 *
 * @example
 * const tasks = summon(Arbitrary(Int)).map((n) => Task.pure(n));
 * await checkLaws(parallelLaws(Task.parallel), tasks, { observe: (task) => task.run() }); // => undefined
 */
export function parallelLaws<F extends Kind>({ monad, applicative }: Parallel<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Parallel");
  return [
    ...applicativeLaws(applicative),
    law("pure is the monad's", ["number"], (n) => [applicative.pure(n), monad.pure(n)]),
    law("map is the monad's", ["value", "fn"], (fa, f) => [
      applicative.map<number, number>(fa, f),
      monad.map<number, number>(fa, f),
    ]),
  ];
}
