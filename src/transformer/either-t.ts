import { left, right, type Either, type EitherK } from "../data/values/either.js";
import type {
  AnyEffect,
  BasesIn,
  Branches,
  EffectTypes,
  ErrorsIn,
  KindsIn,
  OrBranches,
  ValuesIn,
} from "../data/values/branches.js";
import type { Gathered, Widest } from "../data/values/gather.js";
import type { Kind3 } from "../kind/kind3.js";
import { stepsOperations } from "../data/instance/steps-monad.js";
import { varA, varB, varF } from "../given/token/variables.js";
import { ACTION, FAIL, FLAT_MAP, keepingValue, MAP, PURE, RECOVER, Steps } from "../data/values/steps.js";
import { rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Bivariant } from "../kind/markers.js";
import { bareMonadError, makeMonadError, type MonadError } from "../typeclass/monad-error.js";
import { makeMonad } from "../typeclass/monad.js";
import { bareSemigroupK, SemigroupK } from "../typeclass/semigroup-k.js";
import { bareParallel, type Parallel } from "../typeclass/parallel.js";
import { combineRange, type Semigroup } from "../typeclass/semigroup.js";
import { continues } from "../typeclass/continuation.js";
import { effectAction, liftAction, runIn, toEither, throughBase, type AnyMonad } from "../data/instance/run-in.js";
import { monadErrorThrough, parallelThrough, type JoinEithers } from "./through-base.js";
import type { BaseMonad, RunsIn } from "./base-monad.js";
import { typeConstructor } from "../given/token/constructor.js";
import { requireFunction } from "../support/arguments.js";
import { requireOperations } from "../support/operations.js";

/** Makes the kind again from other type arguments. See `EffectTypes`. */
interface RebuildEitherT extends Kind3 {
  readonly type: EitherTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** The kind of the steps that may follow one over the base `F`. */
type Follows<F extends Kind> = EitherTK<F | Widest<F>, unknown>;

class EitherTValue<out F extends Kind, out E, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[EitherTK<F, E>, A]>;
  declare readonly "~types": EffectTypes<EitherTK<F, E>, A, RebuildEitherT, F, E>;

  /** Always `"eitherT"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "eitherT" {
    return "eitherT";
  }

  /** Changes the value of a success. An error stays. */
  map<B>(f: (value: A) => B): EitherT<F, E, B> {
    return step(MAP, this, f);
  }

  /** Changes the typed error. A failure of the base monad does not reach `f`. */
  mapError<D>(f: (error: E) => D): EitherT<F, D, A> {
    requireFunction("f", f);
    return step(RECOVER, this, (error: E) => fail(f(error)));
  }

  /** The result may fail with the error of either step. */
  flatMap<D, B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<EitherT<F, D, B>, Next, Follows<F>>,
  ): EitherT<Gathered<F, BasesIn<Next>>, E | D | ErrorsIn<Next>, B | ValuesIn<Next>> {
    return step(FLAT_MAP, this, f);
  }

  /** Runs a further step, which may fail, and keeps this value. */
  tap<D, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<EitherT<F, D, unknown>, Next, Follows<F>>,
  ): EitherT<Gathered<F, BasesIn<Next>>, E | D | ErrorsIn<Next>, A> {
    return step(FLAT_MAP, this, keepingValue(f));
  }

  /** Turns a value that fails the test into an error. A type guard narrows the value. */
  filter<Self extends AnyEffect, B extends ValuesIn<Self>, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => value is B,
    error: (value: ValuesIn<Self>) => D,
  ): EitherT<BasesIn<Self>, ErrorsIn<Self> | D, B>;
  filter<Self extends AnyEffect, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => boolean,
    error: (value: ValuesIn<Self>) => D,
  ): EitherT<BasesIn<Self>, ErrorsIn<Self> | D, ValuesIn<Self>>;
  filter(test: (value: unknown) => boolean, error: (value: unknown) => unknown): Steps {
    requireFunction("test", test);
    requireFunction("error", error);
    return step(FLAT_MAP, this, (value: A) => fromPredicate(value, test, error));
  }

  /** Replaces a `Left` with the step that `other` makes of its error. A failure of the base is not handled. */
  orElse<D, B, Next extends AnyEffect = never>(
    other: (error: E) => OrBranches<EitherT<F, D, B>, Next, Follows<F>>,
  ): EitherT<Gathered<F, BasesIn<Next>>, D | ErrorsIn<Next>, A | B | ValuesIn<Next>> {
    return step(RECOVER, this, other);
  }

  /** Makes the error the value, and the value the error. */
  swap(): EitherT<F, A, E> {
    const settled = new Steps(RECOVER, this.map(fail), (error: E) => pure(pure(error)));
    return step(FLAT_MAP, settled, (swapped: Steps) => swapped);
  }

  /**
   * Takes off this layer, and gives an effect of the base: pass the base's monad, such as `Task.monad`.
   * `D` and `Wide` widen the result's type, for a base that is not covariant.
   */
  run<D = never, Wide = never, G extends Kind = never>(
    monad: BaseMonad<F, G>,
  ): Apply<RunsIn<F, G>, Either<D | E, Wide | A>>;
  run(monad: AnyMonad): unknown {
    return runIn(monad, this, undefined, (_, end) => toEither(end));
  }
}

