import { deriveK, type FieldK, type PartK, type WholeK } from "../given/description/derive-k.js";
import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named, Skolem } from "../given/token/term.js";
import type { ComposeK, ConstK, IdK } from "../kind/combinators.js";
import type { ArrayK } from "../kind/containers.js";
import type { AnyEffect, Branches, KindsIn, OrBranches, ValuesIn } from "../data/values/branches.js";
import type { Accepted, GatheredBy, LeavesOpen, StatesErrors, Widest } from "../data/values/gather.js";
import type { Apply, ArgOf, CovariantKind, Kind } from "../kind/kind.js";
import { makeApplicative, type Applicative, type Concrete } from "./applicative.js";
import { complete } from "./dictionary.js";
import { bareFoldable, makeFoldable, type Foldable } from "./foldable.js";
import { bareFunctor, type Functor } from "./functor.js";
import { requireOperations } from "../support/operations.js";

/**
 * The plain signature of `traverse`: runs the effect `f` for each value, and gives an effect of the container of
 * results.
 */
export type Traverse<F extends Kind> = <G extends Kind, A, B>(
  applicative: Applicative<G>,
  fa: Apply<F, A>,
  f: (value: A) => Apply<G, B>,
) => Apply<G, Apply<F, B>>;

/**
 * The overload for a concrete `G`. `ArgOf` extracts the value's type from what `f` returns, which also works for types
 * with no `HasKind`, such as arrays.
 *
 * Cast boundary, by `any`: it is only a bound, since no other type fits a `G` of every
 * variance. No result has it.
 */
type TraverseKnown<F extends Kind> = <G extends Kind, A, Effect extends Apply<G, any>>(
  applicative: Applicative<G> & NoInfer<Concrete<G> & StatesErrors<G>>,
  fa: Apply<F, A>,
  f: (value: A) => Effect,
) => Apply<G, Apply<F, ArgOf<G, Effect>>>;

/** The overload for an applicative with no type arguments, such as `Either.monad()`. It infers the errors from `f`. */
type TraverseOpen<F extends Kind> = <G extends Kind, A, Effect extends AnyEffect>(
  applicative: Applicative<G> & NoInfer<LeavesOpen<G>>,
  fa: Apply<F, A>,
  f: (value: A) => OrBranches<NoInfer<Apply<G, unknown>>, Effect, Accepted<G>>,
) => Apply<GatheredBy<G, KindsIn<Branches<Effect>>>, Apply<F, ValuesIn<Effect>>>;

/** No call matches this overload. The compiler reports only the last of four, so this one supplies the message. */
// Cast boundary, by `any`: it is only in tests, which a `G` of any variance passes.
type TraverseExplained<F extends Kind> = <G extends Kind, A, Given>(
  applicative: Applicative<G>,
  fa: Apply<F, A>,
  f: [Given] extends [(value: never) => Apply<G, any>]
    ? Given & ((value: NoInfer<A>) => unknown)
    : [Given] extends [(value: never) => Apply<Widest<G>, any>]
      ? "a function whose errors and environment fit the applicative's type arguments"
      : "a function that returns an effect of the applicative that traverse was given",
) => Apply<G, Apply<F, unknown>>;

/**
 * The type of `traverse` in an instance. To write one, see `Traverse`.
 *
 * @inferred
 */
export type TraverseOverloads<F extends Kind> = TraverseKnown<F> & TraverseOpen<F> & Traverse<F> & TraverseExplained<F>;

/** A container that can run an effect for each value, and keep its shape. */
export interface Traversable<in out F extends Kind> extends Functor<F>, Foldable<F> {
  /**
   * Runs the effect `f` for each value in order, and gives an effect of the container of results. In a monad that can
   * fail, it stops calling `f` at the first failure.
   */
  readonly traverse: TraverseOverloads<F>;
}

export interface TraversableK extends Kind {
  readonly type: Traversable<Extract<this["arg"], Kind>>;
}

/**
 * What `Traversable.make` takes. `G` is bounded by `CovariantKind`, which holds of every applicative. That lets a
 * hand-written `traverse` return a `G<Circle>` where a `G<Circle | Square>` is expected.
 */
type MinimalTraversable<F extends Kind> = {
  readonly traverse: <G extends CovariantKind, A, B>(
    applicative: Applicative<G>,
    fa: Apply<F, A>,
    f: (value: A) => Apply<G, B>,
  ) => Apply<G, Apply<F, B>>;
} & Partial<Functor<F> & Foldable<F>>;

/** The applicative with no effect. To traverse with it is to map, in order. */
const identity: Applicative<IdK> = makeApplicative<IdK>({ pure: (value) => value, map2: (a, b, f) => f(a, b) });

export function makeTraversable<F extends Kind>(minimal: MinimalTraversable<F>): Traversable<F> {
  const { traverse, map } = complete<Functor<F> & MinimalTraversable<F>>(minimal, ["traverse"], {
    map: <A, B>(fa: Apply<F, A>, f: (value: A) => B) => minimal.traverse<IdK, A, B>(identity, fa, f),
  });
  const { reduce } = complete<Pick<Foldable<F>, "reduce">>(minimal, [], {
    reduce: <A, B>(fa: Apply<F, A>, step: (result: B, value: A) => B, result: B) => {
      traverse<IdK, A, B>(identity, fa, (value) => (result = step(result, value)));
      return result;
    },
  });
  // Cast boundary: the signatures of `traverse` differ only in how they find `B` and the errors.
  return complete(minimal as Partial<Traversable<F>>, ["traverse"], { ...makeFoldable<F>({ reduce }), map });
}

