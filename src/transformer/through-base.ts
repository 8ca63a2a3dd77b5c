// The instances that a transformer gets from those of its base monad: `MonadError` and `Parallel`. Each operation
// is one action, which runs its arguments down to effects of the base and hands those to the base's own operation.
import type { Either } from "../data/values/either.js";
import { ACTION, FAIL, PURE, Steps, type Wrap } from "../data/values/steps.js";
import type { Apply, Kind } from "../kind/kind.js";
import { makeMonadError, type MonadError } from "../typeclass/monad-error.js";
import type { Monad } from "../typeclass/monad.js";
import { Parallel } from "../typeclass/parallel.js";
import { continuationOf, continues } from "../typeclass/continuation.js";
import { liftAction, runIn, toEither, type BaseAction, type Resumption } from "../data/instance/run-in.js";
import { parTraverseEither } from "./stop-early.js";
import { requireFunction } from "../support/arguments.js";
import { requireOperations } from "../support/operations.js";

/** Cast boundary, by `any`: `T` is a transformer, so each `Apply<T, A>` is a tree of `Steps`, and `wrap` makes one. */
type Tree = any;

/** Raises and handles the errors of the base. A handler starts from the state that the failed step started from. */
export function monadErrorThrough<T extends Kind, F extends Kind, E>(
  base: MonadError<F, E>,
  monad: Monad<T>,
  wrap: Wrap,
): MonadError<T, E> {
  requireOperations("base", base, "raiseError", "handleErrorWith");
  const handleErrorWith = (steps: Tree, handle: (error: E) => Tree): Tree => {
    requireFunction("handle", handle);
    const action: BaseAction<unknown> = (runner, state) => {
      const tried: Tree = runIn(runner, steps, state, (last, end): Resumption => [last, end]);
      return base.handleErrorWith<Resumption>(tried, (error) => base.pure<Resumption>([state, handle(error)]));
    };
    return wrap(ACTION, action);
  };
  const raiseError = (error: E): Tree => wrap(ACTION, liftAction(base.raiseError(error)));
  return continues(continuationOf(monad)!, makeMonadError<T, E>({ ...monad, raiseError, handleErrorWith }));
}

/** Runs an effect of the base for each item, side by side, and joins the `Either`s that they give. */
export type JoinEithers<F extends Kind> = <A>(
  base: Parallel<F>,
  items: readonly A[],
  f: (item: A) => Apply<F, Either<unknown, unknown>>,
) => Apply<F, Either<unknown, readonly unknown[]>>;

/** Runs steps side by side as the base does, each in the same environment. */
export function parallelThrough<T extends Kind, F extends Kind>(
  base: Parallel<F>,
  monad: Monad<T>,
  wrap: Wrap,
  join: JoinEithers<F> = parTraverseEither,
): Parallel<T> {
  requireOperations("base", base);
  requireOperations("base.applicative", base.applicative, "traverseArray");
  const traverseArray = <A>([...items]: readonly A[], f: (item: A) => Tree): Tree => {
    const action: BaseAction<unknown> = (runner, state) => {
      const each = (item: A): Tree => runIn(runner, f(item), state, (_, end) => toEither(end));
      return runner.map(join(base, items, each), (all: Either<unknown, unknown>): Resumption => [
        state,
        all.tag === "right" ? new Steps(PURE, all.value) : new Steps(FAIL, all.error),
      ]);
    };
    return wrap(ACTION, action);
  };
  return Parallel.make<T>({
    monad,
    traverseArray,
    map2: (first, second, f) => traverseArray<Tree>([first, second], (step) => step).map(([a, b]: Tree) => f(a, b)),
  });
}
