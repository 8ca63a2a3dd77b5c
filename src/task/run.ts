// Starts a task, and ties it to the caller's signal.
import { FAIL, type Steps } from "../data/values/steps.js";
import { onAbort, reasonOf } from "../support/abort.js";
import { wrongArgument } from "../support/arguments.js";
import { cancellationBy, isCancellation, joinErrors } from "./errors.js";
import { cancelFibers, Fiber } from "./fiber.js";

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
    if (signal?.aborted) throw reasonOf(signal);
    const settle = ({ op, source }: Steps): void => {
      unfollow?.();
      // Cast boundary, by `any`: the last step of a `Task<A>` that succeeds holds an `A`.
      if (op === FAIL) reject(finalError(fiber, source));
      else resolve(source);
    };
    const fiber = new Fiber(task, settle, signal !== undefined);
    const unfollow = signal && onAbort(signal, (reason) => cancelFibers([fiber], cancellationBy(reason, false)));
    const end = fiber.advance();
    if (end !== undefined) settle(end);
  });
}
