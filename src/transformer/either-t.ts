import { left, right, type Either } from "../data/either.js";
import { stepsOperations } from "../instance/steps-monad.js";
import { varA, varF } from "../token/variables.js";
import { FAIL, FLAT_MAP, LEAF, MAP, PURE, RECOVER, Steps } from "../data/steps.js";
import { rule } from "../token/rule.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { Apply, ExactKind, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Bivariant } from "../kind/markers.js";
import { requireFunction } from "../support/arguments.js";
import { bareMonadError, makeMonadError, type MonadError } from "../typeclass/monad-error.js";
import type { Monad } from "../typeclass/monad.js";
import { bareSemigroupK, SemigroupK } from "../typeclass/semigroup-k.js";
import { effectLeaf, liftLeaf, runIn } from "./run-in.js";
import { typeConstructor } from "../token/constructor.js";

class EitherTValue<in out F extends Kind, out E, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[EitherTK<F, E>, A]>;
  declare readonly "~base": ExactKind<F>;

  get tag(): "eitherT" {
    return "eitherT";
  }

  map<B>(f: (value: A) => B): EitherT<F, E, B> {
    return new EitherTValue(MAP, this, f);
  }

  mapError<D>(f: (error: E) => D): EitherT<F, D, A> {
    requireFunction("f", f);
    return this.orElse((error) => fail<F, D>(f(error)));
  }

  /** The result may fail with the error of either step. */
  flatMap<D, B>(f: (value: A) => EitherT<F, D, B>): EitherT<F, E | D, B> {
    return new EitherTValue(FLAT_MAP, this, f);
  }

  orElse<D, B>(other: (error: E) => EitherT<F, D, B>): EitherT<F, D, A | B> {
    return new EitherTValue(RECOVER, this, other);
  }

  /** `D` and `Wide` may be any supertypes, which keeps this class covariant for an `F` that is not. */
  run<D = E, Wide = A>(this: EitherT<F, D, Wide>, monad: Monad<F>): Apply<F, Either<D, Wide>> {
    return runIn(monad, this, undefined, (_, end) => (end.op === PURE ? right(end.source) : left(end.source)));
  }
}

/** An `F<Either<E, A>>` with the methods of one monad: a `Left` ends the chain. */
export interface EitherT<in out F extends Kind, out E, out A> extends EitherTValue<F, E, A> {}

export interface EitherTK<F extends Kind, E> extends Kind {
  readonly type: EitherT<F, E, this["arg"]>;
}

interface OverBaseK extends Kind2 {
  readonly type: EitherTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

const pure = <F extends Kind, A>(value: A): EitherT<F, never, A> => new EitherTValue(PURE, value);

const fail = <F extends Kind, E>(error: E): EitherT<F, E, never> => new EitherTValue(FAIL, error);

const fromEither = <F extends Kind, E, A>(either: Either<E, A>): EitherT<F, E, A> =>
  either.tag === "right" ? pure(either.value) : fail(either.error);

const monad = <F extends Kind, E>(): MonadError<EitherTK<F, E>, E> =>
  makeMonadError<EitherTK<F, E>, E>({
    ...stepsOperations<EitherTK<F, E>>(pure),
    raiseError: fail,
    handleErrorWith: (steps, handle) => steps.orElse(handle),
  });

const semigroupK = <F extends Kind, E>(): SemigroupK<EitherTK<F, E>> =>
  SemigroupK.make<EitherTK<F, E>>({ combineK: (a, b) => a.orElse(() => b) });

const token = typeConstructor("EitherT")
  .ofTransformer2<OverBaseK>()
  .with((Self) => [
    rule(bareMonadError(Self(varF, varA), varA), [], monad),
    rule(bareSemigroupK(Self(varF, varA)), [], semigroupK),
  ]);

export interface EitherTCompanion extends Named<typeof token> {
  readonly pure: <F extends Kind, A>(value: A) => EitherT<F, never, A>;
  readonly fail: <F extends Kind, E>(error: E) => EitherT<F, E, never>;
  readonly from: <F extends Kind, E, A>(effect: Apply<F, Either<E, A>>) => EitherT<F, E, A>;
  readonly fromEither: <F extends Kind, E, A>(either: Either<E, A>) => EitherT<F, E, A>;
  /** An effect of the base monad, which gives no `Left`. */
  readonly lift: <F extends Kind, A>(effect: Apply<F, A>) => EitherT<F, never, A>;
  readonly monad: <F extends Kind, E>() => MonadError<EitherTK<F, E>, E>;
  /** The first `Right` wins. */
  readonly semigroupK: <F extends Kind, E>() => SemigroupK<EitherTK<F, E>>;
}

export const EitherT: EitherTCompanion = companion<EitherTCompanion, typeof token>(token, {
  pure,
  fail,
  from: (effect) =>
    new EitherTValue(
      LEAF,
      effectLeaf(
        () => effect,
        (either, state) => [state, fromEither(either)],
      ),
    ),
  fromEither,
  lift: (effect) => new EitherTValue(LEAF, liftLeaf(effect)),
  monad,
  semigroupK,
});
