// The laws of the classes of constructors with an input and an output. Each is tried on steps from number to number.
import type { Apply2, Kind2 } from "../kind/kind2.js";
import type { Arrow } from "../extra-typeclass/arrow.js";
import type { Category } from "../extra-typeclass/category.js";
import type { Profunctor } from "../extra-typeclass/profunctor.js";
import { lawsOf, type Law } from "./law.js";

type Numeric<F extends Kind2> = Apply2<F, number, number>;
type Fn = (...args: number[]) => number;
type Two = readonly [number, number];

const same = (n: number): number => n;

/**
 * As `functorLaws`, for both ends of `dimap`. `lmap` and `rmap` agree with it.
 *
 * @example
 * const adders = summon(Arbitrary(Int)).map((n) => (m: number) => m + n);
 * await checkLaws(profunctorLaws(summon(Profunctor(Fn))), adders, { observe: (f) => f(1) }); // => undefined
 */
export function profunctorLaws<F extends Kind2>(profunctor: Profunctor<F>): Law<Apply2<F, number, number>>[] {
  const law = lawsOf<Numeric<F>>("Profunctor");
  const dimap = (fab: Numeric<F>, before: Fn, after: Fn): Numeric<F> =>
    profunctor.dimap<number, number, number, number>(fab, before, after);
  return [
    law("identity", ["value"], (fab) => [dimap(fab, same, same), fab]),
    law("composition", ["value", "fn", "fn", "fn", "fn"], (fab, f, g, h, i) => [
      dimap(dimap(fab, f, g), h, i),
      dimap(
        fab,
        (n) => f(h(n)),
        (n) => i(g(n)),
      ),
    ]),
    law("lmap and rmap agree with dimap", ["value", "fn", "fn"], (fab, f, g) => [
      profunctor.rmap<number, number, number>(profunctor.lmap<number, number, number>(fab, f), g),
      dimap(fab, f, g),
    ]),
  ];
}

/**
 * `compose` is associative, and composing with `id()` changes nothing.
 *
 * @example
 * const adders = summon(Arbitrary(Int)).map((n) => (m: number) => m + n);
 * await checkLaws(categoryLaws(summon(Category(Fn))), adders, { observe: (f) => f(1) }); // => undefined
 */
export function categoryLaws<F extends Kind2>(category: Category<F>): Law<Apply2<F, number, number>>[] {
  const law = lawsOf<Numeric<F>>("Category");
  const compose = (f: Numeric<F>, g: Numeric<F>): Numeric<F> => category.compose<number, number, number>(f, g);
  return [
    law("left identity", ["value"], (f) => [compose(category.id<number>(), f), f]),
    law("right identity", ["value"], (f) => [compose(f, category.id<number>()), f]),
    law("associativity", ["value", "value", "value"], (f, g, h) => [
      compose(compose(f, g), h),
      compose(f, compose(g, h)),
    ]),
    law("andThen agrees with compose", ["value", "value"], (f, g) => [
      category.andThen<number, number, number>(f, g),
      compose(g, f),
    ]),
  ];
}

/**
 * `lift` and `first` keep composition, and `first` leaves the second half alone. Includes `categoryLaws` and
 * `profunctorLaws`.
 *
 * @example
 * const adders = summon(Arbitrary(Int)).map((n) => (m: number) => m + n);
 * await checkLaws(arrowLaws(summon(Arrow(Fn))), adders, { observe: (f) => f(1) }); // => undefined
 */
