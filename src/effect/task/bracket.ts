// Clean-ups, and resources that are released however their use ends.
import { FAIL, MAP, RECOVER, Steps } from "../../data/steps.js";
import { requireFunction } from "../../support/arguments.js";
import { isCancellation, joinErrors } from "./errors.js";
import { runShielded, type Fiber } from "./fiber.js";
import { andThen, asyncOperation, defer, fail, perform, requireTask, succeed, type Operation } from "./operation.js";

/** How the use of a resource ended. `reason` is what cancelled it, such as a `TimeoutError`. */
export type TaskExit<A> =
  | { readonly tag: "success"; readonly value: A }
  | { readonly tag: "failure"; readonly error: unknown }
  | { readonly tag: "cancelled"; readonly reason: unknown };

type CleanUp<A> = (exit: TaskExit<A>) => Steps;

/** Runs `task`, and then the clean-up for the way that it ended. Nothing cancels the clean-up. */
export function withCleanUp<A>(task: Steps, cleanUp: CleanUp<A>): Operation {
  return (fiber) => {
    fiber.pendingCleanUps++;
    const started = fiber.cancelled ? fail(fiber.cancelled) : task;
    const succeeded = new Steps(MAP, started, (value: A) => ({ tag: "success", value }));
    // Unlike `orElse`, this also catches a cancellation.
    const ended = new Steps(RECOVER, succeeded, (error: unknown) =>
      succeed(isCancellation(error) ? { tag: "cancelled", reason: error.reason } : { tag: "failure", error }),
    );
    return andThen(ended, (exit: TaskExit<A>) => perform(asyncOperation(() => finish(fiber, exit, cleanUp))));
  };
}

async function finish<A>(fiber: Fiber, exit: TaskExit<A>, cleanUp: CleanUp<A>): Promise<Steps> {
  const end = await runShielded(defer(() => cleanUp(exit)));
  fiber.pendingCleanUps--;
  const errors = exit.tag === "failure" ? [exit.error] : [];
  if (end.op === FAIL) {
    errors.push(end.source);
    if (fiber.cancelled) fiber.cleanUpErrors.push(...errors);
  }
  if (errors.length > 0) return fail(joinErrors(errors));
  return exit.tag === "success" ? succeed(exit.value) : fail(fiber.cancelled);
}

export function bracketCase<Resource, A>(
  acquire: Steps,
  use: (resource: Resource) => Steps,
  release: (resource: Resource, exit: TaskExit<A>) => Steps,
): Operation {
  requireTask("acquire", acquire);
  requireFunction("use", use);
  requireFunction("release", release);
  return asyncOperation(async (fiber) => {
    // A run that is cancelled as soon as it has started acquires nothing.
    await Promise.resolve();
    if (fiber.cancelled) return fail(fiber.cancelled);
    const end = await runShielded(acquire);
    if (end.op === FAIL) return end;
    // Cast boundary, by `any`: the last step of `acquire` holds its value.
    const resource: Resource = end.source;
    return perform(
      withCleanUp<A>(
        defer(() => use(resource)),
        (exit) => release(resource, exit),
      ),
    );
  });
}
