// `Task`'s operations for `EitherT` over `Task`. Each turns a typed error into a failure, uses `Task`'s own
// operation, and turns that failure back.
import type { Either } from "../data/values/either.js";
import type { TaskExit } from "../task/bracket.js";
import { Task } from "../task/companion.js";
import { isTypedFailure, TimeoutError } from "../task/errors.js";
import { timeout } from "../task/timeout.js";
import { readPolicy, type RetryPolicy } from "../task/retry.js";
import { operationTask, type TaskK } from "../task/task.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { EitherT } from "./either-t.js";
import { catchLeft, raiseLeft, typedFailure } from "./stop-early.js";

/** A task that gives an `A` or a typed error `E`. It is `EitherT` over `Task`: start it with `TaskEither.run`. */
export type TaskEither<E, A> = EitherT<TaskK, E, A>;

/** A plain `Task` counts as one that has no typed error. */
type AnyTask = Task<unknown> | TaskEither<unknown, unknown>;

/** Any value. Naming `string` makes TypeScript 5.4 infer `"slow"`, and not `string`, from `() => "slow"`. */
type AnyError = string | {} | null | undefined;

/** `TaskEither<"a", 1> | TaskEither<"b", 2> | Task<3>` has the errors `"a" | "b"`, and the values `1 | 2 | 3`. */
type ErrorOf<T> = T extends TaskEither<infer E, unknown> ? E : never;
type ValueOf<T> = T extends TaskEither<unknown, infer A> ? A : T extends Task<infer A> ? A : never;

export interface TaskEitherCompanion {
  /** Starts the task, and gives its value or its typed error. A throw and a cancellation reject the promise. */
  readonly run: <T extends AnyTask>(
    task: T,
    options?: { readonly signal?: AbortSignal | undefined },
  ) => Promise<Either<ErrorOf<T>, ValueOf<T>>>;
  /** As `task.uncancellable`. */
  readonly uncancellable: <T extends AnyTask>(task: T) => TaskEither<ErrorOf<T>, ValueOf<T>>;
  /**
   * From a function that may return a promise, as `Task.from`. `onError` makes a typed error of a throw or a rejection.
   *
   * @example
   * const parse = (text: string) => TaskEither.from(async () => BigInt(text), () => "not a number" as const);
   * await TaskEither.run(parse("x")); // => Left('not a number')
   */
  readonly from: <A, const E extends AnyError>(
    start: (signal: AbortSignal) => A,
    onError: (error: unknown) => E,
  ) => TaskEither<E, Awaited<A>>;
  /** As `Task.parTraverse`. The first typed error also cancels the others, and is given once they have cleaned up. */
  readonly parTraverse: <A, Each extends AnyTask>(
    items: readonly A[],
    f: (item: A) => Each,
    options?: { readonly concurrency?: number },
  ) => TaskEither<ErrorOf<Each>, readonly ValueOf<Each>[]>;
  /** As `Task.race`. A typed error also ends the race. */
  readonly race: <Tasks extends readonly AnyTask[]>(
    ...tasks: Tasks
  ) => TaskEither<ErrorOf<Tasks[number]>, ValueOf<Tasks[number]>>;
  /** As `task.timeout`, but running out of time is a typed error: a `TimeoutError`, or what `onTimeout` gives. */
  readonly timeout: {
    <T extends AnyTask>(task: T, milliseconds: number): TaskEither<ErrorOf<T> | TimeoutError, ValueOf<T>>;
    <T extends AnyTask, const D extends AnyError>(
      task: T,
      milliseconds: number,
      onTimeout: () => D,
    ): TaskEither<ErrorOf<T> | D, ValueOf<T>>;
  };
  /** As `task.retry`, after typed errors only. A failure of the `Task` beneath, such as a throw, is not retried. */
  readonly retry: <T extends TaskEither<unknown, unknown>>(
    task: T,
    policy: RetryPolicy<ErrorOf<T>>,
  ) => TaskEither<ErrorOf<T>, ValueOf<T>>;
  /** As `task.guarantee`: `cleanUp` also runs after a typed error. */
  readonly guarantee: <T extends AnyTask, CleanUp extends AnyTask>(
    task: T,
    cleanUp: CleanUp,
  ) => TaskEither<ErrorOf<T | CleanUp>, ValueOf<T>>;
  /** As `Task.bracket`: the resource is also released after a typed error. */
  readonly bracket: <Acquire extends AnyTask, Use extends AnyTask, Release extends AnyTask>(
    acquire: Acquire,
    use: (resource: ValueOf<Acquire>) => Use,
    release: (resource: ValueOf<Acquire>) => Release,
  ) => TaskEither<ErrorOf<Acquire | Use | Release>, ValueOf<Use>>;
  /** As `Task.bracketCase`. After a typed error, `exit.tag` is `"failure"` and `exit.error` is that error. */
  readonly bracketCase: <Acquire extends AnyTask, Use extends AnyTask, Release extends AnyTask>(
    acquire: Acquire,
    use: (resource: ValueOf<Acquire>) => Use,
    release: (resource: ValueOf<Acquire>, exit: TaskExit<ValueOf<Use>>) => Release,
  ) => TaskEither<ErrorOf<Acquire | Use | Release>, ValueOf<Use>>;
}

