import { Arr } from "../data/arr.js";
import { Const } from "../data/const.js";
import { Id } from "../data/id.js";
import { State } from "../data/state.js";
import type { StateK } from "../data/state.js";
import type { ComposeK, ConstK, IdK } from "../kind/combinators.js";
import type { Kind } from "../kind/kind.js";
import type { Reducible } from "../extra-typeclass/reducible.js";
import type { TraversableWithIndex } from "../extra-typeclass/traversable-with-index.js";
import { Applicative } from "../typeclass/applicative.js";
import type { Foldable } from "../typeclass/foldable.js";
import type { Traversable, Traverse } from "../typeclass/traversable.js";
import { functorLaws, type Of } from "./functor-laws.js";
import { lawsOf, type Law } from "./law.js";
import { sameShape } from "./same-shape.js";

const sameNumbers = (a: readonly number[], b: readonly number[]): boolean => a.join() === b.join();

/**
 * `toArray` and `foldMap` visit the values in the order of `reduce`.
 *
 * @example
 * await checkLaws(foldableLaws(SetOf.foldable), summon(Arbitrary(SetOf(Int)))); // => undefined
 */
export function foldableLaws<F extends Kind>(foldable: Foldable<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Foldable");
  const items = (fa: Of<F>): readonly number[] =>
    foldable.reduce<number, readonly number[]>(fa, (sofar, n) => [...sofar, n], []);
  return [
    law("toArray agrees with reduce", ["value"], (fa) => sameNumbers(foldable.toArray<number>(fa), items(fa))),
    law("foldMap agrees with reduce", ["value"], (fa) =>
      sameNumbers(
        foldable.foldMap<number, readonly number[]>(Arr.monoid(), fa, (n) => [n]),
        items(fa),
      ),
    ),
  ];
}

/**
 * Each fold with no initial value agrees with `reduce`. Includes `foldableLaws`.
 *
 * @example
 * const laws = reducibleLaws(summon(Reducible(NonEmptyArr)));
 * await checkLaws(laws, summon(Arbitrary(NonEmptyArr(Int)))); // => undefined
 */
export function reducibleLaws<F extends Kind>(reducible: Reducible<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Reducible");
  const visits = (fa: Of<F>, seen: readonly number[]): boolean => sameNumbers(seen, reducible.toArray<number>(fa));
  return [
    ...foldableLaws(reducible),
    law("reduceLeftTo agrees with reduce", ["value"], (fa) =>
      visits(
        fa,
        reducible.reduceLeftTo<number, readonly number[]>(
          fa,
          (n) => [n],
          (sofar, n) => [...sofar, n],
        ),
      ),
    ),
    law(
      "reduceLeft agrees with reduce",
      ["value", "fn"],
      (fa, f) =>
        reducible.reduceLeft<number>(fa, (a, b) => f(a, b)) === reducible.toArray<number>(fa).reduce((a, b) => f(a, b)),
    ),
    law("reduceMap agrees with reduce", ["value"], (fa) =>
      visits(
        fa,
        reducible.reduceMap<number, readonly number[]>(Arr.monoid(), fa, (n) => [n]),
      ),
    ),
    law("toNonEmptyArr agrees with reduce", ["value"], (fa) => visits(fa, reducible.toNonEmptyArr<number>(fa))),
  ];
}

/**
 * `traverse` keeps the shape, and visits each value once, in order. Includes `functorLaws` and `foldableLaws`.
 *
 * @example
 * await checkLaws(traversableLaws(Option.traversable), summon(Arbitrary(Option(Int)))); // => undefined
 */
export function traversableLaws<F extends Kind>(traversable: Traversable<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Traversable");
  const traverse: Traverse<F> = (applicative, fa, f) => traversable.traverse(applicative, fa, f);
  const counting = State.monad<number>();
  /** Makes each value depend on those before it. */
  const running = (f: (...args: number[]) => number) => (n: number) =>
    State.from((sofar: number) => [f(sofar, n), f(sofar, n)]);
  return [
    ...functorLaws(traversable),
    ...foldableLaws(traversable),
    law("with no effect, it is map", ["value", "fn"], (fa, f) => [
      traverse<IdK, number, number>(Id.monad, fa, f),
      traversable.map<number, number>(fa, f),
    ]),
    law("it visits in the order of reduce", ["value"], (fa) =>
      sameNumbers(
        traverse<ConstK<readonly number[]>, number, number>(Const.applicative(Arr.monoid()), fa, (n) => [n]),
        traversable.toArray<number>(fa),
      ),
    ),
    law("two traversals fuse into one", ["value", "fn", "fn"], (fa, f, g) => {
      const inTurn = (source: Of<F>, step: typeof f): Of<F> =>
        traverse<StateK<number>, number, number>(counting, source, running(step)).run(0)[1];
      type Twice = ComposeK<StateK<number>, StateK<number>>;
      const fused = traverse<Twice, number, number>(Applicative.compose(counting, counting), fa, (n) =>
        running(f)(n).map(running(g)),
      );
      return [inTurn(inTurn(fa, f), g), fused.run(0)[1].run(0)[1]];
    }),
  ];
}

/**
 * Every operation sees the same index for a value, and `map` keeps it. Includes `traversableLaws`.
 *
 * @example
 * const laws = traversableWithIndexLaws(summon(TraversableWithIndex(Arr, Num)));
 * await checkLaws(laws, summon(Arbitrary(Arr(Int)))); // => undefined
 */
export function traversableWithIndexLaws<F extends Kind, Index>(indexed: TraversableWithIndex<F, Index>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("TraversableWithIndex");
  type Entry = readonly [number, Index];
  const entries = (fa: Of<F>): readonly Entry[] =>
    indexed.traverseWithIndex<ConstK<readonly Entry[]>, number, number>(
      Const.applicative(Arr.monoid()),
      fa,
      (n, index) => [[n, index]],
    );
  const indices = (fa: Of<F>): Index[] => entries(fa).map(([, index]) => index);
  return [
    ...traversableLaws(indexed),
    law("without the index, it is traverse", ["value", "fn"], (fa, f) => {
      const step = (n: number) => State.from((sofar: number) => [f(sofar, n), f(sofar, n)]);
      return [
        indexed.traverseWithIndex<StateK<number>, number, number>(State.monad<number>(), fa, step).run(0)[1],
        indexed.traverse<StateK<number>, number, number>(State.monad<number>(), fa, step).run(0)[1],
      ];
    }),
    law("map keeps the indices", ["value", "fn"], (fa, f) =>
      sameShape(indices(indexed.map<number, number>(fa, f)), indices(fa)),
    ),
    law("mapWithIndex agrees with traverseWithIndex", ["value"], (fa) =>
      sameShape(indexed.toArray<Entry>(indexed.mapWithIndex<number, Entry>(fa, (n, index) => [n, index])), entries(fa)),
    ),
    law("reduceWithIndex agrees with traverseWithIndex", ["value"], (fa) =>
      sameShape(
        indexed.reduceWithIndex<number, readonly Entry[]>(fa, (sofar, n, index) => [...sofar, [n, index]], []),
        entries(fa),
      ),
    ),
  ];
}
