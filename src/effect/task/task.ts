import type { Kind } from "../../kind/kind.js";
import type { Bivariant } from "../../kind/markers.js";
import { requireFunction, wrongArgument } from "../../support/arguments.js";
import { Cancellation, Cancelled, together } from "./cancellation.js";
import { left, right, type Either } from "../../data/either.js";
import { Cursor, FAIL, FLAT_MAP, LEAF, MAP, PURE, RECOVER, Steps } from "../../data/steps.js";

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

  flatMap<B>(f: (value: A) => Task<B>): Task<B>;
  /** For a function whose branches give unrelated types. */
  flatMap<Next extends Task<unknown>>(f: (value: A) => Next): Task<Next extends Task<infer B> ? B : never>;
  flatMap(f: (value: A) => Task<unknown>): Task<unknown> {
    return new Task(FLAT_MAP, this, f);
  }

  /** Handles a failure. Cancellation is not one, and passes through. */
  orElse<B>(handle: (error: unknown) => Task<B>): Task<A | B> {
    requireFunction("handle", handle);
    return new Task(RECOVER, this, (error: unknown) => (error instanceof Cancelled ? failTask(error) : handle(error)));
  }

  /** Makes a failure a value. */
  attempt(): Task<Either<unknown, A>> {
    return this.map(right<A>).orElse((error) => pureTask(left(error)));
  }

  /**
   * Runs `cleanUp` however this ends, and lets nothing cancel it. If both fail, the error is an
   * `AggregateError` of the two.
   */
  guarantee(cleanUp: Task<unknown>): Task<A> {
    requireTask("cleanUp", cleanUp);
    const finish = (outcome: Task<A>): Task<A> =>
      shielded(cleanUp, (end, { cancelled }) => {
        if (end.op !== FAIL) return outcome;
        const first: unknown = outcome.op === FAIL ? outcome.source : cancelled;
        if (first instanceof Cancelled) return failTask(first.and([end.source]));
        if (cancelled) return failTask(cancelled.and([first, end.source]));
        return failTask(outcome.op === FAIL ? together(first, [end.source]) : end.source);
      });
    const settled = new Task<Task<A>>(RECOVER, this.map(pureTask), (error: unknown) => pureTask(failTask(error)));
    return settled.flatMap(finish);
  }

  /** Starts it. Once `signal` aborts, no further step starts, and the promise rejects after the clean-ups. */
  async run(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<Awaited<A>> {
    if (typeof options !== "object" || options === null || "aborted" in options)
      throw wrongArgument("options", "{ signal }", options);
    const { signal } = options;
    if (signal !== undefined && typeof signal?.aborted !== "boolean")
      throw wrongArgument("signal", "an AbortSignal", signal);
    signal?.throwIfAborted();
    const cancellation = new Cancellation();
    const cancel = (): void => cancellation.cancel(signal?.reason);
    signal?.addEventListener("abort", cancel);
    const end = await runTask(this, cancellation);
    signal?.removeEventListener("abort", cancel);
    if (end.op === FAIL)
      throw end.source instanceof Cancelled ? together(end.source.reason, end.source.errors) : end.source;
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

export function deferTask<A>(make: () => Task<A>): Task<A> {
  requireFunction("make", make);
  return pureTask(undefined).flatMap(() => make());
}

/** A step that waits. It resolves to the task to go on with, which boxes a value that is a promise. */
export function waitTask<A>(wait: (cancellation: Cancellation) => Promise<Task<A>>): Task<A> {
  return new Task(LEAF, (cancellation: Cancellation) =>
    cancellation.cancelled ? Promise.resolve(failTask(cancellation.cancelled)) : wait(cancellation),
  );
}

/** Runs a task to its end even in a run that has been cancelled, and goes on with what `next` makes of that end. */
export function shielded<A>(task: Task<unknown>, next: (end: Steps, cancellation: Cancellation) => Task<A>): Task<A> {
  return new Task(LEAF, async (cancellation: Cancellation) => {
    // Waiting first keeps nested ones off the call stack.
    await Promise.resolve();
    return next(await runTask(task, new Cancellation()), cancellation);
  });
}

/** Resolves to the final `PURE` or `FAIL`, and never rejects. */
export async function runTask(task: Steps, cancellation: Cancellation): Promise<Steps> {
  const cursor = new Cursor(task, undefined);
  for (;;) {
    // A callback may cancel the run. Its result then gives way, and the steps that clean up go on as usual.
    const live = cancellation.cancelled ? undefined : cancellation;
    try {
      const step = cursor.advance(live);
      if (live?.cancelled) throw live.cancelled;
      if (step.op !== LEAF) return step;
      const next: Steps = await step.source(cancellation);
      // So does a result that comes after a cancellation. Further steps, such as a release, do not.
      const late = cancellation.cancelled && next.op <= FAIL && !(next.source instanceof Cancelled);
      cursor.step = late ? failTask(cancellation.cancelled) : next;
    } catch (error) {
      cursor.step = failTask(live?.cancelled ?? error);
    }
  }
}

export function requireTask(name: string, value: unknown): void {
  if (Object(value).tag !== "task") throw wrongArgument(name, "a Task", value);
}
