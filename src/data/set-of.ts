import { MaybeGiven } from "../given/search/needs.js";
import { bareSetOf } from "../given/token/built-in.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { SetK } from "../kind/containers.js";
import { Eq } from "../typeclass/eq.js";
import { bareFoldable, makeFoldable, type Foldable } from "../typeclass/foldable.js";
import { Hash } from "../typeclass/hash.js";
import { bareMonoidK, MonoidK } from "../typeclass/monoid-k.js";
import { Monoid, monoidOfLists } from "../typeclass/monoid.js";
import { Ord } from "../typeclass/ord.js";
import { Show, showBy } from "../typeclass/show.js";
import { arrayTraversable } from "./instance/array-monad.js";
import { firstEqual, hashOrElse, unorderedHash, unorderedOrd } from "./instance/unordered.js";
import { varA } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";
import { requireOperations } from "../support/operations.js";

const show = <A>(item: Show<A>): Show<ReadonlySet<A>> =>
  showBy((set) => `Set(${Array.from(set, (value) => item.show(value)).join(", ")})`);

const monoidK = MonoidK.make<SetK>({ emptyK: () => new Set(), combineK: (a, b) => new Set([...a, ...b]) });

const monoid = <A>(): Monoid<ReadonlySet<A>> => MonoidK.at<SetK, A>(monoidK);

function monoidBy<A>(item: Hash<A>): Monoid<ReadonlySet<A>> {
  requireOperations("item", item, "hash", "equals");
  return monoidOfLists<ReadonlySet<A>>((sets) => new Set(sets.flatMap((set) => [...set]).map(firstEqual(item))));
}

const foldable = makeFoldable<SetK>({
  reduce: (set, step, initial) => arrayTraversable.reduce([...set], step, initial),
});

const facts: TypeFacts = { holds: "Set", writes: ["array"], contents: (items) => [items] };

const token = fillIn(bareSetOf, facts).with((Self) => [
  rule(Eq(Self(varA)), [Eq(varA), MaybeGiven(Hash(varA))], (eq, hash) => unorderedHash(hashOrElse(hash, eq))),
  rule(Hash(Self(varA)), [Hash(varA)], unorderedHash),
  rule(Ord(Self(varA)), [Ord(varA)], unorderedOrd),
  rule(Show(Self(varA)), [Show(varA)], show),
  rule(Monoid(Self(varA)), [MaybeGiven(Eq(varA)), MaybeGiven(Hash(varA))], (eq, hash) =>
    eq.tag === "some" ? monoidBy(hashOrElse(hash, eq.value)) : monoid(),
  ),
  given(bareMonoidK(Self), monoidK),
  given(bareFoldable(Self), foldable),
]);

export interface SetOfCompanion extends Named<typeof token> {
  /** Equal where the two hold the same items by `item`, in any order. */
  readonly eq: <A>(item: Hash<A>) => Eq<ReadonlySet<A>>;
  /** An order of sets that does not depend on the order in which their items were added. */
  readonly ord: <A>(item: Ord<A>) => Ord<ReadonlySet<A>>;
  /** Sets that hold equal items hash alike, in whatever order those were added. */
  readonly hash: <A>(item: Hash<A>) => Hash<ReadonlySet<A>>;
  /** Prints `Set(1, 2)`, in the order of insertion. */
  readonly show: <A>(item: Show<A>) => Show<ReadonlySet<A>>;
  /** Union by identity, as in a native `Set`: two equal objects both stay. For objects, use `monoidBy`. */
  readonly monoid: <A>() => Monoid<ReadonlySet<A>>;
  /** Union that keeps only the first of items that are equal by `item`, and so agrees with `eq`. */
  readonly monoidBy: <A>(item: Hash<A>) => Monoid<ReadonlySet<A>>;
  /** Union by identity, whatever the type of the items. */
  readonly monoidK: MonoidK<SetK>;
  /** Visits the items in the order of insertion. */
  readonly foldable: Foldable<SetK>;
}

/** A native `Set`. Comparison and union go by the items' `Hash`, or else their `Eq`. It has no `Functor`, since `map` may merge items. */
export const SetOf: SetOfCompanion = companion<SetOfCompanion, typeof token>(token, {
  eq: unorderedHash,
  ord: unorderedOrd,
  hash: unorderedHash,
  show,
  monoid,
  monoidBy,
  monoidK,
  foldable,
});
