// Tasks that run side by side, each in a fiber of its own.
import { FAIL, type Steps } from "../data/values/steps.js";
import { outOfRange, requireFunction, requireList } from "../support/arguments.js";
import { cancellationBy, isCancellation, plainError } from "./errors.js";
import { cancelFibers, Fiber } from "./fiber.js";
import { andThen, succeed, type Operation } from "./operation.js";
import { Signals } from "./signals.js";

const isCancelled = ({ op, source }: Steps): boolean => op === FAIL && isCancellation(source);

/** Makes the end of an inner fiber that of the `outer` one, which also takes over its signals and errors. */
export function passUp(inner: Fiber, outer: Fiber, end: Steps): Steps {
  if (outer.keepsSignals) outer.signals.adopt(inner.signals, isCancelled(end));
  if (isCancelled(end)) return outer.failAfter([outer.raise()], inner.cleanUpErrors);
  if (end.op === FAIL && inner.cleanUpFailure) outer.cleanUpFailure = inner.cleanUpFailure;
  return end;
}

/**
 * Runs a task for each item, and gives the results in order. The first failure cancels the other tasks. In a
 * race so does the first success, whose value is then the result. The group ends when all have cleaned up.
 */
function runGroup<A>(
  outer: Fiber,
  queue: A[],
  f: (item: A) => Steps,
  concurrency: number,
  isRace: boolean,
): Promise<Steps> {
  return new Promise((settle) => {
    const results = new Array<unknown>(queue.length);
    const running = (outer.children = new Set());
    let taken = 0;
    // The end of the task that stopped the others, and what their clean-ups threw.
    let first: Steps | undefined;
    const errors: unknown[] = [];
    // The signals of the tasks that were cancelled, once there is one.
    let cancelled: Signals | undefined;
    let reason: unknown;

    const record = (fiber: Fiber, index: number, end: Steps): void => {
      running.delete(fiber);
      if (isCancelled(end)) {
        (cancelled ??= new Signals()).adopt(fiber.signals, true);
        reason = fiber.cancelled?.reason;
        for (const error of fiber.cleanUpErrors) errors.push(error);
      } else if (end.op !== FAIL && !isRace) results[index] = passUp(fiber, outer, end).source;
      else if (first) {
        if (outer.keepsSignals) outer.signals.adopt(fiber.signals, false);
        for (const error of fiber.cleanUpErrorsIn(end)) errors.push(error);
      } else {
        first = passUp(fiber, outer, end);
        cancelFibers(running, cancellationBy(end.op === FAIL ? plainError(end.source) : undefined, false));
      }
    };
    const finish = (): Steps => {
      // Where the cancellation came from outside, the clean-ups out there have yet to run.
      const goesOn = first !== undefined && !outer.mustStop();
      if (cancelled && goesOn) cancelled.abort(reason);
      else if (cancelled) outer.signals.adopt(cancelled, true);
      if (first === undefined) return cancelled ? outer.failAfter([outer.raise()], errors) : succeed(results);
      return errors.length === 0 ? first : outer.failAfter(first.op === FAIL ? [first.source] : [], errors);
    };
    const start = (index: number, shared?: AbortController): void => {
      const onEnd = (end: Steps): void => {
        // Making a signal takes longer than a short task, so the next item gets this one's.
        const spare = end.op !== FAIL && !isRace && taken < queue.length && !first && !cancelled;
        const passed = spare ? fiber.signals.shared : undefined;
        if (spare) fiber.signals.shared = undefined;
        record(fiber, index, end);
        if (spare) start(taken++, passed);
        if (running.size === 0) settle(finish());
      };
      const fiber = new Fiber(andThen(succeed(queue[index]), f), onEnd, true, outer);
      fiber.signals.shared = shared;
      running.add(fiber);
      fiber.start();
    };
    while (taken < Math.min(concurrency, queue.length)) start(taken++);
    if (running.size === 0) settle(finish());
  });
}

function group<A>(items: readonly A[], f: (item: A) => Steps, concurrency: number, isRace: boolean): Operation {
  // A copy, so that a change to the array in the meantime leaves no gap in the results.
  return (outer) => outer.waitForSteps(runGroup(outer, [...items], f, concurrency, isRace));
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
