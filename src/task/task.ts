import type { AnyEffect, EffectTypes, OrBranches, ValuesIn } from "../data/values/branches.js";
import { left, right, type Either } from "../data/values/either.js";
import { ACTION, FAIL, FLAT_MAP, keepingValue, MAP, PURE, RECOVER, Steps } from "../data/values/steps.js";
import type { Kind } from "../kind/kind.js";
import type { Bivariant } from "../kind/markers.js";
import { guarantee } from "./bracket.js";
import { TimeoutError } from "./errors.js";
import { callStart } from "./facade.js";
import { requireTask, skippingCancellation, type Operation } from "./operation.js";
import { retry, type RetryPolicy } from "./retry.js";
import { runTask } from "./run.js";
import { uncancellable } from "./shield.js";
import { timeout } from "./timeout.js";
import { requireFunction } from "../support/arguments.js";

/**
 * The value of a task, or of each in a union: `Task<number> | Task<string>` gives `number | string`.
 *
 * @inferred
 */
export type TaskResult<T> = T extends Task<infer A> ? A : never;

/**
 * An asynchronous computation that starts when it is run, and afresh each time. A throw in any of its
 * callbacks is a failure. A promise in it is a value like any other: only `Task.from` and `run` await.
 */
export class Task<out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[TaskK, A]>;
  declare readonly "~types": EffectTypes<TaskK, A>;

  /** Always `"task"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "task" {
    return "task";
  }

  /** Changes the result. A throw in `f` fails the task, and a promise that it returns is not awaited. */
  map<B>(f: (value: A) => B): Task<B> {
    return new Task(MAP, this, f);
  }

  /** Goes on with the task that `f` makes of the value. */
  flatMap<B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Task<B>, Next, TaskK>,
  ): Task<B | ValuesIn<Next>> {
    return new Task(FLAT_MAP, this, f);
  }

  /** Runs a further task, which may fail, and keeps this value. */
  tap(f: (value: A) => Task<unknown>): Task<A> {
    return new Task(FLAT_MAP, this, keepingValue(f));
  }

  /** Handles a failure. A cancellation is not a failure, and skips the handler. */
  orElse<B>(handle: (error: unknown) => Task<B>): Task<A | B>;
  /** For a handler whose branches give unrelated types, or a receiver that is a union of tasks. */
  orElse<Self extends Task<unknown>, Next extends Task<unknown>>(
    this: Self,
    handle: (error: unknown) => Next,
  ): Task<TaskResult<Self> | TaskResult<Next>>;
  orElse(handle: (error: unknown) => Task<unknown>): Task<unknown> {
    requireFunction("handle", handle);
    return new Task(RECOVER, this, skippingCancellation(handle));
  }

  /** Gives a failure as a `Left`, and a value as a `Right`. */
  attempt(): Task<Either<unknown, A>> {
    return this.map(right<A>).orElse((error) => pureTask(left(error)));
  }

  /**
   * Runs `cleanUp` however this ends, and lets nothing cancel it. If both fail, the error is an
   * `AggregateError` of the two.
   */
  guarantee(cleanUp: Task<unknown>): Task<A> {
    requireTask("cleanUp", cleanUp);
    return operationTask(guarantee(this, cleanUp));
  }

  /**
   * Makes a cancellation wait until this task has ended. Use it for work that cannot be stopped, such as a query
   * that takes no signal, so that no clean-up runs while that work still uses a resource.
   *
   * @example
   * await Task.sleep(20).map(() => "saved").uncancellable().timeout(1).run(); // => 'saved'
   */
  uncancellable(): Task<A> {
    return operationTask(uncancellable(this));
  }

  /**
   * Cancels this task if it has not ended in time, waits for its clean-ups, and fails with a `TimeoutError`.
   * A limit that passes during a clean-up or an `uncancellable` task takes effect at the next step that starts work.
   *
   * @example
   * await Task.sleep(60_000).timeout(5).run(); // throws TimeoutError: A task did not end within 5 ms
   */
  timeout(milliseconds: number): Task<A> {
    return operationTask(timeout(this, milliseconds, () => new TimeoutError(milliseconds)));
  }

  /**
   * Runs this task again after a failure, up to `times` more times. If none succeeds, the last error stands.
   *
   * @example
   * let tries = 0;
   * const flaky = Task.defer(() => (++tries < 3 ? Task.fail("busy") : Task.pure(tries)));
   * await flaky.retry({ times: 5, delay: (retry) => 2 ** retry, when: (error) => error === "busy" }).run(); // => 3
   */
  retry(policy: RetryPolicy): Task<A> {
    return operationTask(retry(this, policy));
  }

  /** Starts the task. Once `signal` aborts, no further step starts, and the promise rejects after the clean-ups. */
  run(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<Awaited<A>> {
    return runTask(this, options);
  }
}

export interface TaskK extends Kind {
  readonly type: Task<this["arg"]>;
}

export function pureTask<A>(value: A): Task<A> {
  return new Task(PURE, value);
}

export function failTask(error: unknown): Task<never> {
  return new Task(FAIL, error);
}

export function promiseTask<A>(start: (signal: AbortSignal) => A): Task<Awaited<A>> {
  requireFunction("start", start);
  return new Task(ACTION, callStart, start);
}

export function deferTask<A>(make: () => Task<A>): Task<A> {
  requireFunction("make", make);
  return pureTask(undefined).flatMap(() => make());
}

/** Cast boundary: the caller's signature says what the operation gives. */
export function operationTask<A>(operation: Operation): Task<A> {
  return new Task(ACTION, operation);
}