/** An `F<Either<E, A>>` with the methods of one monad: a `Left` ends the chain. */
export interface EitherT<out F extends Kind, out E, out A> extends EitherTValue<F, E, A> {}

export interface EitherTK<F extends Kind, E> extends Kind {
  readonly type: EitherT<F, E, this["arg"]>;
}

interface OverBaseK extends Kind2 {
  readonly type: EitherTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** Cast boundary: a step fits every type, and the signature of its caller says which one it has. */
function step(op: number, source: unknown, next?: unknown): EitherT<never, never, never> {
  return new EitherTValue<never, never, never>(op, source, next);
}

const pure = <F extends Kind, A>(value: A): EitherT<F, never, A> => step(PURE, value);

const fail = <F extends Kind, E>(error: E): EitherT<F, E, never> => step(FAIL, error);

const fromEither = <F extends Kind, E, A>(either: Either<E, A>): EitherT<F, E, A> =>
  either.tag === "right" ? pure(either.value) : fail(either.error);

const fromPredicate = <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E): EitherT<never, E, A> =>
  test(value) ? pure(value) : fail(error(value));

const from = <F extends Kind, E, A>(effect: unknown): EitherT<F, E, A> =>
  step(
    ACTION,
    effectAction(
      () => effect,
      (either: Either<E, A>, state) => [state, fromEither(either)],
    ),
  );

const monad = <F extends Kind, E>(): MonadError<EitherTK<F, E>, E> =>
  continues(
    throughBase(step),
    makeMonadError<EitherTK<F, E>, E>({
      ...stepsOperations<EitherTK<F, E>>(pure),
      raiseError: fail,
      handleErrorWith: (steps, handle) => step(RECOVER, steps, handle),
    }),
  );

const semigroupK = <F extends Kind, E>(): SemigroupK<EitherTK<F, E>> =>
  SemigroupK.make<EitherTK<F, E>>({ combineK: (a, b) => a.orElse(() => b) });

const monadError = <F extends Kind, Failure, E>(base: MonadError<F, Failure>): MonadError<EitherTK<F, E>, Failure> =>
  monadErrorThrough<EitherTK<F, E>, F, Failure>(
    base,
    continues(throughBase(step), makeMonad(stepsOperations<EitherTK<F, E>>(pure))),
    step,
  );

/** Waits for every step, and combines the errors of all that fail, in order. */
// Cast boundary, by `any`: the caller took the semigroup for the errors of these steps.
function combiningErrors<F extends Kind>(semigroup: Semigroup<any>): JoinEithers<F> {
  requireOperations("errors", semigroup, "combine");
  // Cast boundary, by `any`: the steps that are joined fail only with the semigroup's type.
  const join = (all: readonly Either<unknown, unknown>[]): Either<unknown, readonly unknown[]> => {
    const errors = all.flatMap((either) => (either.tag === "left" ? [either.error] : []));
    if (errors.length > 0) return left(combineRange(semigroup, errors, 0, errors.length));
    return right(all.map((either) => either.getOrThrow()));
  };
  return (base, items, f) => base.monad.map(base.applicative.traverseArray(items, f), join);
}

