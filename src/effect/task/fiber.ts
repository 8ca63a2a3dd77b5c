// The loop that runs a task, and the state that it keeps.
import { Cursor, FAIL, LEAF, Steps } from "../../data/steps.js";
import type { Cancellation } from "./errors.js";
import { StepSignals } from "./step-signals.js";

/** One sequence of steps: a whole run, one task of a parallel group, an acquisition or a clean-up. */
export class Fiber {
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

  constructor(cancellable: boolean, parent?: Fiber) {
    this.pendingCleanUps = parent?.pendingCleanUps ?? 0;
    this.signals = new StepSignals(cancellable, parent?.signals.run);
  }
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

/** Resolves to the final `PURE` or `FAIL`, and never rejects. */
export async function runFiber(task: Steps, fiber: Fiber): Promise<Steps> {
  const cursor = new Cursor(task, undefined);
  for (;;) {
    // A callback may cancel the fiber, and its result is then dropped. Once cancelled, only clean-ups are reached.
    const live = fiber.cancelled ? undefined : fiber;
    try {
      const step = cursor.advance(live);
      if (live?.cancelled) throw live.cancelled;
      if (step.op !== LEAF) return step;
      const next: Steps | Promise<Steps> = step.source(fiber);
      cursor.step = "op" in next ? next : await next;
      fiber.onCancel = undefined;
      // A value or an error that comes after the cancellation is dropped too. Further steps, such as a release, are not.
      if (fiber.cancelled && cursor.step.op <= FAIL) cursor.step = new Steps(FAIL, fiber.cancelled);
    } catch (error) {
      cursor.step = new Steps(FAIL, fiber.cancelled ?? error);
    }
  }
}

/** Runs a task to its end where no cancellation reaches it, and where its steps' signals are never aborted. */
export async function runShielded(task: Steps): Promise<Steps> {
  // Waiting first keeps nested calls off the call stack.
  await Promise.resolve();
  return runFiber(task, new Fiber(false));
}
