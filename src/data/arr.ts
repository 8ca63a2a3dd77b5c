import { bareArr } from "../given/token/built-in.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named, Segment } from "../given/token/term.js";
import type { ArrayK } from "../kind/containers.js";
import { bareAlternative, makeAlternative, type Alternative } from "../typeclass/alternative.js";
import { bareFilterable, makeFilterable, type Filterable } from "../typeclass/filterable.js";
import { bareMonad, type Monad } from "../typeclass/monad.js";
import { Monoid, monoidOf } from "../typeclass/monoid.js";
import { bareTraversable, type Traversable } from "../typeclass/traversable.js";
import { arrayMonad, arrayTraversable } from "./instance/array-monad.js";
import { liftedGivens, type Lifted } from "./instance/container.js";
import { sequence } from "./instance/sequence.js";
import { varA } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";

const EMPTY: readonly never[] = Object.freeze([]);

function monoid<A>(): Monoid<readonly A[]> {
  return monoidOf<readonly A[]>(EMPTY, (a, b) => a.concat(b));
}

const alternative = makeAlternative<ArrayK>({ ...arrayMonad, emptyK: () => EMPTY, combineK: (a, b) => a.concat(b) });

const filterable = makeFilterable<ArrayK>({
  filterMap: (items, f) =>
    arrayMonad.flatMap(items, (item) => {
      const kept = f(item);
      return kept.tag === "some" ? [kept.value] : EMPTY;
    }),
});

const facts: TypeFacts = { holds: "array", writes: ["array"], least: 0, contents: (items) => [items] };

const token = fillIn(bareArr, facts).with((Self) => [
  ...liftedGivens(Self, sequence),
  rule(Monoid(Self(varA)), [], monoid),
  given(bareMonad(Self), arrayMonad),
  given(bareAlternative(Self), alternative),
  given(bareTraversable(Self), arrayTraversable),
  given(bareFilterable(Self), filterable),
]);

export interface ArrCompanion extends Named<typeof token>, Lifted<ArrayK>, Segment<"[]"> {
  /** Concatenation. Its `empty` is one frozen array. */
  readonly monoid: <A>() => Monoid<readonly A[]>;
  /** `flatMap` tries every combination of items, in order. */
  readonly monad: Monad<ArrayK>;
  /** `combineK` joins two arrays, and `emptyK` is `[]`. */
  readonly alternative: Alternative<ArrayK>;
  /** Runs an effect for each item, from first to last, and gathers the results in an array. */
  readonly traversable: Traversable<ArrayK>;
  /** Drops items, and keeps the order of the rest. */
  readonly filterable: Filterable<ArrayK>;
}

/** The token and the instances of `readonly A[]`. */
export const Arr: ArrCompanion = companion<ArrCompanion, typeof token>(token, {
  ...sequence,
  monoid,
  monad: arrayMonad,
  alternative,
  traversable: arrayTraversable,
  filterable,
});
