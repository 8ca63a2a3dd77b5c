import { requireFunction, requireList, outOfRange } from "../../support/arguments.js";
import { Cancellation, Cancelled, together } from "./cancellation.js";
import { FAIL } from "../../data/steps.js";
import { failTask, pureTask, runTask, waitTask, type Task } from "./task.js";

type Concurrency = {
  /** How many tasks may run at once. There is no limit unless one is given. */
  readonly concurrency?: number;
};

/** The first failure cancels the others, and is reported once they have cleaned up. */
export function parTraverse<A, B>(
  items: readonly A[],
  f: (item: A) => Task<B>,
  { concurrency = Infinity }: Concurrency = {},
): Task<B[]> {
  requireList("items", items);
  requireFunction("f", f);
  if (!(concurrency >= 1 && Math.floor(concurrency) === concurrency))
    throw outOfRange("concurrency", "a whole number from 1", concurrency);
  return waitTask(async (outer) => {
    const group = new Cancellation();
    // A copy, so that a change to the array in the meantime leaves no gap in the results.
    const queue = [...items];
    // Each step down is a job of its own, so that deeply nested groups do not fill the call stack.
    const stopListening = outer.listen(({ reason }) => queueMicrotask(() => group.cancel(reason)));
    await Promise.resolve();
    const results = new Array<B>(queue.length);
    const cleanUpErrors: unknown[] = [];
    let failure: [error: unknown] | undefined;
    let taken = 0;
    const work = async (): Promise<void> => {
      while (taken < queue.length && !group.cancelled && !outer.cancelled) {
        const index = taken++;
        const end = await runTask(pureTask(queue[index]!).flatMap(f), group);
        if (end.op !== FAIL) results[index] = end.source;
        else if (end.source instanceof Cancelled) cleanUpErrors.push(...end.source.errors);
        else {
          failure ??= [end.source];
          group.cancel(end.source);
        }
      }
    };
    await new Promise<void>((allDone) => {
      let running = Math.max(1, Math.min(concurrency, queue.length));
      const done = (): void => (--running === 0 ? allDone() : undefined);
      for (let count = running; count > 0; count--) void work().then(done);
    });
    stopListening();
    if (outer.cancelled) return failTask(outer.cancelled.and([...(failure ?? []), ...cleanUpErrors]));
    return failure ? failTask(together(failure[0], cleanUpErrors)) : pureTask(results);
  });
}