export function arrowLaws<F extends Kind2>(arrow: Arrow<F>): Law<Apply2<F, number, number>>[] {
  const law = lawsOf<Numeric<F>>("Arrow");
  type Paired = Apply2<F, Two, Two>;
  const lift = (f: Fn): Numeric<F> => arrow.lift<number, number>(f);
  const chain = (f: Numeric<F>, g: Numeric<F>): Numeric<F> => arrow.andThen<number, number, number>(f, g);
  const liftPairs = (f: (pair: Two) => Two): Paired => arrow.lift<Two, Two>(f);
  const chainPairs = (f: Paired, g: Paired): Paired => arrow.andThen<Two, Two, Two>(f, g);
  const first = (f: Numeric<F>): Paired => arrow.first<number, number, number>(f);
  const second = (f: Numeric<F>): Paired => arrow.second<number, number, number>(f);
  const swap = (): Paired => liftPairs(([a, b]) => [b, a]);
  /** Puts plain functions around a step. It does not use `dimap`, which is under test. */
  const between = <In, Out>(before: (n: number) => In, step: Apply2<F, In, Out>, after: (out: Out) => number) =>
    arrow.andThen<number, Out, number>(arrow.andThen<number, In, Out>(arrow.lift(before), step), arrow.lift(after));
  /** A step on pairs as one on numbers, so that two can be compared. `mix` makes the second half, and joins the two. */
  const onNumbers = (step: Paired, mix: Fn): Numeric<F> =>
    between<Two, Two>(
      (n) => [n, mix(n)],
      step,
      ([a, b]) => mix(a, b),
    );
  const onPairs = (mix: Fn, left: Paired, right: Paired) => [onNumbers(left, mix), onNumbers(right, mix)] as const;
  return [
    ...categoryLaws(arrow),
    ...profunctorLaws(arrow),
    law("lift keeps identity", [], () => [lift(same), arrow.id<number>()]),
    law("lift keeps composition", ["fn", "fn"], (f, g) => [lift((n) => g(f(n))), chain(lift(f), lift(g))]),
    law("dimap agrees with lift", ["value", "fn", "fn"], (step, f, g) => [
      arrow.dimap<number, number, number, number>(step, f, g),
      between<number, number>(f, step, g),
    ]),
    law("first of a lifted function", ["fn", "fn"], (f, mix) =>
      onPairs(
        mix,
        first(lift(f)),
        liftPairs(([a, b]) => [f(a), b]),
      ),
    ),
    law("first keeps composition", ["value", "value", "fn"], (f, g, mix) =>
      onPairs(mix, first(chain(f, g)), chainPairs(first(f), first(g))),
    ),
    law("first leaves the second half alone", ["value", "fn", "fn"], (step, f, mix) => {
      const other = liftPairs(([a, b]) => [a, f(b)]);
      return onPairs(mix, chainPairs(first(step), other), chainPairs(other, first(step)));
    }),
    law("first runs the step on the first half", ["value", "fn"], (step, f) => [
      between<Two, Two>(
        (n) => [n, f(n)],
        first(step),
        ([a]) => a,
      ),
      step,
    ]),
    law("first twice is first once", ["value", "fn"], (step, mix) => {
      type Nested = readonly [Two, number];
      type Flat = readonly [number, Two];
      return [
        between<Nested, Nested>(
          (n) => [[n, mix(n)], mix(n, n)],
          arrow.first<Two, Two, number>(first(step)),
          ([[a, b], c]) => mix(a, b, c),
        ),
        between<Flat, Flat>(
          (n) => [n, [mix(n), mix(n, n)]],
          arrow.first<number, number, Two>(step),
          ([a, [b, c]]) => mix(a, b, c),
        ),
      ];
    }),
    law("second agrees with first", ["value", "fn"], (step, mix) =>
      onPairs(mix, second(step), chainPairs(chainPairs(swap(), first(step)), swap())),
    ),
    law("split agrees with first and second", ["value", "value", "fn"], (f, g, mix) =>
      onPairs(mix, arrow.split<number, number, number, number>(f, g), chainPairs(first(f), second(g))),
    ),
    law("merge agrees with split", ["value", "value", "fn"], (f, g, mix) => [
      between<number, Two>(same, arrow.merge<number, number, number>(f, g), ([a, b]) => mix(a, b)),
      between<Two, Two>(
        (n) => [n, n],
        arrow.split<number, number, number, number>(f, g),
        ([a, b]) => mix(a, b),
      ),
    ]),
  ];
}
