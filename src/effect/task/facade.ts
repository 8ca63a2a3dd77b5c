// Tasks from promise and callback APIs.
import type { Steps } from "../../data/steps.js";
import { outOfRange, requireFunction } from "../../support/arguments.js";
import { fieldOf } from "../../support/fields.js";
import type { Cancellation } from "./errors.js";
import type { Fiber } from "./fiber.js";
import { asyncOperation, fail, perform, succeed, type Operation } from "./operation.js";

/** Starts an operation. It may return a function, which is called if the task is cancelled first. */
type Register<A> = (
  resolve: (value: A) => void,
  reject: (error: unknown) => void,
) => ((reason: unknown) => void) | void;

/**
 * A step that returns no promise goes straight on to the next. So that a loop of them does not starve other promises,
 * a fiber's first step, and one in this many after it, still waits for a microtask.
 */
const STEPS_IN_A_TURN = 256;

/** Resolves to the operation's result or, if the fiber is cancelled first, to a step that abandons the operation. */
function waitFor<A>(fiber: Fiber, register: Register<A>): Promise<Steps> {
  return new Promise((settle) => {
    let abandon: unknown;
    fiber.onCancel = (cancellation) => settle(perform(() => abandonWith(abandon, cancellation, fiber)));
    if (fiber.cancelled) fiber.onCancel(fiber.cancelled);
    abandon = register(
      (value) => settle(succeed(value)),
      (error) => settle(fail(error)),
    );
  });
}

function abandonWith(abandon: unknown, cancellation: Cancellation, fiber: Fiber): Steps {
  try {
    if (typeof abandon === "function") abandon(cancellation.reason);
  } catch (error) {
    fiber.cleanUpErrors.push(error);
  }
  return fail(cancellation);
}

export function fromCallback<A>(register: Register<A>): Operation {
  requireFunction("register", register);
  return asyncOperation((fiber) => waitFor(fiber, register));
}

function isThenable(value: unknown): boolean {
  // The first test spares a number or a string from being boxed.
  return (typeof value === "object" || typeof value === "function") && typeof fieldOf(value, "then") === "function";
}

/** A step that does nothing, and leaves its fiber waiting. */
export const WAITING: Steps = /* @__PURE__ */ perform(() => undefined);

/**
 * Calls the function of a `Task.from`. Gives its value, or `WAITING` if the fiber now waits for that value.
 * Cast boundary: `start` is typed as taking a signal, and gets none only where it cannot read one.
 */
export function valueOfStart(fiber: Fiber, start: (signal: AbortSignal | undefined) => unknown): unknown {
  const { signals } = fiber;
  const taken = signals.take(start, signals.cancellable && fiber.pendingCleanUps > 0);
  const result = start(taken?.signal);
  if (!isThenable(result) && signals.steps % STEPS_IN_A_TURN !== 1) return result;
  fiber.waitForValue(Promise.resolve(result), taken);
  return WAITING;
}

/** The operation of every `Task.from`. The step holds `start` as its `next`, which saves making a closure for each. */
export function callStart(fiber: Fiber, start: (signal: AbortSignal | undefined) => unknown): Steps | undefined {
  const value = valueOfStart(fiber, start);
  return value === WAITING ? undefined : succeed(value);
}

export function requireDuration(name: string, milliseconds: unknown): void {
  // Past this a timer fires at once.
  if (typeof milliseconds !== "number" || !(milliseconds >= 0 && milliseconds < 2 ** 31))
    throw outOfRange(name, "a number from 0 to 2147483647", milliseconds);
}

export function sleep(milliseconds: number): Operation {
  requireDuration("milliseconds", milliseconds);
  return fromCallback<void>((resolve) => {
    const timer = setTimeout(() => resolve(), milliseconds);
    return () => clearTimeout(timer);
  });
}
