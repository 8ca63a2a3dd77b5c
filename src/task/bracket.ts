// Clean-ups, and resources that are released however their use ends.
import { deferSteps, FAIL, type Steps } from "../data/values/steps.js";
import { isCancellation } from "./errors.js";
import type { Fiber } from "./fiber.js";
import { perform, requireTask, type Operation } from "./operation.js";
import { afterAnyEnd, shielded } from "./shield.js";
import { requireFunction } from "../support/arguments.js";

/** How the use of a resource ended. `reason` is what cancelled it, such as a `TimeoutError`. */
export type TaskExit<A> =
  | { readonly tag: "success"; readonly value: A }
  | { readonly tag: "failure"; readonly error: unknown }
  | { readonly tag: "cancelled"; readonly reason: unknown };

/** Cast boundary, by `any`: the last step of a `Task<A>` that succeeds holds an `A`. */
function exitOf<A>({ op, source }: Steps): TaskExit<A> {
  if (op !== FAIL) return { tag: "success", value: source };
  return isCancellation(source) ? { tag: "cancelled", reason: source.reason } : { tag: "failure", error: source };
}

/** Runs `task`, and then the clean-up for the way that it ended. */
function withCleanUp<A>(fiber: Fiber, task: Steps, cleanUp: (exit: TaskExit<A>) => Steps): Steps {
  const clean = (end: Steps): Steps => {
    // `shielded` takes over the shield that went up when the task ended.
    fiber.shields--;
    return shielded(
      fiber,
      () => cleanUp(exitOf(end)),
      (cleaned) => (cleaned.op === FAIL ? fiber.failAfter(end.op === FAIL ? [end.source] : [], [cleaned.source]) : end),
    );
  };
  return afterAnyEnd(task, clean, () => fiber.shields++);
}

export function guarantee(task: Steps, cleanUp: Steps): Operation {
  return (fiber) => (fiber.startWork(), withCleanUp(fiber, task, () => cleanUp));
}

export function bracketCase<Resource, A>(
  acquire: Steps,
  use: (resource: Resource) => Steps,
  release: (resource: Resource, exit: TaskExit<A>) => Steps,
): Operation {
  requireTask("acquire", acquire);
  requireFunction("use", use);
  requireFunction("release", release);
  const begin = (fiber: Fiber): Steps => {
    fiber.startWork();
    return shielded(
      fiber,
      () => acquire,
      (acquired) => {
        if (acquired.op === FAIL) return acquired;
        // Cast boundary, by `any`: the last step of `acquire` holds its value.
        const resource: Resource = acquired.source;
        // The use is work, so a time limit that passed during the acquisition takes effect here.
        const used = perform(() => (fiber.startWork(), deferSteps(() => use(resource))));
        return withCleanUp<A>(fiber, used, (exit) => release(resource, exit));
      },
    );
  };
  // A run that is cancelled as soon as it has started acquires nothing.
  return (fiber) => (fiber.hasWorked ? begin(fiber) : fiber.waitForSteps(Promise.resolve(perform(begin))));
}
