import {
  bareNonEmptyArr,
  isNonEmpty,
  stillNonEmpty,
  type NonEmptyArr as NonEmptyValue,
  type NonEmptyArrK,
} from "./values/non-empty.js";
import { none, some, type Option } from "./values/option.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named, Segment } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import { wrongArgument } from "../support/arguments.js";
import type { Applicative } from "../typeclass/applicative.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { bareSemigroupK, SemigroupK } from "../typeclass/semigroup-k.js";
import { combineRange, Semigroup, semigroupBy } from "../typeclass/semigroup.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { arrayMonad, arrayTraversable } from "./instance/array-monad.js";
import { liftedGivens, type Lifted } from "./instance/container.js";
import { sequence } from "./instance/sequence.js";
import { varA } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";

/** An ordinary array that has a first item. */
export type NonEmptyArr<A> = NonEmptyValue<A>;

const lifted: Lifted<NonEmptyArrK> = sequence;

const concat = <A>(a: NonEmptyArr<A>, b: NonEmptyArr<A>): NonEmptyArr<A> => [...a, ...b];

const monad = makeMonad<NonEmptyArrK>({
  pure: (value) => [value],
  map: (items, f) => stillNonEmpty(arrayMonad.map(items, f)),
  flatMap: (items, f) => stillNonEmpty(arrayMonad.flatMap(items, f)),
  tailRecM: (start, f) => stillNonEmpty(arrayMonad.tailRecM(start, f)),
});

const traversable = makeTraversable<NonEmptyArrK>({
  traverse: <G extends Kind, A, B>(applicative: Applicative<G>, items: NonEmptyArr<A>, f: (value: A) => Apply<G, B>) =>
    applicative.map(arrayTraversable.traverse<G, A, B>(applicative, items, f), stillNonEmpty<B>),
});

const semigroupK = SemigroupK.make<NonEmptyArrK>({ combineK: concat });

const semigroup = <A>(): Semigroup<NonEmptyArr<A>> => semigroupBy(concat<A>);

const facts: TypeFacts = { holds: "array", writes: ["array"], least: 1, contents: (items) => [items] };

const token = fillIn(bareNonEmptyArr, facts).with((Self) => [
  ...liftedGivens(Self, lifted),
  rule(Semigroup(Self(varA)), [], semigroup),
  given(bareMonad(Self), monad),
  given(bareSemigroupK(Self), semigroupK),
  given(bareTraversable(Self), traversable),
]);

export interface NonEmptyArrCompanion extends Named<typeof token>, Lifted<NonEmptyArrK>, Segment<"[]"> {
  /** The same array, or `None` if it is empty. */
  readonly from: <A>(items: readonly A[]) => Option<NonEmptyArr<A>>;
  /** Needs no `empty`, since there is always an item. */
  readonly combineAll: <A>(semigroup: Semigroup<A>, items: NonEmptyArr<NoInfer<A>>) => A;
  /** Joins two arrays. There is no monoid, since its `empty` would have no item. */
  readonly semigroup: <A>() => Semigroup<NonEmptyArr<A>>;
  /** `flatMap` tries every combination of items, in order, so its result has an item too. */
  readonly monad: Monad<NonEmptyArrK>;
  /** Joins two arrays, whatever the type of their items. */
  readonly semigroupK: SemigroupK<NonEmptyArrK>;
  /** Runs an effect for each item, from first to last. The result is still known to have an item. */
  readonly traversable: Traversable<NonEmptyArrK>;
}

export const NonEmptyArr: NonEmptyArrCompanion = companion<NonEmptyArrCompanion, typeof token>(token, {
  from: (items) => (isNonEmpty(items) ? some(items) : none),
  combineAll(by, items) {
    if (!isNonEmpty(items)) throw wrongArgument("items", "an array with an item", items);
    return combineRange(by, items, 0, items.length);
  },
  ...lifted,
  semigroup,
  monad,
  semigroupK,
  traversable,
});