const parallel = <F extends Kind, E>(base: Parallel<F>, errors?: Semigroup<E>): Parallel<EitherTK<F, E>> =>
  parallelThrough<EitherTK<F, E>, F>(base, monad<F, E>(), step, errors && combiningErrors<F>(errors));

const token = typeConstructor("EitherT")
  .ofTransformer2<OverBaseK>()
  .with((Self) => [
    rule(bareMonadError(Self(varF, varA), varA), [], monad),
    rule(bareMonadError(Self(varF, varA), varB), [bareMonadError(varF, varB)], monadError),
    rule(bareParallel(Self(varF, varA)), [bareParallel(varF)], parallel),
    rule(bareSemigroupK(Self(varF, varA)), [], semigroupK),
  ]);

/** A step that does not touch the base has the base `never`, and so fits every base. */
export interface EitherTCompanion extends Named<typeof token> {
  /** Succeeds with `value`, and runs no effect of the base. */
  readonly pure: <F extends Kind = never, A = unknown>(value: A) => EitherT<F, never, A>;
  /** A step that ends the chain with a `Left`. */
  readonly fail: <F extends Kind = never, E = unknown>(error: E) => EitherT<F, E, never>;
  /** An effect of the base monad that gives an `Either`. */
  readonly from: <F extends Kind, E, A, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, Either<E, A>>, Given, unknown, Either<unknown, unknown>>,
  ) => EitherT<
    F | KindsIn<Branches<Given, unknown, Either<unknown, unknown>>>,
    E | ErrorsIn<Extract<ValuesIn<Branches<Given>>, AnyEffect>>,
    A | ValuesIn<Extract<ValuesIn<Branches<Given>>, AnyEffect>>
  >;
  /** Fails with the error of a `Left`, or succeeds with the value of a `Right`. */
  readonly fromEither: <F extends Kind = never, E = unknown, A = unknown, Given extends AnyEffect = never>(
    either: OrBranches<Either<E, A>, Given, EitherK<unknown>>,
  ) => EitherT<F, E | ErrorsIn<Given>, A | ValuesIn<Given>>;
  /** The value if it passes the test, and otherwise the error. A type guard narrows the value. */
  readonly fromPredicate: {
    <A, B extends A, E>(value: A, test: (value: A) => value is B, error: (value: A) => E): EitherT<never, E, B>;
    <A, E>(value: A, test: (value: A) => boolean, error: (value: A) => E): EitherT<never, E, A>;
  };
  /** An effect of the base monad, which gives no `Left`. */
  readonly lift: <F extends Kind, A, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, A>, Given>,
  ) => EitherT<F | KindsIn<Branches<Given>>, never, A | ValuesIn<Branches<Given>>>;
  /** Without type arguments, `gen`, `traverse` and `all` infer the base and the errors from the steps. */
  readonly monad: <F extends Kind = never, E = never>() => MonadError<EitherTK<F, E>, E>;
  /** Raises and handles the errors of the base monad, such as a task's failures. `monad` does so for a `Left`. */
  readonly monadError: <F extends Kind, Failure, E = never>(
    base: MonadError<F, Failure>,
  ) => MonadError<EitherTK<F, E>, Failure>;
  /**
   * Runs steps side by side as the base does. Over `Task`, the first `Left` cancels the others. With `errors`,
   * it waits for every step and combines all their errors instead.
   */
  readonly parallel: <F extends Kind, E = never>(base: Parallel<F>, errors?: Semigroup<E>) => Parallel<EitherTK<F, E>>;
  /** The first `Right` wins. */
  readonly semigroupK: <F extends Kind, E>() => SemigroupK<EitherTK<F, E>>;
}

export const EitherT: EitherTCompanion = companion<EitherTCompanion, typeof token>(token, {
  pure,
  fail,
  from,
  // Cast boundary: every branch of the argument is an `Either`.
  fromEither: fromEither as EitherTCompanion["fromEither"],
  fromPredicate,
  lift: (effect) => step(ACTION, liftAction(effect)),
  monad,
  monadError,
  parallel,
  semigroupK,
});
