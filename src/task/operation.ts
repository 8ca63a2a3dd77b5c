// What `Task`'s methods are built from. These are plain `Steps`: `task.ts` and `companion.ts` give them their types.
import { ACTION, FAIL, FLAT_MAP, PURE, Steps } from "../data/values/steps.js";
import { wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { isCancellation } from "./errors.js";
import type { Fiber } from "./fiber.js";

/**
 * The function of a task's `ACTION` step. It returns the steps to go on with, or `undefined` once it has called one
 * of the fiber's `waitFor` methods. It gives steps and not a value, so that a promise as a value is not awaited.
 */
export type Operation = (fiber: Fiber) => Steps | undefined;

export const succeed = (value: unknown): Steps => new Steps(PURE, value);

export const fail = (error: unknown): Steps => new Steps(FAIL, error);

export const perform = (operation: Operation): Steps => new Steps(ACTION, operation);

export const andThen = <A>(steps: Steps, next: (value: A) => Steps): Steps => new Steps(FLAT_MAP, steps, next);

/** A handler for `RECOVER` that sees failures, and lets a cancellation pass. */
export function skippingCancellation(handle: (error: unknown) => Steps): (error: unknown) => Steps {
  return (error) => (isCancellation(error) ? fail(error) : handle(error));
}

export function requireTask(name: string, value: unknown): void {
  if (fieldOf(value, "tag") !== "task") throw wrongArgument(name, "a Task", value);
}
