// Turns a `Left` in a task into the task's failure and back, so that in between it cancels and releases as a failure does.
// It imports only the type of `Task`, so a transformer over another base bundles none of it.
import { left, right, type Either } from "../data/values/either.js";
import { isTypedFailure, type TypedFailure } from "../task/errors.js";
import type { Task, TaskK } from "../task/task.js";
import type { Apply, Kind } from "../kind/kind.js";
import { fieldOf } from "../support/fields.js";
import type { MonadError } from "../typeclass/monad-error.js";
import type { Parallel } from "../typeclass/parallel.js";

export function typedFailure<E>(error: E): TypedFailure<E> {
  return { "~typed": true, error };
}

/** `Right(1)` becomes the value 1, and `Left(e)` a failure that `catchLeft` turns back. */
export function raiseLeft<A>(monad: MonadError<TaskK, unknown>, task: Task<Either<unknown, A>>): Task<A> {
  return task.flatMap((either) =>
    either.tag === "right" ? monad.pure(either.value) : monad.raiseError<A>(typedFailure(either.error)),
  );
}

/** Undoes `raiseLeft`. Any other failure stays a failure. */
export function catchLeft<A>(monad: MonadError<TaskK, unknown>, task: Task<A>): Task<Either<unknown, A>> {
  return task
    .map(right<A>)
    .orElse((error) => (isTypedFailure(error) ? monad.pure(left(error.error)) : monad.raiseError(error)));
}

/**
 * Runs the effects side by side, and gives all the `Right`s in order, or one `Left`. Over `Task` that is the first
 * to come, which cancels the others and waits for their clean-ups. Over any other base it is the leftmost.
 */
export function parTraverseEither<F extends Kind, A, E, B>(
  base: Parallel<F>,
  items: readonly A[],
  f: (item: A) => Apply<F, Either<E, B>>,
): Apply<F, Either<E, readonly B[]>> {
  const { monad, applicative } = base;
  if (fieldOf(monad.pure(undefined), "tag") === "task" && "raiseError" in monad) {
    // Cast boundary, by `any`: the test above shows that `F` is `TaskK`, and the only `Left`s raised are those of `f`.
    const [errors, traverse, each]: any[] = [monad, applicative.traverseArray, f];
    const all = traverse(items, (item: A) => raiseLeft(errors, each(item)));
    // Cast boundary: `F` is `TaskK` here, and `catchLeft` gives back the `Left` that was raised.
    return catchLeft(errors, all) as Apply<F, Either<E, readonly B[]>>;
  }
  return monad.map<readonly Either<E, B>[], Either<E, readonly B[]>>(applicative.traverseArray(items, f), (all) => {
    const values: B[] = [];
    for (const either of all) {
      if (either.tag === "left") return left(either.error);
      values.push(either.value);
    }
    return right(values);
  });
}
