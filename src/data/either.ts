import { mix } from "../support/hash.js";
import { bareEither, left, right, type Either as EitherValue, type EitherK, type EitherK2 } from "./values/either.js";
import type { AnyEffect, OrBranches, ValuesIn } from "./values/branches.js";
import type { Option, OptionK } from "./values/option.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Applicative } from "../typeclass/applicative.js";
import { bareBifunctor, Bifunctor } from "../typeclass/bifunctor.js";
import { catchAtOnce, continues } from "../typeclass/continuation.js";
import { makeEq, type Eq } from "../typeclass/eq.js";
import { makeHash } from "../typeclass/hash.js";
import { bareMonadError, makeMonadError, type MonadError } from "../typeclass/monad-error.js";
import { ordBy } from "../typeclass/ord.js";
import { bareParallel, Parallel } from "../typeclass/parallel.js";
import { bareSemigroupK, SemigroupK } from "../typeclass/semigroup-k.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { traverseAtOnce } from "../typeclass/traverse-array.js";
import { liftedGivens2, showInside, type Lifted2 } from "./instance/container2.js";
import { varA } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";
import { requireFunction } from "../support/arguments.js";

/** A value, or the error that stopped it: a {@link Right} or a {@link Left}. */
export type Either<E, A> = EitherValue<E, A>;

// The instances read fields and call no method, so they also take a structured clone.
function equals<E, A>(error: Eq<E>, item: Eq<A>): Eq<Either<E, A>>["equals"] {
  return (a, b) =>
    a.tag === "left"
      ? b.tag === "left" && error.equals(a.error, b.error)
      : b.tag === "right" && item.equals(a.value, b.value);
}

const fromOption = <E, A>(option: Option<A>, error: () => E): Either<E, A> =>
  option.tag === "some" ? right(option.value) : left(error());

const bifunctor: Bifunctor<EitherK2> = Bifunctor.make<EitherK2>({
  bimap: (either, first, second) => (either.tag === "left" ? left(first(either.error)) : right(second(either.value))),
});

const lifted: Lifted2<EitherK2> = {
  eq: (error, item) => makeEq({ equals: equals(error, item) }),
  ord: (error, item) =>
    ordBy((a, b) => {
      if (a.tag === "left") return b.tag === "left" ? error.compare(a.error, b.error) : -1;
      return b.tag === "right" ? item.compare(a.value, b.value) : 1;
    }),
  hash: (error, item) =>
    makeHash({
      equals: equals(error, item),
      hash: (either) => (either.tag === "left" ? mix(0, error.hash(either.error)) : mix(1, item.hash(either.value))),
    }),
  show: showInside(bifunctor),
};

// Cast boundary, by `any`: one dictionary serves every error type, since it never looks at an error.
type AnyEitherK = EitherK<any>;

// Cast boundary, by `any`: it passes an error on, and never looks at it.
const monad: MonadError<AnyEitherK, any> = continues(
  { loop: "immediate", catchAll: catchAtOnce("left") },
  makeMonadError<AnyEitherK, any>({
    pure: right,
    map: (either, f) => (either.tag === "right" ? right(f(either.value)) : left(either.error)),
    flatMap: (either, f) => (either.tag === "right" ? f(either.value) : left(either.error)),
    raiseError: left,
    handleErrorWith: (either, handle) => (either.tag === "right" ? right(either.value) : handle(either.error)),
    traverseArray: traverseAtOnce<Either<any, any>>("right", right),
    tailRecM(start, f) {
      let step = f(start);
      while (step.tag === "right" && step.value.tag === "left") step = f(step.value.error);
      return step.tag === "right" ? step.value : left(step.error);
    },
  }),
);

// Cast boundary, by `any`: it passes an error on, and never looks at it.
const traversable = makeTraversable<AnyEitherK>({
  traverse: <G extends Kind, A, B>(
    applicative: Applicative<G>,
    either: Either<any, A>,
    f: (value: A) => Apply<G, B>,
  ) =>
    either.tag === "right"
      ? applicative.map<B, Either<any, B>>(f(either.value), right)
      : applicative.pure<Either<any, B>>(left(either.error)),
});

