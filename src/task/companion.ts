import { taskContinuation } from "./block.js";
import { bracketCase, type TaskExit } from "./bracket.js";
import {
  deferTask,
  failTask,
  operationTask,
  promiseTask,
  pureTask,
  Task as TaskValue,
  type TaskK,
  type TaskResult,
} from "./task.js";
import { fromCallback, sleep } from "./facade.js";
import { requireTask } from "./operation.js";
import { parTraverse, race } from "./parallel.js";
import { typeConstructor } from "../given/token/constructor.js";
import { given } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { requireFunction, requireList } from "../support/arguments.js";
import { continues } from "../typeclass/continuation.js";
import { bareMonadError, makeMonadError, type MonadError } from "../typeclass/monad-error.js";
import { bareParallel, Parallel } from "../typeclass/parallel.js";
import { bareSemigroupK, type SemigroupK } from "../typeclass/semigroup-k.js";
import { stepsOperations } from "../data/instance/steps-monad.js";
import { bareUnknown } from "../given/token/built-in.js";

/**
 * A lazy promise: it starts when it is run, can be cancelled, and releases its resources however it ends.
 *
 * @example
 * const price = Task.from(async () => 20).retry({ times: 2 }).timeout(1000);
 * await price.map((n) => n + 1).run(); // => 21
 */
export type Task<A> = TaskValue<A>;

const monad: MonadError<TaskK, unknown> = continues(
  taskContinuation((op, source, next) => new TaskValue(op, source, next)),
  makeMonadError<TaskK, unknown>({
    ...stepsOperations<TaskK>(pureTask),
    raiseError: failTask,
    handleErrorWith: (task, handle) => task.orElse(handle),
  }),
);

const parallel = Parallel.make<TaskK>({
  monad,
  map2: <A, B, C>(first: Task<A>, second: Task<B>, f: (a: A, b: B) => C) =>
    operationTask<[A, B]>(parTraverse<Task<A | B>>([first, second], (task) => task)).map(([a, b]) => f(a, b)),
  traverseArray: (items, f) => operationTask(parTraverse(items, f)),
});

// Not `SemigroupK.make`, which would bring `Semigroup` and derivation into every bundle that has `Task`.
const semigroupK = Object.freeze<SemigroupK<TaskK>>({ combineK: (first, second) => first.orElse(() => second) });

const token = typeConstructor("Task")
  .of<TaskK>()
  .with((Self) => [
    given(bareMonadError(Self, bareUnknown), monad),
    given(bareParallel(Self), parallel),
    given(bareSemigroupK(Self), semigroupK),
  ]);

