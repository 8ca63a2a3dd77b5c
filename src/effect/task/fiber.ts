// The loop that runs a task, and the state that it keeps.
import { ACTION, Cursor, FAIL, PURE, Steps } from "../../data/steps.js";
import type { Cancellation } from "./errors.js";
import { StepSignals, type StepSignal } from "./step-signals.js";

/**
 * One sequence of steps: a whole run, one task of a parallel group, an acquisition or a clean-up. The loop goes by
 * callbacks and not by `await`, so that waiting for a step's promise needs no second promise to race it against.
 */
export class Fiber {
  /** Set once, when the fiber is cancelled. */
  cancelled: Cancellation | undefined;
  /** Ends the wait of the current step. It runs no user code. */
  onCancel: ((cancellation: Cancellation) => void) | undefined;
  /** The running fibers of the parallel group that this one waits for. */
  children: Set<Fiber> | undefined;
  /** How many clean-ups, here and in the fibers above, would run if this one were cancelled. */
  pendingCleanUps: number;
  /** What the clean-ups have thrown since the cancellation. */
  cleanUpErrors: unknown[] = [];
  readonly signals: StepSignals;
  private readonly cursor: Cursor;
  /** The signal of the step that is being waited for. */
  private running: StepSignal | undefined;
  private callbacks: PromiseCallbacks | undefined;

  constructor(
    task: Steps,
    /** Gets the final `PURE` or `FAIL`, unless `advance` returns it at the first call. */
    private readonly onEnd: (end: Steps) => void,
    cancellable: boolean,
    parent?: Fiber,
  ) {
    this.cursor = new Cursor(task, undefined);
    this.pendingCleanUps = parent?.pendingCleanUps ?? 0;
    this.signals = new StepSignals(cancellable, parent?.signals.run);
  }

  /** Runs steps until one has to wait. Returns the final `PURE` or `FAIL` if none does. It never throws. */
  advance(): Steps | undefined {
    const { cursor } = this;
    for (;;) {
      // A callback may cancel the fiber, and its result is then dropped. Once cancelled, only clean-ups are reached.
      const live = this.cancelled ? undefined : this;
      try {
        const step = cursor.advance(live);
        if (live?.cancelled) {
          // A step of a `gen` block has begun to wait, and `onCancel` will resume the fiber.
          if (this.onCancel) return undefined;
          throw live.cancelled;
        }
        if (step.op !== ACTION) return step;
        const next: Steps | undefined = step.source(this, step.next);
        if (next === undefined) return undefined;
        this.goTo(next);
      } catch (error) {
        cursor.step = new Steps(FAIL, this.cancelled ?? error);
      }
    }
  }

  /** Pauses until `next` gives the steps to go on with. A cancellation does not end this wait, unless `onCancel` does. */
  waitForSteps(next: Promise<Steps>): undefined {
    next.then(
      (steps) => this.resume(steps),
      (error: unknown) => this.resume(new Steps(FAIL, error)),
    );
  }

  /** Pauses until a user's promise settles. A cancellation ends this wait, and aborts `signal`. */
  waitForValue(promise: Promise<unknown>, signal: StepSignal | undefined): undefined {
    const { onValue, onError, onCancel } = (this.callbacks ??= this.makeCallbacks());
    promise.then(onValue, onError);
    this.running = signal;
    this.onCancel = onCancel;
    if (this.cancelled) onCancel?.(this.cancelled);
  }

  private makeCallbacks(): PromiseCallbacks {
    const callbacks: PromiseCallbacks = {
      onValue: (value) => this.cancelled ?? this.resume(new Steps(PURE, value)),
      onError: (error) => this.cancelled ?? this.resume(new Steps(FAIL, error)),
      onCancel: undefined,
    };
    // Going through a promise that is made here runs the clean-ups in this run's `AsyncLocalStorage` context,
    // and not in that of whoever cancels it.
    if (this.signals.cancellable)
      void new Promise<Cancellation>((resolve) => (callbacks.onCancel = resolve)).then((cancellation) => {
        this.running?.controller.abort(cancellation.reason);
        this.resume(new Steps(FAIL, cancellation));
      });
    return callbacks;
  }

  private resume(next: Steps): void {
    this.onCancel = undefined;
    this.goTo(next);
    const end = this.advance();
    if (end !== undefined) this.onEnd(end);
  }

  /** A value or an error that comes after the cancellation is dropped. Further steps, such as a release, are not. */
  private goTo(next: Steps): void {
    this.cursor.step = this.cancelled && next.op <= FAIL ? new Steps(FAIL, this.cancelled) : next;
  }
}

/** How a wait for a user's promise can end. One set serves all the steps of a fiber. */
interface PromiseCallbacks {
  readonly onValue: (value: unknown) => unknown;
  readonly onError: (error: unknown) => unknown;
  onCancel: ((cancellation: Cancellation) => void) | undefined;
}

/** Cancels the fibers and all below them, at once. It is a loop, since groups may nest deeper than the call stack. */
export function cancelFibers(fibers: Iterable<Fiber>, reason: unknown): void {
  const queue = [...fibers];
  for (const fiber of queue) {
    if (fiber.cancelled) continue;
    fiber.cancelled = { "~cancelled": true, reason };
    fiber.onCancel?.(fiber.cancelled);
    for (const child of fiber.children ?? []) queue.push(child);
  }
}

/**
 * Runs a task where no cancellation reaches it, and where its steps' signals are never aborted. Resolves to the
 * final `PURE` or `FAIL`, and never rejects.
 */
export async function runShielded(task: Steps): Promise<Steps> {
  // Waiting first keeps nested calls off the call stack.
  await Promise.resolve();
  return new Promise((resolve) => {
    const end = new Fiber(task, resolve, false).advance();
    if (end !== undefined) resolve(end);
  });
}
