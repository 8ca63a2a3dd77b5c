import { Id } from "../data/id.js";
import { bareNonEmptyArr, type NonEmptyArr, type NonEmptyArrK } from "../data/values/non-empty.js";
import type { ComposeK, IdK } from "../kind/combinators.js";
import type { PairK } from "../kind/containers.js";
import type { Apply, Kind } from "../kind/kind.js";
import { wrongArgument } from "../support/arguments.js";
import { barePair } from "../given/token/built-in.js";
import { builder } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { varA } from "../given/token/variables.js";
import { complete, type Minimal } from "../typeclass/dictionary.js";
import { bareFoldable, makeFoldable, type Foldable } from "../typeclass/foldable.js";
import { combineRange, type Semigroup } from "../typeclass/semigroup.js";

/** A foldable container that is never empty, so a fold needs no initial value. */
export interface Reducible<in out F extends Kind> extends Foldable<F> {
  /** A fold whose initial result is `first(firstValue)`. `step` adds each later value. */
  readonly reduceLeftTo: <A, B>(fa: Apply<F, A>, first: (value: A) => B, step: (result: B, value: A) => B) => B;
  /** A fold whose initial result is the first value, as `Array.prototype.reduce` with one argument. */
  readonly reduceLeft: <A>(fa: Apply<F, A>, step: (result: A, value: A) => A) => A;
  /** As `foldMap`, with a semigroup in place of a monoid. */
  readonly reduceMap: <A, B>(semigroup: Semigroup<B>, fa: Apply<F, A>, f: (value: A) => NoInfer<B>) => B;
  /** The values in order, in an array whose type says that it has a first item. */
  readonly toNonEmptyArr: <A>(fa: Apply<F, A>) => NonEmptyArr<A>;
}

export interface ReducibleK extends Kind {
  readonly type: Reducible<Extract<this["arg"], Kind>>;
}

function make<F extends Kind>(minimal: Minimal<Reducible<F>, "reduceLeftTo">): Reducible<F> {
  const whole: Reducible<F> = complete(minimal, ["reduceLeftTo"], {
    ...makeFoldable<F>({
      reduce: <A, B>(fa: Apply<F, A>, step: (result: B, value: A) => B, initial: B) =>
        whole.reduceLeftTo<A, B>(fa, (value) => step(initial, value), step),
    }),
    reduceLeft: <A>(fa: Apply<F, A>, step: (result: A, value: A) => A) =>
      whole.reduceLeftTo<A, A>(fa, (value) => value, step),
    reduceMap<A, B>(semigroup: Semigroup<B>, fa: Apply<F, A>, f: (value: A) => B) {
      const results = whole.toNonEmptyArr<A>(fa).map((value) => f(value));
      return combineRange(semigroup, results, 0, results.length);
    },
    toNonEmptyArr: <A>(fa: Apply<F, A>) =>
      whole.reduceLeftTo<A, [A, ...A[]]>(
        fa,
        (value) => [value],
        (items, value) => (items.push(value), items),
      ),
  });
  return whole;
}

const id = make<IdK>({ reduceLeftTo: (value, first) => first(value) });

const nonEmptyArr = make<NonEmptyArrK>({
  reduceLeftTo(items, first, step) {
    if (!(items.length > 0)) throw wrongArgument("fa", "an array with an item", items);
    let result = first(items[0]);
    for (let at = 1; at < items.length; at++) result = step(result, items[at]!);
    return result;
  },
});

const pair = <First>(): Reducible<PairK<First>> =>
  make<PairK<First>>({ reduceLeftTo: ([, value], first) => first(value) });

const token = builder("<Reducible>")
  .extends(bareFoldable)
  .ofKind<ReducibleK>()
  .with((Self) => [
    given(Self(Id), id),
    given(Self(bareNonEmptyArr), nonEmptyArr),
    rule(Self(barePair(varA)), [], pair),
  ]);

export interface ReducibleCompanion extends Named<typeof token> {
  /** Builds an instance from `reduceLeftTo`, and derives the other folds. */
  readonly make: <F extends Kind>(minimal: Minimal<Reducible<F>, "reduceLeftTo">) => Reducible<F>;
  /** Folds through two layers, such as a non-empty array of pairs. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Reducible<F>,
    inner: Reducible<G>,
  ) => Reducible<ComposeK<F, G>>;
}

/**
 * The typeclass for folding a container that is never empty. It has instances for `NonEmptyArr`, `Pair` and `Id`.
 *
 * @example
 * summon(Reducible(NonEmptyArr)).reduceLeft([3, 9, 4], Math.max); // => 9
 */
export const Reducible: ReducibleCompanion = companion<ReducibleCompanion, typeof token>(token, {
  make,
  compose: <F extends Kind, G extends Kind>(outer: Reducible<F>, inner: Reducible<G>) =>
    make<ComposeK<F, G>>({
      reduceLeftTo: <A, B>(fga: Apply<F, Apply<G, A>>, first: (value: A) => B, step: (result: B, value: A) => B) =>
        outer.reduceLeftTo<Apply<G, A>, B>(
          fga,
          (ga) => inner.reduceLeftTo<A, B>(ga, first, step),
          (result, ga) => inner.reduce<A, B>(ga, step, result),
        ),
    }),
});
