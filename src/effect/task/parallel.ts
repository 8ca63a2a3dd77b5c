// Tasks that run side by side, each in a fiber of its own.
import { FAIL, type Steps } from "../../data/steps.js";
import { outOfRange, requireFunction, requireList } from "../../support/arguments.js";
import { isCancellation, joinErrors, plainError } from "./errors.js";
import { sleep } from "./facade.js";
import { cancelFibers, Fiber } from "./fiber.js";
import { andThen, asyncOperation, fail, perform, succeed, type Operation } from "./operation.js";

/**
 * Runs a task for each item, and gives the results in order. The first failure cancels the other tasks. In a
 * race so does the first success, whose value is then the result. The group ends when all have cleaned up.
 */
function group<A>(items: readonly A[], f: (item: A) => Steps, concurrency: number, isRace: boolean): Operation {
  return asyncOperation(async (outer) => {
    // A copy, so that a change to the array in the meantime leaves no gap in the results.
    const queue = [...items];
    const results = new Array<unknown>(queue.length);
    const running = (outer.children = new Set());
    const cancelled: Fiber[] = [];
    // The end of the task that stopped the others.
    let first: Steps | undefined;
    const record = (fiber: Fiber, index: number, end: Steps): void => {
      running.delete(fiber);
      const failed = end.op === FAIL;
      if (failed && isCancellation(end.source)) return void cancelled.push(fiber);
      outer.signals.keep(fiber.signals.kept);
      if (!failed && !isRace) results[index] = end.source;
      else if (!first) {
        first = end;
        cancelFibers(running, failed ? plainError(end.source) : undefined);
      }
    };
    // Waiting first keeps nested groups off the call stack.
    await Promise.resolve();
    await new Promise<void>((allDone) => {
      let taken = 0;
      const start = (index: number): void => {
        const onEnd = (end: Steps): void => (record(fiber, index, end), fillUp());
        const fiber = new Fiber(andThen(succeed(queue[index]), f), onEnd, true, outer);
        running.add(fiber);
        const end = fiber.advance();
        // A task that ends at once is recorded later, so that those beside it still start.
        if (end !== undefined) void Promise.resolve(end).then(onEnd);
      };
      const fillUp = (): void => {
        while (running.size < concurrency && taken < queue.length && !first && !outer.cancelled) start(taken++);
        if (running.size === 0) allDone();
      };
      fillUp();
    });
    let errors: unknown[] = first?.op === FAIL ? [first.source] : [];
    for (const fiber of cancelled) {
      if (errors.length === 0) errors = fiber.cleanUpErrors;
      else for (const error of fiber.cleanUpErrors) errors.push(error);
      // Where the cancellation came from outside, the clean-ups out there have yet to run.
      if (outer.cancelled) outer.signals.keep(fiber.signals.kept);
      else fiber.signals.abort(fiber.cancelled?.reason);
    }
    if (outer.cancelled) {
      outer.cleanUpErrors = errors;
      return fail(outer.cancelled);
    }
    return errors.length > 0 ? fail(joinErrors(errors)) : (first ?? succeed(results));
  });
}

export function parTraverse<A>(
  items: readonly A[],
  f: (item: A) => Steps,
  { concurrency = Infinity }: { readonly concurrency?: number } = {},
): Operation {
  requireList("items", items);
  requireFunction("f", f);
  if (!(concurrency >= 1 && Math.floor(concurrency) === concurrency))
    throw outOfRange("concurrency", "a whole number from 1", concurrency);
  return group(items, f, concurrency, false);
}

export function race(tasks: readonly Steps[]): Operation {
  return group(tasks, (task) => task, Infinity, true);
}

/** Races the task against a timer, which fails with what `makeError` gives. */
export function timeout(task: Steps, milliseconds: number, makeError: () => unknown): Operation {
  return race([andThen(perform(sleep(milliseconds)), () => fail(makeError())), task]);
}
