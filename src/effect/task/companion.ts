import { bracket } from "./bracket.js";
import { deferTask, failTask, pureTask, type Task as TaskValue, type TaskK } from "./task.js";
import { fromCallback, fromPromise, sleep } from "./facade.js";
import { parTraverse } from "./parallel.js";
import { typeConstructor } from "../../token/constructor.js";
import { given } from "../../token/rule.js";
import { companion } from "../../token/define.js";
import type { Named } from "../../token/term.js";
import { requireFunction, requireList } from "../../support/arguments.js";
import { continues } from "../../typeclass/continuation.js";
import { bareMonadError, makeMonadError, type MonadError } from "../../typeclass/monad-error.js";
import { bareParallel, Parallel } from "../../typeclass/parallel.js";
import { bareSemigroupK, SemigroupK } from "../../typeclass/semigroup-k.js";
import { singleRunMonad } from "../../instance/steps-monad.js";
import { bareUnknown } from "../../token/built-in.js";

/** A lazy promise, which can be cancelled and releases its resources. */
export type Task<A> = TaskValue<A>;

const monad: MonadError<TaskK, unknown> = continues(
  "once",
  makeMonadError<TaskK, unknown>({
    ...singleRunMonad<TaskK>(pureTask),
    raiseError: failTask,
    handleErrorWith: (task, handle) => task.orElse(handle),
  }),
);

const parallel = Parallel.make<TaskK>({
  monad,
  map2: <A, B, C>(first: Task<A>, second: Task<B>, f: (a: A, b: B) => C) =>
    // Cast boundary, by `any`: the results come back in the order of the tasks.
    parTraverse<Task<A | B>, any>([first, second], (task) => task).map(([a, b]) => f(a, b)),
  traverseArray: (items, f) => parTraverse(items, f),
});

const semigroupK = SemigroupK.make<TaskK>({ combineK: (first, second) => first.orElse(() => second) });

const token = typeConstructor("Task")
  .of<TaskK>()
  .with((Self) => [
    given(bareMonadError(Self, bareUnknown), monad),
    given(bareParallel(Self), parallel),
    given(bareSemigroupK(Self), semigroupK),
  ]);

export interface TaskCompanion extends Named<typeof token> {
  readonly pure: <A>(value: A) => Task<A>;
  readonly fail: (error: unknown) => Task<never>;
  /**
   * From a function that may return a promise. Its signal aborts if the task is cancelled.
   *
   * @example
   * await Task.from(async () => 20).map((n) => n + 1).run(); // => 21
   */
  readonly from: <A>(start: (signal: AbortSignal) => A) => Task<Awaited<A>>;
  /** From a callback API. `register` may return a function that abandons the operation. */
  readonly fromCallback: <A>(
    register: (resolve: (value: A) => void, reject: (error: unknown) => void) => ((reason: unknown) => void) | void,
  ) => Task<A>;
  /** Makes the task when it is run. */
  readonly defer: <A>(make: () => Task<A>) => Task<A>;
  readonly sleep: (milliseconds: number) => Task<void>;
  /** Acquires a resource, uses it, and releases it however the use ends. Only the use can be cancelled. */
  readonly bracket: <Resource, A>(
    acquire: Task<Resource>,
    use: (resource: Resource) => Task<A>,
    release: (resource: Resource) => Task<unknown>,
  ) => Task<A>;
  /** One at a time. After a failure, no further task starts. */
  readonly traverse: <A, B>(items: readonly A[], f: (item: A) => Task<B>) => Task<readonly B[]>;
  /**
   * At once, or `concurrency` at a time, with results in order. The first failure cancels the others, and is
   * reported once they have cleaned up.
   */
  readonly parTraverse: <A, B>(
    items: readonly A[],
    f: (item: A) => Task<B>,
    options?: { readonly concurrency?: number },
  ) => Task<readonly B[]>;
  readonly monad: MonadError<TaskK, unknown>;
  readonly parallel: Parallel<TaskK>;
  /** The first that succeeds wins. */
  readonly semigroupK: SemigroupK<TaskK>;
}

export const Task: TaskCompanion = companion<TaskCompanion, typeof token>(token, {
  pure: pureTask,
  fail: failTask,
  from: fromPromise,
  fromCallback,
  defer: deferTask,
  sleep,
  bracket,
  traverse: (items, f) => (requireList("items", items), requireFunction("f", f), monad.traverseArray(items, f)),
  parTraverse,
  monad,
  parallel,
  semigroupK,
});
