// Tasks from promise and callback APIs.
import type { Steps } from "../data/values/steps.js";
import { outOfRange, requireFunction } from "../support/arguments.js";
import { isThenable } from "../support/fields.js";
import type { Fiber } from "./fiber.js";
import { fail, perform, succeed, type Operation } from "./operation.js";

/** Starts an operation. It may return a function, which is called if the task is cancelled first. */
type Register<A> = (
  resolve: (value: A) => void,
  reject: (error: unknown) => void,
) => ((reason: unknown) => void) | void;

/**
 * A step that returns no promise goes straight on to the next. So that a loop of them does not starve other promises,
 * a fiber's first step, and one in this many after it, still waits for a microtask.
 */
export const STEPS_IN_A_TURN = 256;

/** Resolves to the operation's result or, if the fiber is cancelled first, to a step that abandons the operation. */
function waitFor<A>(fiber: Fiber, register: Register<A>): Promise<Steps> {
  return new Promise((settle) => {
    let abandon: unknown;
    fiber.interrupt = () => settle(perform(() => abandonWith(abandon, fiber)));
    abandon = register(
      (value) => settle(succeed(value)),
      (error) => settle(fail(error)),
    );
  });
}

function abandonWith(abandon: unknown, fiber: Fiber): Steps {
  const cancellation = fiber.raise();
  try {
    if (typeof abandon === "function") abandon(cancellation?.reason);
  } catch (error) {
    fiber.cleanUpErrors.push(error);
  }
  return fail(cancellation);
}

/** Throws a cancellation that was requested, and otherwise notes that a step is about to start. */
function beginStep(fiber: Fiber): void {
  fiber.startWork();
  if (fiber.limit) fiber.limit.hasWorked = true;
  fiber.hasWorked = true;
}

export function fromCallback<A>(register: Register<A>): Operation {
  requireFunction("register", register);
  return (fiber) => (beginStep(fiber), fiber.waitForSteps(waitFor(fiber, register)));
}

/** A step that does nothing, and leaves its fiber waiting. */
export const WAITING: Steps = /* @__PURE__ */ perform(() => undefined);

/** Calls the function of a `Task.from`. Gives its value, or `WAITING` if the fiber now waits for that value. */
export function valueOfStart(fiber: Fiber, start: (signal: AbortSignal) => unknown): unknown {
  beginStep(fiber);
  const { length } = start;
  const controller = fiber.signals.take(length, fiber.keepsSignals);
  const result = start(controller.signal);
  if (!isThenable(result) && fiber.untilPause-- > 0) return result;
  fiber.untilPause = STEPS_IN_A_TURN;
  fiber.waitForValue(Promise.resolve(result), length === 0 ? undefined : controller);
  return WAITING;
}

/** The operation of every `Task.from`. The step holds `start` as its `next`, which saves making a closure for each. */
export function callStart(fiber: Fiber, start: (signal: AbortSignal) => unknown): Steps | undefined {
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
