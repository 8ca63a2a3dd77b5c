import { Id } from "../data/id.js";
import type { AnyEffect, Branches, KindsIn, OrBranches, ValuesIn } from "../data/values/branches.js";
import type { Accepted, GatheredBy, LeavesOpen } from "../data/values/gather.js";
import { bareNonEmptyArr, stillNonEmpty, type NonEmptyArrK } from "../data/values/non-empty.js";
import type { IdK } from "../kind/combinators.js";
import type { ArrayK, DictK, NativeMapK } from "../kind/containers.js";
import type { Apply, ArgOf, CovariantKind, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import { bareArr, bareDict, bareMapOf, bareNum, bareStr } from "../given/token/built-in.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { varA } from "../given/token/variables.js";
import type { Applicative, Concrete } from "../typeclass/applicative.js";
import { complete } from "../typeclass/dictionary.js";
import type { Foldable } from "../typeclass/foldable.js";
import type { Functor } from "../typeclass/functor.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { requireOperations } from "../support/operations.js";

type TraverseWithIndex<F extends Kind, Index> = <G extends Kind, A, B>(
  applicative: Applicative<G>,
  fa: Apply<F, A>,
  f: (value: A, index: Index) => Apply<G, B>,
) => Apply<G, Apply<F, B>>;

/**
 * The overload for a concrete `G`, as `TraverseKnown` is for `traverse`.
 * Cast boundary, by `any`: it is only a bound, since no other type fits a `G` of every variance. No result has it.
 */
type TraverseKnownWithIndex<F extends Kind, Index> = <G extends Kind, A, Effect extends Apply<G, any>>(
  applicative: Applicative<G> & NoInfer<Concrete<G>>,
  fa: Apply<F, A>,
  f: (value: A, index: Index) => Effect,
) => Apply<G, Apply<F, ArgOf<G, Effect>>>;

/** The overload for an applicative with no type arguments, such as `Either.monad()`. It infers the errors from `f`. */
type TraverseOpenWithIndex<F extends Kind, Index> = <G extends Kind, A, Effect extends AnyEffect>(
  applicative: Applicative<G> & NoInfer<LeavesOpen<G>>,
  fa: Apply<F, A>,
  f: (value: A, index: Index) => OrBranches<NoInfer<Apply<G, unknown>>, Effect, Accepted<G>>,
) => Apply<GatheredBy<G, KindsIn<Branches<Effect>>>, Apply<F, ValuesIn<Effect>>>;

/** A traversable container that tells where each value is: its position in an array, or its key in a map. */
export interface TraversableWithIndex<in out F extends Kind, in out Index> extends Traversable<F> {
  /** As `traverse`, and `f` also gets each value's index. */
  readonly traverseWithIndex: TraverseOpenWithIndex<F, Index> &
    TraverseKnownWithIndex<F, Index> &
    TraverseWithIndex<F, Index>;
  /** As `map`, and `f` also gets each value's position or key. */
  readonly mapWithIndex: <A, B>(fa: Apply<F, A>, f: (value: A, index: Index) => B) => Apply<F, B>;
  /** As `reduce`, and `step` also gets each value's position or key. */
  readonly reduceWithIndex: <A, B>(fa: Apply<F, A>, step: (result: B, value: A, index: Index) => B, initial: B) => B;
}

export interface TraversableWithIndexK extends Kind2 {
  readonly type: TraversableWithIndex<Extract<this["arg1"], Kind>, this["arg2"]>;
}

type MinimalWithIndex<F extends Kind, Index> = {
  // `MinimalTraversable` says why `G` is bounded by `CovariantKind`.
  readonly traverseWithIndex: <G extends CovariantKind, A, B>(
    applicative: Applicative<G>,
    fa: Apply<F, A>,
    f: (value: A, index: Index) => Apply<G, B>,
  ) => Apply<G, Apply<F, B>>;
} & Partial<Functor<F> & Foldable<F> & Pick<TraversableWithIndex<F, Index>, "mapWithIndex" | "reduceWithIndex">>;

function make<F extends Kind, Index>(minimal: MinimalWithIndex<F, Index>): TraversableWithIndex<F, Index> {
  // Cast boundary: the signatures of `traverseWithIndex` differ only in how they find `B` and the errors.
  return complete(minimal as Partial<TraversableWithIndex<F, Index>>, ["traverseWithIndex"], {
    ...makeTraversable<F>({
      traverse: <G extends CovariantKind, A, B>(
        applicative: Applicative<G>,
        fa: Apply<F, A>,
        f: (value: A) => Apply<G, B>,
      ) => minimal.traverseWithIndex<G, A, B>(applicative, fa, (value) => f(value)),
    }),
    mapWithIndex: <A, B>(fa: Apply<F, A>, f: (value: A, index: Index) => B) =>
      minimal.traverseWithIndex<IdK, A, B>(Id.monad, fa, f),
    reduceWithIndex<A, B>(fa: Apply<F, A>, step: (result: B, value: A, index: Index) => B, result: B) {
      minimal.traverseWithIndex<IdK, A, B>(Id.monad, fa, (value, index) => (result = step(result, value, index)));
      return result;
    },
  });
}

/** The instance for a container that is taken apart into entries, and put together from the same keys. */
function ofEntries<F extends Kind, Index>(
  entriesOf: <A>(container: Apply<F, A>) => Iterable<readonly [Index, A]>,
  rebuild: <B>(values: readonly B[], keys: readonly Index[]) => Apply<F, B>,
): TraversableWithIndex<F, Index> {
  return make<F, Index>({
    traverseWithIndex<G extends Kind, A, B>(
      applicative: Applicative<G>,
      container: Apply<F, A>,
      f: (value: A, index: Index) => Apply<G, B>,
    ) {
      const entries = [...entriesOf<A>(container)];
      const keys = entries.map(([key]) => key);
      const results = applicative.traverseArray<readonly [Index, A], B>(entries, ([key, value]) => f(value, key));
      return applicative.map<readonly B[], Apply<F, B>>(results, (values) => rebuild(values, keys));
    },
  });
}

function byPosition<F extends Kind>(traversable: Traversable<F>): TraversableWithIndex<F, number> {
  requireOperations("traversable", traversable, "traverse");
  return make<F, number>({
    traverseWithIndex<G extends Kind, A, B>(
      applicative: Applicative<G>,
      fa: Apply<F, A>,
      f: (value: A, index: number) => Apply<G, B>,
    ) {
      // Numbered first, since an effect may call `f` late, or more than once for a value.
      let count = 0;
      const numbered = traversable.traverse<IdK, A, readonly [A, number]>(Id.monad, fa, (value) => [value, count++]);
      return traversable.traverse<G, readonly [A, number], B>(applicative, numbered, ([value, at]) => f(value, at));
    },
  });
}

const arr = ofEntries<ArrayK, number>(
  (items) => items.entries(),
  (values) => values,
);

const nonEmptyArr = ofEntries<NonEmptyArrK, number>((items) => items.entries(), stillNonEmpty);

// `Object.fromEntries` defines each field, so `__proto__` is an ordinary name.
const dict = ofEntries<DictK, string>(
  (record) => Object.entries(record),
  (values, keys) => Object.fromEntries(values.map((value, at) => [keys[at]!, value])),
);

const mapOf = <Key>(): TraversableWithIndex<NativeMapK<Key>, Key> =>
  ofEntries<NativeMapK<Key>, Key>(
    (map) => map,
    (values, keys) => new Map(values.map((value, at) => [keys[at]!, value])),
  );

const token = builder("<TraversableWithIndex>")
  .extends(bareTraversable)
  .ofKindAndType<TraversableWithIndexK>()
  .with((Self) => [
    given(Self(bareArr, bareNum), arr),
    given(Self(bareNonEmptyArr, bareNum), nonEmptyArr),
    given(Self(bareDict, bareStr), dict),
    rule(Self(bareMapOf(varA), varA), [], mapOf),
  ]);

export interface TraversableWithIndexCompanion extends Named<typeof token> {
  /** Builds an instance from `traverseWithIndex`, and derives the other operations. */
  readonly make: <F extends Kind, Index>(minimal: MinimalWithIndex<F, Index>) => TraversableWithIndex<F, Index>;
  /** Numbers the values of any traversable container from 0, in the order in which it visits them. */
  readonly byPosition: <F extends Kind>(traversable: Traversable<F>) => TraversableWithIndex<F, number>;
}

/**
 * The typeclass for mapping and traversing with each index. It has instances for `Arr` and `NonEmptyArr` by position,
 * and for `Dict` and `MapOf` by key. Its second argument is the index's type: pass `hole`, and the search infers it.
 *
 * @example
 * summon(TraversableWithIndex(Dict, hole)).mapWithIndex({ tea: 2 }, (n, item) => `${n} ${item}`); // => { tea: '2 tea' }
 */
export const TraversableWithIndex: TraversableWithIndexCompanion = companion<
  TraversableWithIndexCompanion,
  typeof token
>(token, { make, byPosition });
