// What a failed step can hold besides a user's error. Each is known by a field, so that any copy of the package reads it.
import { hasInstance } from "../support/error-class.js";
import { fieldOf } from "../support/fields.js";

/**
 * The failure of `task.timeout`. Check its `name`, which also holds across copies of the package.
 *
 * @example
 * const slow = Task.sleep(60_000).timeout(5);
 * await slow.orElse((error) => Task.pure(error instanceof TimeoutError ? "late" : "failed")).run(); // => 'late'
 */
export class TimeoutError extends Error {
  /** @internal */
  static readonly "~error" = "TimeoutError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "TimeoutError";
  /** The time that was allowed. */
  readonly milliseconds: number;

  constructor(milliseconds: number) {
    super(`A task did not end within ${milliseconds} ms`);
    this.milliseconds = milliseconds;
  }
}

/** Travels up a cancelled task as its error, so that the clean-ups run. `orElse` and `retry` pass it on unhandled. */
export interface Cancellation {
  readonly "~cancelled": true;
  readonly reason: unknown;
  /** Whether it comes from `timeout`, and so spares a result that it could not prevent. */
  readonly isTimeLimit: boolean;
}

export const cancellationBy = (reason: unknown, isTimeLimit: boolean): Cancellation => ({
  "~cancelled": true,
  reason,
  isTimeLimit,
});

export function isCancellation(error: unknown): error is Cancellation {
  return fieldOf(error, "~cancelled") === true;
}

/** The error of a `Left`, raised as a task's failure so that it cancels other tasks and releases resources. */
export interface TypedFailure<E> {
  readonly "~typed": true;
  readonly error: E;
}

export function isTypedFailure(error: unknown): error is TypedFailure<unknown> {
  return fieldOf(error, "~typed") === true;
}

/** The error as users should see it: without the wrapper, if it is a `TypedFailure`. */
export function plainError(error: unknown): unknown {
  return isTypedFailure(error) ? error.error : error;
}

/** What ended a task, followed by what its clean-ups threw. One error stays as it is, and more make an `AggregateError`. */
export function joinErrors(errors: readonly unknown[]): unknown {
  return errors.length === 1
    ? errors[0]
    : new AggregateError(errors.map(plainError), "A task ended early, and its clean-up failed");
}
