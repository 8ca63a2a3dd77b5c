// Tasks from promise and callback APIs.
import { requireFunction, outOfRange } from "../../support/arguments.js";
import { Cancelled } from "./cancellation.js";
import { failTask, pureTask, waitTask, type Task } from "./task.js";

/** Starts an operation. It may return a function, which is called if the task is cancelled first. */
type Register<A> = (
  resolve: (value: A) => void,
  reject: (error: unknown) => void,
) => ((reason: unknown) => void) | void;

export function fromCallback<A>(register: Register<A>): Task<A> {
  requireFunction("register", register);
  return waitTask(async (cancellation) => {
    let abandon: unknown;
    let stopListening: (() => void) | undefined;
    const first = await new Promise<Task<A> | Cancelled>((settle) => {
      stopListening = cancellation.listen(settle);
      abandon = register(
        (value) => settle(pureTask(value)),
        (error) => settle(failTask(error)),
      );
    }).catch(failTask);
    stopListening?.();
    if (!(first instanceof Cancelled)) return first;
    try {
      if (typeof abandon === "function") abandon(first.reason);
      return failTask(first);
    } catch (error) {
      return failTask(first.and([error]));
    }
  });
}

/** Each step has a signal of its own, so its listeners go with it, and it is not aborted once it is done. */
export function fromPromise<A>(start: (signal: AbortSignal) => A): Task<Awaited<A>> {
  requireFunction("start", start);
  return fromCallback((resolve, reject) => {
    const controller = new AbortController();
    Promise.resolve(start(controller.signal)).then(resolve, reject);
    return (reason) => controller.abort(reason);
  });
}

export function sleep(milliseconds: number): Task<void> {
  // Past this a timer fires at once.
  if (typeof milliseconds !== "number" || !(milliseconds >= 0 && milliseconds < 2 ** 31)) {
    throw outOfRange("milliseconds", "a number from 0 to 2147483647", milliseconds);
  }
  return fromCallback((resolve) => {
    const timer = setTimeout(() => resolve(), milliseconds);
    return () => clearTimeout(timer);
  });
}
