// Starts a task, and ties it to the caller's signal.
import { FAIL, type Steps } from "../../data/steps.js";
import { wrongArgument } from "../../support/arguments.js";
import { isCancellation, joinErrors } from "./errors.js";
import { cancelFibers, Fiber } from "./fiber.js";

/**
 * The runs that each signal would cancel. They share one listener, because adding or removing a listener takes time
 * in proportion to their number, and Node warns when a signal has more than ten.
 */
const runsOn = /* @__PURE__ */ new WeakMap<AbortSignal, Set<Fiber>>();

function cancelRuns(this: AbortSignal): void {
  cancelFibers(runsOn.get(this) ?? [], this.reason);
}

/** Cancels the fiber when the signal aborts. Returns the function that undoes this. */
function follow(signal: AbortSignal, fiber: Fiber): () => void {
  const runs = runsOn.get(signal) ?? new Set();
  runsOn.set(signal, runs.add(fiber));
  if (runs.size === 1) signal.addEventListener("abort", cancelRuns);
  return () => {
    runs.delete(fiber);
    if (runs.size === 0) signal.removeEventListener("abort", cancelRuns);
  };
}

/** What the promise of a run that failed or was cancelled rejects with. A cancelled run's signals are aborted here. */
function finalError(fiber: Fiber, error: unknown): unknown {
  if (!isCancellation(error)) return error;
  fiber.signals.abort(error.reason);
  return joinErrors([error.reason, ...fiber.cleanUpErrors]);
}

export function runTask<A>(task: Steps, options: { readonly signal?: AbortSignal | undefined }): Promise<A> {
  return new Promise((resolve, reject) => {
    if (typeof options !== "object" || options === null || "aborted" in options)
      throw wrongArgument("options", "{ signal }", options);
    const { signal } = options;
    if (signal !== undefined && typeof signal?.aborted !== "boolean")
      throw wrongArgument("signal", "an AbortSignal", signal);
    signal?.throwIfAborted();
    const settle = ({ op, source }: Steps): void => {
      unfollow?.();
      // Cast boundary, by `any`: the last step of a `Task<A>` that succeeds holds an `A`.
      if (op === FAIL) reject(finalError(fiber, source));
      else resolve(source);
    };
    const fiber = new Fiber(task, settle, signal !== undefined);
    const unfollow = signal && follow(signal, fiber);
    const end = fiber.advance();
    if (end !== undefined) settle(end);
  });
}