function sequence<F extends Kind, G extends Kind, A>(
  traversable: Traversable<F>,
  applicative: Applicative<G>,
  effects: Apply<F, Apply<G, A>>,
): Apply<G, Apply<F, A>> {
  requireOperations("traversable", traversable, "traverse");
  requireOperations("applicative", applicative, "traverseArray");
  return traversable.traverse<G, Apply<G, A>, A>(applicative, effects, (effect) => effect);
}

function composeTraversables<F extends Kind, G extends Kind>(
  outer: Traversable<F>,
  inner: Traversable<G>,
): Traversable<ComposeK<F, G>> {
  return makeTraversable<ComposeK<F, G>>({
    traverse: <H extends Kind, A, B>(
      applicative: Applicative<H>,
      fga: Apply<F, Apply<G, A>>,
      f: (value: A) => Apply<H, B>,
    ) =>
      outer.traverse<H, Apply<G, A>, Apply<G, B>>(applicative, fga, (ga) =>
        inner.traverse<H, A, B>(applicative, ga, f),
      ),
  });
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareTraversable = builtIn(
  typeConstructor("Traversable")
    .extends(bareFunctor, bareFoldable)
    .ofKind<TraversableK>()
    .with((Self) => [
      deriveK(Self, {
        item: makeTraversable<IdK>({ traverse: (_, value, f) => f(value) }),
        constant: makeTraversable<ConstK<Skolem<"constant">>>({
          traverse: (applicative, value) => applicative.pure(value),
        }),
        compose: composeTraversables,
        product: (fields, { make }) =>
          makeTraversable<WholeK>({
            traverse: <G extends Kind, A, B>(
              applicative: Applicative<G>,
              whole: Apply<WholeK, A>,
              f: (value: A) => Apply<G, B>,
            ) =>
              applicative.map<readonly Apply<PartK, B>[], Apply<WholeK, B>>(
                applicative.traverseArray<FieldK<TraversableK>, Apply<PartK, B>>(fields, ({ get, instance }) =>
                  instance.traverse<G, A, B>(applicative, get(whole), f),
                ),
                (parts) => make(parts),
              ),
          }),
        sum: (_, { caseOf }) =>
          makeTraversable<WholeK>({
            traverse: <G extends Kind, A, B>(
              applicative: Applicative<G>,
              whole: Apply<WholeK, A>,
              f: (value: A) => Apply<G, B>,
            ) => caseOf(whole).instance.traverse<G, A, B>(applicative, whole, f),
          }),
      }),
    ]),
);

export interface TraversableCompanion extends Named<typeof bareTraversable> {
  /** Builds an instance from `traverse`. `map` and the folds are derived from it, unless you give faster ones. */
  readonly make: <F extends Kind>(minimal: MinimalTraversable<F>) => Traversable<F>;
  /**
   * Turns a container of effects into an effect of the container: `traverse` with a function that changes nothing.
   *
   * @example
   * Traversable.sequence(Arr.traversable, Option.monad, [Option.some(1), Option.some(2)]); // => Some([ 1, 2 ])
   */
  readonly sequence: {
    // For an applicative that has no type arguments, such as `Either.monad()`: it gathers the errors of the effects.
    // Cast boundary, by `any`: it is only a bound, which a `G` of any variance fits.
    <F extends Kind, G extends Kind, Effects extends Apply<F, Apply<Accepted<G>, any>>>(
      traversable: Traversable<F> & NoInfer<Concrete<F>>,
      applicative: Applicative<G> & NoInfer<LeavesOpen<G>>,
      effects: Effects,
    ): Apply<
      GatheredBy<G, KindsIn<Extract<ArgOf<F, Effects>, AnyEffect>>>,
      Apply<F, ValuesIn<Extract<ArgOf<F, Effects>, AnyEffect>>>
    >;
    // For concrete kinds, `ArgOf` extracts the value's type. The last two are for kinds that are type parameters.
    // Cast boundary, by `any`: it is only a bound, which a `G` of any variance fits.
    <F extends Kind, G extends Kind, Effects extends Apply<F, Apply<G, any>>>(
      traversable: Traversable<F> & NoInfer<Concrete<F>>,
      applicative: Applicative<G> & NoInfer<Concrete<G>>,
      effects: Effects,
    ): Apply<G, Apply<F, ArgOf<G, ArgOf<F, Effects>>>>;
    <G extends Kind, A>(
      traversable: Traversable<ArrayK>,
      applicative: Applicative<G>,
      effects: readonly Apply<G, A>[],
    ): Apply<G, readonly A[]>;
    <F extends Kind, G extends Kind, A>(
      traversable: Traversable<F>,
      applicative: Applicative<G>,
      effects: Apply<F, Apply<G, A>>,
    ): Apply<G, Apply<F, A>>;
  };
  /** Traverses a container of containers as one. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Traversable<F>,
    inner: Traversable<G>,
  ) => Traversable<ComposeK<F, G>>;
}

export const Traversable: TraversableCompanion = /* @__PURE__ */ companion<
  TraversableCompanion,
  typeof bareTraversable
>(bareTraversable, {
  make: makeTraversable,
  // Cast boundary, by overload: the signatures differ from this function's only in how they infer `A` and the errors.
  sequence: sequence,
  compose: composeTraversables,
});
