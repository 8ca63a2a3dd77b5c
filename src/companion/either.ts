import { mix } from "../support/hash.js";
import { left, right, type Either as EitherValue, type EitherK, type EitherK2 } from "../data/either.js";
import type { Option } from "../data/option.js";
import { bareEither } from "../token/built-in.js";
import { given, rule } from "../token/rule.js";
import { companion, fillIn } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import { requireFunction } from "../support/arguments.js";
import type { Applicative } from "../typeclass/applicative.js";
import { bareBifunctor, Bifunctor } from "../typeclass/bifunctor.js";
import { continues } from "../typeclass/continuation.js";
import { makeEq, type Eq } from "../typeclass/eq.js";
import { makeHash } from "../typeclass/hash.js";
import { bareMonadError, makeMonadError, type MonadError } from "../typeclass/monad-error.js";
import { ordBy } from "../typeclass/ord.js";
import { bareParallel, Parallel } from "../typeclass/parallel.js";
import { bareSemigroupK, SemigroupK } from "../typeclass/semigroup-k.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { bareTraversable, makeTraversable, type Traversable } from "../typeclass/traversable.js";
import { traverseAtOnce } from "../typeclass/traverse-array.js";
import { liftedGivens2, showInside, type Lifted2 } from "../instance/container2.js";
import { varA } from "../token/variables.js";

/** A value, or the error that stopped it: a {@link Right} or a {@link Left}. */
export type Either<E, A> = EitherValue<E, A>;

function equals<E, A>(error: Eq<E>, item: Eq<A>): Eq<Either<E, A>>["equals"] {
  return (a, b) =>
    a.tag === "left"
      ? b.tag === "left" && error.equals(a.error, b.error)
      : b.tag === "right" && item.equals(a.value, b.value);
}

const bifunctor: Bifunctor<EitherK2> = Bifunctor.make<EitherK2>({
  bimap: (either, first, second) => either.mapError(first).map(second),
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

// One dictionary serves every error type, since it never looks at an error.
type AnyEitherK = EitherK<any>;

const monad: MonadError<AnyEitherK, any> = continues(
  "immediate",
  makeMonadError<AnyEitherK, any>({
    pure: right,
    map: (either, f) => either.map(f),
    flatMap: (either, f) => either.flatMap(f),
    raiseError: left,
    handleErrorWith: (either, handle) => either.orElse(handle),
    traverseArray: traverseAtOnce<Either<any, any>>("right", right),
    tailRecM(start, f) {
      let step = f(start);
      while (step.tag === "right" && step.value.tag === "left") step = f(step.value.error);
      return step.flatMap((last) => last);
    },
  }),
);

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

const semigroupK = SemigroupK.make<AnyEitherK>({ combineK: (a, b) => a.orElse(() => b) });

function parallel<E>(errors: Semigroup<E>): Parallel<EitherK<E>> {
  return Parallel.make<EitherK<E>>({
    monad,
    map2: (a, b, f) =>
      a.tag === "left" && b.tag === "left" ? left(errors.combine(a.error, b.error)) : monad.map2(a, b, f),
  });
}

const token = fillIn(bareEither).with((Self) => [
  ...liftedGivens2(Self, lifted),
  given(bareMonadError(Self(varA), varA), monad),
  given(bareTraversable(Self(varA)), traversable),
  given(bareSemigroupK(Self(varA)), semigroupK),
  given(bareBifunctor(Self), bifunctor),
  rule(bareParallel(Self(varA)), [Semigroup(varA)], parallel),
]);

/** `Left` sorts first. */
export interface EitherCompanion extends Named<typeof token>, Lifted2<EitherK2> {
  readonly left: <E>(error: E) => Either<E, never>;
  readonly right: <A>(value: A) => Either<never, A>;
  readonly fromOption: <E, A>(option: Option<A>, error: () => E) => Either<E, A>;
  /** What `action` returns, or what it throws. */
  readonly try: <A>(action: () => A) => Either<unknown, A>;
  readonly monad: <E = never>() => MonadError<EitherK<E>, E>;
  readonly traversable: <E>() => Traversable<EitherK<E>>;
  /** The first `Right` wins. */
  readonly semigroupK: <E>() => SemigroupK<EitherK<E>>;
  readonly bifunctor: Bifunctor<EitherK2>;
  /** Its applicative combines the errors of every step. */
  readonly parallel: <E>(errors: Semigroup<E>) => Parallel<EitherK<E>>;
}

export const Either: EitherCompanion = companion<EitherCompanion, typeof token>(token, {
  left,
  right,
  fromOption: (option, error) => (option.tag === "some" ? right(option.value) : left(error())),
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
