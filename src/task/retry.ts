import { RECOVER, Steps } from "../data/values/steps.js";
import { outOfRange, requireFunction, requireRecord } from "../support/arguments.js";
import { fieldsOf } from "../support/fields.js";
import { plainError } from "./errors.js";
import { requireDuration, sleep } from "./facade.js";
import { andThen, fail, perform, skippingCancellation, type Operation } from "./operation.js";

/** When to try again after an error of type `E`. */
export interface RetryPolicy<in E = unknown> {
  /** The most further tries, after the first. It may be `Infinity`. */
  readonly times: number;
  /**
   * The milliseconds before each further try; none by default. For a back-off, give a function of the retry's
   * number, which starts at 1: `(retry) => 100 * 2 ** (retry - 1)`.
   */
  readonly delay?: number | ((retry: number, error: E) => number) | undefined;
  /** Whether this error is worth another try. By default, each is. */
  readonly when?: ((error: E) => boolean) | undefined;
}

/** With no delay, one retry in this many still waits for the event loop, so that a timeout can end an endless series. */
const RETRIES_IN_A_TURN = 1024;

/** Checks a policy, and fills in its defaults. */
export function readPolicy<E>(policy: RetryPolicy<E>): {
  readonly times: number;
  readonly delay: (retry: number, error: E) => number;
  readonly when: (error: E) => boolean;
} {
  requireRecord("policy", policy);
  const { times, delay = 0, when = () => true } = policy;
  if (!(times >= 0 && Math.floor(times) === times)) throw outOfRange("times", "a whole number from 0", times);
  if (typeof delay !== "function") requireDuration("delay", delay);
  requireFunction("when", when);
  return { times, delay: typeof delay === "function" ? delay : () => delay, when };
}

/** A delay that has passed, as a `Retry-After` date may have, is 0. Any other bad one is an error that keeps the failure. */
function checkedDelay(wait: number, failure: unknown): number {
  try {
    requireDuration("delay", wait < 0 ? 0 : wait);
  } catch (error) {
    throw Object.assign(fieldsOf(error), { cause: plainError(failure) });
  }
  return Math.max(wait, 0);
}

export function retry(task: Steps, policy: RetryPolicy): Operation {
  const { times, delay, when } = readPolicy(policy);
  const from = (number: number): Steps => {
    const handle = (error: unknown): Steps => {
      if (number > times || !when(error)) return fail(error);
      const wait = checkedDelay(delay(number, error), error);
      const next = perform((fiber) => (fiber.startWork(), from(number + 1)));
      return wait > 0 || number % RETRIES_IN_A_TURN === 0 ? andThen(perform(sleep(wait)), () => next) : next;
    };
    return new Steps(RECOVER, task, skippingCancellation(handle));
  };
  return () => from(1);
}
