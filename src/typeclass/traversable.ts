import { typeConstructor } from "../token/constructor.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { ComposeK, IdK } from "../kind/combinators.js";
import type { ArrayK } from "../kind/containers.js";
import type { Branches, KindsIn, OrBranches, Typed, ValuesIn } from "../data/branches.js";
import type { Accepted, GatheredBy, LeavesOpen, StatesErrors, Widest } from "../data/gather.js";
import type { Apply, ArgOf, CovariantKind, Kind } from "../kind/kind.js";
import { makeApplicative, type Applicative, type Concrete } from "./applicative.js";
import { complete, requireOperations } from "./dictionary.js";
import { bareFoldable, makeFoldable, type Foldable } from "./foldable.js";
import { bareFunctor, type Functor } from "./functor.js";

/** The one operation that makes a container traversable. */
export type Traverse<F extends Kind> = <G extends Kind, A, B>(
  applicative: Applicative<G>,
  fa: Apply<F, A>,
  f: (value: A) => Apply<G, B>,
) => Apply<G, Apply<F, B>>;

/** For a known `G`. It reads `B` back from what `f` returns, which works for arrays and other built-in types too. */
type TraverseKnown<F extends Kind> = <G extends Kind, A, Effect extends Apply<G, any>>(
  applicative: Applicative<G> & NoInfer<Concrete<G> & StatesErrors<G>>,
  fa: Apply<F, A>,
  f: (value: A) => Effect,
) => Apply<G, Apply<F, ArgOf<G, Effect>>>;

/** For an applicative that has no type arguments, such as `Either.monad()`: it gathers the errors of `f`. */
type TraverseOpen<F extends Kind> = <G extends Kind, A, Effect extends Typed>(
  applicative: Applicative<G> & NoInfer<LeavesOpen<G>>,
  fa: Apply<F, A>,
  f: (value: A) => OrBranches<NoInfer<Apply<G, unknown>>, Effect, Accepted<G>>,
) => Apply<GatheredBy<G, KindsIn<Branches<Effect>>>, Apply<F, ValuesIn<Effect>>>;

/** Not for calling. Of four overloads the compiler reports only the last, so this one words the error. */
type TraverseExplained<F extends Kind> = <G extends Kind, A, Given>(
  applicative: Applicative<G>,
  fa: Apply<F, A>,
  f: [Given] extends [(value: never) => Apply<G, any>]
    ? Given & ((value: NoInfer<A>) => unknown)
    : [Given] extends [(value: never) => Apply<Widest<G>, any>]
      ? "a function whose errors and environment fit the applicative's type arguments"
      : "a function that returns an effect of the applicative that traverse was given",
) => Apply<G, Apply<F, unknown>>;

/** The type of `traverse` in an instance. To write one, see `Traverse`. */
export type TraverseOverloads<F extends Kind> = TraverseKnown<F> & TraverseOpen<F> & Traverse<F> & TraverseExplained<F>;

/** A container that can run an effect for each value, and keep its shape. */
export interface Traversable<in out F extends Kind> extends Functor<F>, Foldable<F> {
  /** In a monad that can fail, it stops calling `f` at the first failure. */
  readonly traverse: TraverseOverloads<F>;
}

export interface TraversableK extends Kind {
  readonly type: Traversable<Extract<this["arg"], Kind>>;
}

/** Every applicative is a functor, so `G` may be taken as covariant. That lets the cases of a union widen to it. */
type MinimalTraversable<F extends Kind> = {
  readonly traverse: <G extends CovariantKind, A, B>(
    applicative: Applicative<G>,
    fa: Apply<F, A>,
    f: (value: A) => Apply<G, B>,
  ) => Apply<G, Apply<F, B>>;
} & Partial<Functor<F> & Foldable<F>>;

/** Does nothing but pass values on, so to traverse with it is to map, in order. */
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

/** The class's token without its helper functions. Our rules import this one, which keeps those out of a bundle. */
export const bareTraversable = typeConstructor("Traversable").extends(bareFunctor, bareFoldable).ofKind<TraversableK>();

export interface TraversableCompanion extends Named<typeof bareTraversable> {
  /** From `traverse` alone. `map` and the folds follow from it, unless you give faster ones. */
  readonly make: <F extends Kind>(minimal: MinimalTraversable<F>) => Traversable<F>;
  /**
   * Turns a container of effects into an effect of the container: `traverse` with a function that changes nothing.
   *
   * @example
   * Traversable.sequence(Arr.traversable, Option.monad, [Option.some(1), Option.some(2)]); // => Some([ 1, 2 ])
   */
  readonly sequence: {
    // For an applicative that has no type arguments, such as `Either.monad()`: it gathers the errors of the effects.
    <F extends Kind, G extends Kind, Effects extends Apply<F, Apply<Accepted<G>, any>>>(
      traversable: Traversable<F> & NoInfer<Concrete<F>>,
      applicative: Applicative<G> & NoInfer<LeavesOpen<G>>,
      effects: Effects,
    ): Apply<
      GatheredBy<G, KindsIn<Extract<ArgOf<F, Effects>, Typed>>>,
      Apply<F, ValuesIn<Extract<ArgOf<F, Effects>, Typed>>>
    >;
    // For known kinds, the value's type is read back from the effects. For abstract ones, from `Apply` itself.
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
  // Cast boundary: the signatures differ from that of `sequence` only in how they find `A` and the errors.
  sequence: sequence as TraversableCompanion["sequence"],
  compose: <F extends Kind, G extends Kind>(outer: Traversable<F>, inner: Traversable<G>) =>
    makeTraversable<ComposeK<F, G>>({
      traverse: <H extends Kind, A, B>(
        applicative: Applicative<H>,
        fga: Apply<F, Apply<G, A>>,
        f: (value: A) => Apply<H, B>,
      ) =>
        outer.traverse<H, Apply<G, A>, Apply<G, B>>(applicative, fga, (ga) =>
          inner.traverse<H, A, B>(applicative, ga, f),
        ),
    }),
});
