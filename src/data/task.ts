import type { Kind } from "../kind/kind.js";
import type { Bivariant } from "../kind/markers.js";
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { Cancellation, Cancelled } from "./cancellation.js";
import { left, right, type Either } from "./either.js";
import { Cursor, FAIL, FLAT_MAP, LEAF, MAP, PURE, RECOVER, Steps } from "./steps.js";

/**
 * An asynchronous computation that starts when it is run, and afresh each time. A throw in any of its
 * callbacks is a failure. A promise in it is a value like any other: only `Task.from` and `run` await.
 */
export class Task<out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[TaskK, A]>;

  get tag(): "task" {
    return "task";
  }

  map<B>(f: (value: A) => B): Task<B> {
    return new Task(MAP, this, f);
  }

  flatMap<B>(f: (value: A) => Task<B>): Task<B> {
    return new Task(FLAT_MAP, this, f);
  }

  /** Handles a failure. Cancellation is not one, and passes through. */
  recover<B>(handle: (error: unknown) => Task<B>): Task<A | B> {
    requireFunction("handle", handle);
    return new Task(RECOVER, this, (error: unknown) => (error instanceof Cancelled ? failTask(error) : handle(error)));
  }

  /** Makes a failure a value. */
  attempt(): Task<Either<unknown, A>> {
    return this.map(right<A>).recover((error) => pureTask(left(error)));
  }

  /**
   * Runs `cleanUp` however this ends, and lets nothing cancel it. If both fail, the error is an
   * `AggregateError` of the two.
   */
  ensuring(cleanUp: Task<unknown>): Task<A> {
    requireTask("cleanUp", cleanUp);
    const finish = uncancellable(cleanUp);
    const afterFailure = (error: unknown): Task<never> =>
      finish
        .recover((second) =>
          failTask(new AggregateError([reasonOf(error), second], "A task failed, and so did its clean-up")),
        )
        .flatMap(() => failTask(error));
    return new Task<A>(RECOVER, this, afterFailure).flatMap((value) => finish.map(() => value));
  }

  /** Starts it. Once `signal` aborts, no further step starts, and the promise rejects after the clean-ups. */
  async run(signal?: AbortSignal): Promise<Awaited<A>> {
    if (signal !== undefined && typeof signal?.aborted !== "boolean")
      throw wrongArgument("signal", "an AbortSignal", signal);
    signal?.throwIfAborted();
    const cancellation = new Cancellation();
    const cancel = (): void => cancellation.cancel(signal?.reason);
    signal?.addEventListener("abort", cancel);
    const end = await runTask(this, cancellation);
    signal?.removeEventListener("abort", cancel);
    if (end.op === FAIL) throw reasonOf(end.source);
    return end.source;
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

/** A step that waits. It resolves to the task to go on with, which boxes a value that is a promise. */
export function waitTask<A>(wait: (cancellation: Cancellation) => Promise<Task<A>>): Task<A> {
  return new Task(LEAF, (cancellation: Cancellation) =>
    cancellation.cancelled ? Promise.resolve(failTask(cancellation.cancelled)) : wait(cancellation),
  );
}

/** Runs to its end even in a run that has been cancelled. */
export function uncancellable<A>(task: Task<A>): Task<A> {
  // Starting from a promise keeps nested ones off the call stack.
  return new Task(LEAF, () => Promise.resolve().then(() => runTask(task, new Cancellation())));
}

/** Resolves to the final `PURE` or `FAIL`, and never rejects. */
export async function runTask(task: Steps, cancellation: Cancellation): Promise<Steps> {
  const cursor = new Cursor(task, undefined);
  for (;;) {
    try {
      const step = cursor.advance();
      if (step.op !== LEAF) return step;
      cursor.step = await step.source(cancellation);
    } catch (error) {
      cursor.step = failTask(error);
    }
  }
}

export function requireTask(name: string, value: unknown): void {
  if (Object(value).tag !== "task") throw wrongArgument(name, "a Task", value);
}

function reasonOf(error: unknown): unknown {
  return error instanceof Cancelled ? error.reason : error;
}