const semigroupK = SemigroupK.make<AnyEitherK>({ combineK: (a, b) => (a.tag === "right" ? a : b) });

function parallel<E>(errors: Semigroup<E>): Parallel<EitherK<E>> {
  return Parallel.make<EitherK<E>>({
    monad,
    map2: (a, b, f) =>
      a.tag === "left" && b.tag === "left" ? left(errors.combine(a.error, b.error)) : monad.map2(a, b, f),
  });
}

const facts: TypeFacts = {
  holds: "object",
  writes: ["object"],
  contents: (either: Either<unknown, unknown>) => (either.tag === "left" ? [[either.error], []] : [[], [either.value]]),
};

const token = fillIn(bareEither, facts).with((Self) => [
  ...liftedGivens2(Self, lifted),
  given(bareMonadError(Self(varA), varA), monad),
  given(bareTraversable(Self(varA)), traversable),
  given(bareSemigroupK(Self(varA)), semigroupK),
  given(bareBifunctor(Self), bifunctor),
  rule(bareParallel(Self(varA)), [Semigroup(varA)], parallel),
]);

/** Makes `Either`s, holds their instances, and is their token. In `ord`, a `Left` sorts first. */
export interface EitherCompanion extends Named<typeof token>, Lifted2<EitherK2> {
  /** A failure that holds `error`. Later `map` and `flatMap` steps are skipped. */
  readonly left: <E>(error: E) => Either<E, never>;
  /** A success that holds `value`. */
  readonly right: <A>(value: A) => Either<never, A>;
  /** The value of a `Some`, or the error for a `None`. */
  readonly fromOption: <E, A, Given extends AnyEffect = never>(
    option: OrBranches<Option<A>, Given, OptionK>,
    error: () => E,
  ) => Either<E, A | ValuesIn<Given>>;
  /**
   * The value if it passes the test, and otherwise the error. A type guard narrows the value.
   *
   * @example
   * Either.fromPredicate(-1, (n) => n > 0, (n) => `${n} is too small`); // => Left('-1 is too small')
   */
  readonly fromPredicate: {
    <A, B extends A, E>(value: A, test: (value: A) => value is B, error: (value: A) => E): Either<E, B>;
    <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E): Either<E, A>;
  };
  /** What `action` returns, or what it throws. */
  readonly try: <A>(action: () => A) => Either<unknown, A>;
  /** Stops at the first `Left`. Without a type argument, `gen`, `traverse` and `all` infer the errors from the steps. */
  readonly monad: <E = never>() => MonadError<EitherK<E>, E>;
  /** Runs the effect for the value of a `Right`. A `Left` runs none, and stays as it is. */
  readonly traversable: <E>() => Traversable<EitherK<E>>;
  /** The first `Right` wins. */
  readonly semigroupK: <E>() => SemigroupK<EitherK<E>>;
  /** `bimap` changes the error of a `Left` by its first function, or the value of a `Right` by its second. */
  readonly bifunctor: Bifunctor<EitherK2>;
  /** Its applicative combines the errors of every step. */
  readonly parallel: <E>(errors: Semigroup<E>) => Parallel<EitherK<E>>;
}

export const Either: EitherCompanion = companion<EitherCompanion, typeof token>(token, {
  left,
  right,
  // Cast boundary: every branch of the argument is an `Option`.
  fromOption: fromOption as EitherCompanion["fromOption"],
  fromPredicate: <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E) =>
    test(value) ? right(value) : left(error(value)),
  try(action) {
    requireFunction("action", action);
    try {
      return right(action());
    } catch (error) {
      return left(error);
    }
  },
  ...lifted,
  monad: () => monad,
  traversable: () => traversable,
  semigroupK: () => semigroupK,
  bifunctor,
  parallel,
});
