import { FAIL, type Steps } from "../data/values/steps.js";
import { cancellationBy, plainError, type Cancellation } from "./errors.js";
import { requireDuration } from "./facade.js";
import { cancelFibers, Fiber, type Limit } from "./fiber.js";
import type { Operation } from "./operation.js";
import { passUp } from "./parallel.js";

/** Runs the task in a fiber of its own, which is cancelled when the time is up. `makeError` then gives the failure. */
export function timeout(task: Steps, milliseconds: number, makeError: () => unknown): Operation {
  requireDuration("milliseconds", milliseconds);
  return (outer) =>
    outer.waitForSteps(
      new Promise((settle) => {
        let [own, error]: [Cancellation?, unknown?] = [];
        const expire = (): void => {
          if (own) return;
          try {
            error = makeError();
          } catch (thrown) {
            error = thrown;
          }
          own = cancellationBy(plainError(error), true);
          cancelFibers([inner], own);
        };
        const onEnd = (end: Steps): void => {
          clearTimeout(timer);
          if (!own || end.op !== FAIL || end.source !== own) return settle(passUp(inner, outer, end));
          inner.signals.abort(own.reason);
          settle(outer.failAfter([error], inner.cleanUpErrors));
        };
        const timer = setTimeout(expire, milliseconds);
        const inner = new Fiber(task, onEnd, true, outer);
        const limit: Limit = { at: performance.now() + milliseconds, expire, hasWorked: false };
        if (!(inner.limit && inner.limit.at <= limit.at)) inner.limit = limit;
        outer.children = [inner];
        inner.start();
      }),
    );
}
