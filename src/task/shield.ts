// Steps that no cancellation interrupts: `uncancellable`, acquisitions and clean-ups.
import { deferSteps, FAIL, FLAT_MAP, PURE, RECOVER, Steps } from "../data/values/steps.js";
import type { Fiber } from "./fiber.js";
import { andThen, succeed, type Operation } from "./operation.js";

/**
 * Runs `steps`, and then what `next` makes of their final `PURE` or `FAIL`, a cancellation too.
 * `onEnd` is called first, in the very step in which they end, so no cancellation can come between.
 */
export function afterAnyEnd(steps: Steps, next: (end: Steps) => Steps, onEnd?: () => void): Steps {
  const ending = (op: number) => (result: unknown) => (onEnd?.(), succeed(new Steps(op, result)));
  return andThen(new Steps(RECOVER, new Steps(FLAT_MAP, steps, ending(PURE)), ending(FAIL)), next);
}

export function uncancellable(task: Steps): Operation {
  return (fiber) => {
    fiber.startWork();
    fiber.shields++;
    return afterAnyEnd(task, (end) => (fiber.lowerShield(), end));
  };
}

/** Runs an acquisition or a clean-up behind a shield. `next` gets its final `PURE` or `FAIL`, once the shield is down. */
export function shielded(fiber: Fiber, make: () => unknown, next: (end: Steps) => Steps): Steps {
  // A failure on its way up may be known as a clean-up's. A failure that is handled inside must not replace that.
  const { cleanUpFailure } = fiber;
  fiber.shields++;
  fiber.resources++;
  return afterAnyEnd(deferSteps(make), (end) => {
    if (fiber.cleanUpErrorsIn(end).length === 0) fiber.cleanUpFailure = cleanUpFailure;
    fiber.resources--;
    fiber.lowerShield();
    return next(end);
  });
}
