import { left, right, type Either } from "../data/values/either.js";
import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import { complete, type Minimal } from "./dictionary.js";
import { bareMonad, makeMonad, type Monad } from "./monad.js";

/**
 * A monad that can fail with an `E`, and recover.
 *
 * @example
 * const { handleErrorWith, pure, raiseError } = summon(MonadError(Either(Str), Str));
 * handleErrorWith(raiseError<number>("late"), (error) => pure(error.length)); // => Right(4)
 */
export interface MonadError<in out F extends Kind, in out E> extends Monad<F> {
  /** An effect that fails with this error, such as `Left(error)`. */
  readonly raiseError: <A = never>(error: E) => Apply<F, A>;
  /** If `fa` fails, goes on with the effect that `handle` makes of the error. */
  readonly handleErrorWith: <A>(fa: Apply<F, A>, handle: (error: E) => Apply<F, A>) => Apply<F, A>;
  /** Gives a failure as a `Left`, and a value as a `Right`. */
  readonly attempt: <A>(fa: Apply<F, A>) => Apply<F, Either<E, A>>;
  /** Raises the error of a `Left`, or gives the value of a `Right`. */
  readonly fromEither: <A>(either: Either<E, A>) => Apply<F, A>;
}

export interface MonadErrorK extends Kind2 {
  readonly type: MonadError<Extract<this["arg1"], Kind>, this["arg2"]>;
}

type Needed = "pure" | "flatMap" | "raiseError" | "handleErrorWith";

export function makeMonadError<F extends Kind, E>(minimal: Minimal<MonadError<F, E>, Needed>): MonadError<F, E> {
  const whole: MonadError<F, E> = complete(minimal, ["raiseError", "handleErrorWith"], {
    ...makeMonad<F>(minimal),
    attempt: <A>(fa: Apply<F, A>) =>
      whole.handleErrorWith<Either<E, A>>(whole.map<A, Either<E, A>>(fa, right), (error) =>
        whole.pure<Either<E, A>>(left(error)),
      ),
    fromEither: <A>(either: Either<E, A>) =>
      either.tag === "left" ? whole.raiseError<A>(either.error) : whole.pure(either.value),
  });
  return whole;
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareMonadError = builtIn(typeConstructor("MonadError").extends(bareMonad).ofKindAndType<MonadErrorK>());

export interface MonadErrorCompanion extends Named<typeof bareMonadError> {
  /** Builds an instance from `pure`, `flatMap`, `raiseError` and `handleErrorWith`, and derives the rest. */
  readonly make: <F extends Kind, E>(minimal: Minimal<MonadError<F, E>, Needed>) => MonadError<F, E>;
}

export const MonadError: MonadErrorCompanion = /* @__PURE__ */ companion<MonadErrorCompanion, typeof bareMonadError>(
  bareMonadError,
  {
    make: makeMonadError,
  },
);