/**
 * Turns a `Task` or a `TaskEither` into a plain `Task`. A `Left` becomes a failure that holds a `TypedFailure`.
 * Cast boundary: the result gives the value that `ValueOf` reads from the argument's type.
 */
function toTask<T extends AnyTask>(name: string, task: T): Task<ValueOf<T>> {
  const tag = fieldOf(task, "tag");
  if (tag !== "task" && tag !== "eitherT") throw wrongArgument(name, "a Task, or an EitherT over Task", task);
  const given: AnyTask = task;
  return (given.tag === "task" ? given : raiseLeft(Task.monad, given.run(Task.monad))) as Task<ValueOf<T>>;
}

/** Undoes `toTask`. Cast boundary: each signature above gives as `E` every typed error that its operation raises. */
function fromTask<E, A>(task: Task<A>): TaskEither<E, A> {
  return EitherT.from<TaskK, unknown, A>(catchLeft(Task.monad, task)) as TaskEither<E, A>;
}

const bracketCase: TaskEitherCompanion["bracketCase"] = (acquire, use, release) => {
  requireFunction("use", use);
  requireFunction("release", release);
  return fromTask(
    Task.bracketCase(
      toTask("acquire", acquire),
      (resource) => toTask("use()", use(resource)),
      (resource, exit) => {
        const typed = exit.tag === "failure" && isTypedFailure(exit.error) ? exit.error : undefined;
        return toTask("release()", release(resource, typed ? { tag: "failure", error: typed.error } : exit));
      },
    ),
  );
};

/** Promises, timeouts, retries, races and resources with typed errors. For `pure`, `fail`, `lift` and the monad, use `EitherT`. */
export const TaskEither: TaskEitherCompanion = /* @__PURE__ */ Object.freeze<TaskEitherCompanion>({
  run: <T extends AnyTask>(task: T, options?: { readonly signal?: AbortSignal | undefined }) =>
    fromTask<ErrorOf<T>, ValueOf<T>>(toTask("task", task)).run(Task.monad).run(options),
  uncancellable: (task) => fromTask(toTask("task", task).uncancellable()),
  from(start, onError) {
    const task = Task.from(start);
    requireFunction("onError", onError);
    return fromTask(task.orElse((error) => Task.fail(typedFailure(onError(error)))));
  },
  parTraverse(items, f, options) {
    requireFunction("f", f);
    return fromTask(Task.parTraverse(items, (item) => toTask("f()", f(item)), options));
  },
  race: (...tasks) =>
    fromTask(Task.race(...tasks.map((task, at) => toTask<(typeof tasks)[number]>(`tasks[${at}]`, task)))),
  timeout<T extends AnyTask, E>(
    task: T,
    milliseconds: number,
    onTimeout: () => unknown = () => new TimeoutError(milliseconds),
  ) {
    requireFunction("onTimeout", onTimeout);
    return fromTask<E, ValueOf<T>>(
      operationTask(timeout(toTask("task", task), milliseconds, () => typedFailure(onTimeout()))),
    );
  },
  retry<T extends AnyTask>(task: T, policy: RetryPolicy<ErrorOf<T>>) {
    const { times, delay, when } = readPolicy(policy);
    // Cast boundary: it is used only once `isTypedFailure` has passed, and `task` raised that failure.
    const errorOf = (failure: unknown) => fieldOf(failure, "error") as ErrorOf<T>;
    return fromTask<ErrorOf<T>, ValueOf<T>>(
      toTask("task", task).retry({
        times,
        delay: (retry, failure) => delay(retry, errorOf(failure)),
        when: (failure) => isTypedFailure(failure) && when(errorOf(failure)),
      }),
    );
  },
  guarantee: (task, cleanUp) => fromTask(toTask("task", task).guarantee(toTask("cleanUp", cleanUp))),
  bracket(acquire, use, release) {
    requireFunction("release", release);
    return bracketCase(acquire, use, (resource) => release(resource));
  },
  bracketCase,
});