// Where a function has two signatures, the second is for a callback whose branches give unrelated types.
export interface TaskCompanion extends Named<typeof token> {
  /** A task that succeeds with `value`. */
  readonly pure: <A>(value: A) => Task<A>;
  /** A task that fails with `error`. */
  readonly fail: (error: unknown) => Task<never>;
  /**
   * From a function that may return a promise. If it declares a parameter, that is a signal of its own. When the task
   * is cancelled, the signal aborts: at once while this step runs, and after the clean-ups if it has finished.
   *
   * @example
   * await Task.from(async () => 20).map((n) => n + 1).run(); // => 21
   */
  readonly from: <A>(start: (signal: AbortSignal) => A) => Task<Awaited<A>>;
  /** From a callback API. `register` may return a function that abandons the operation when the task is cancelled. */
  readonly fromCallback: <A>(
    register: (resolve: (value: A) => void, reject: (error: unknown) => void) => ((reason: unknown) => void) | void,
  ) => Task<A>;
  /** Calls `make` at each run, and runs the task that it gives. */
  readonly defer: {
    <A>(make: () => Task<A>): Task<A>;
    <Made extends Task<unknown>>(make: () => Made): Task<TaskResult<Made>>;
  };
  /** A task that waits. Cancelling it clears its timer. */
  readonly sleep: (milliseconds: number) => Task<void>;
  /** Acquires a resource, uses it, and releases it however the use ends. Only the use can be cancelled. */
  readonly bracket: {
    <Resource, A>(
      acquire: Task<Resource>,
      use: (resource: Resource) => Task<A>,
      release: (resource: Resource) => Task<unknown>,
    ): Task<A>;
    <Acquire extends Task<unknown>, Use extends Task<unknown>>(
      acquire: Acquire,
      use: (resource: TaskResult<Acquire>) => Use,
      release: (resource: TaskResult<Acquire>) => Task<unknown>,
    ): Task<TaskResult<Use>>;
  };
  /**
   * As `bracket`, and tells `release` how the use ended: to commit or to roll back, say.
   *
   * @example
   * const log: string[] = [];
   * const release = (name: string, exit: { tag: string }) => Task.from(() => log.push(`${name}: ${exit.tag}`));
   * await Task.bracketCase(Task.pure("order"), () => Task.fail("no stock"), release).attempt().run();
   * log; // => [ 'order: failure' ]
   */
  readonly bracketCase: {
    <Resource, A>(
      acquire: Task<Resource>,
      use: (resource: Resource) => Task<A>,
      release: (resource: Resource, exit: TaskExit<A>) => Task<unknown>,
    ): Task<A>;
    <Acquire extends Task<unknown>, Use extends Task<unknown>>(
      acquire: Acquire,
      use: (resource: TaskResult<Acquire>) => Use,
      release: (resource: TaskResult<Acquire>, exit: TaskExit<TaskResult<Use>>) => Task<unknown>,
    ): Task<TaskResult<Use>>;
  };
  /** Runs a task for each item, one at a time. After a failure, no further task starts. */
  readonly traverse: {
    <A, B>(items: readonly A[], f: (item: A) => Task<B>): Task<readonly B[]>;
    <A, Each extends Task<unknown>>(items: readonly A[], f: (item: A) => Each): Task<readonly TaskResult<Each>[]>;
  };
  /**
   * Runs a task for each item, all at once or `concurrency` at a time, with results in order. The first failure
   * cancels the others, and is reported once they have cleaned up.
   */
  readonly parTraverse: {
    <A, B>(
      items: readonly A[],
      f: (item: A) => Task<B>,
      options?: { readonly concurrency?: number },
    ): Task<readonly B[]>;
    <A, Each extends Task<unknown>>(
      items: readonly A[],
      f: (item: A) => Each,
      options?: { readonly concurrency?: number },
    ): Task<readonly TaskResult<Each>[]>;
  };
  /**
   * Runs the tasks at once. The first to succeed or fail cancels the others, and its result is given once they
   * have cleaned up.
   *
   * @example
   * await Task.race(Task.sleep(60_000), Task.pure("cached")).run(); // => 'cached'
   */
  readonly race: <Tasks extends readonly Task<unknown>[]>(...tasks: Tasks) => Task<TaskResult<Tasks[number]>>;
  /** The instance for `gen` and `traverse`. It runs tasks one after another. */
  readonly monad: MonadError<TaskK, unknown>;
  /** `Task.parallel.applicative` runs tasks side by side, and the first failure cancels the others, as in `parTraverse`. */
  readonly parallel: Parallel<TaskK>;
  /** Tries the second task only if the first fails. */
  readonly semigroupK: SemigroupK<TaskK>;
}

export const Task: TaskCompanion = companion<TaskCompanion, typeof token>(token, {
  pure: pureTask,
  fail: failTask,
  from: promiseTask,
  fromCallback: (register) => operationTask(fromCallback(register)),
  defer: deferTask,
  sleep: (milliseconds) => operationTask(sleep(milliseconds)),
  bracket: <R, A>(acquire: Task<R>, use: (resource: R) => Task<A>, release: (resource: R) => Task<unknown>) => {
    const operation = bracketCase(acquire, use, (resource) => release(resource));
    requireFunction("release", release);
    return operationTask<A>(operation);
  },
  bracketCase: <R, A>(
    acquire: Task<R>,
    use: (resource: R) => Task<A>,
    release: (resource: R, exit: TaskExit<A>) => Task<unknown>,
  ) => operationTask<A>(bracketCase(acquire, use, release)),
  traverse: <A, B>(items: readonly A[], f: (item: A) => Task<B>) => {
    requireList("items", items);
    requireFunction("f", f);
    return monad.traverseArray(items, f);
  },
  parTraverse: <A, B>(items: readonly A[], f: (item: A) => Task<B>, options?: { readonly concurrency?: number }) =>
    operationTask<readonly B[]>(parTraverse(items, f, options)),
  race(...tasks) {
    // A race of none would never end, so the first is checked even where it is missing.
    for (let at = 0; at === 0 || at < tasks.length; at++) requireTask(`tasks[${at}]`, tasks[at]);
    return operationTask(race(tasks));
  },
  monad,
  parallel,
  semigroupK,
});
