// Tasks from promise and callback APIs.
import { requireFunction, wrongArgument } from "../support/arguments.js";
import { failTask, pureTask, waitTask, type Task } from "./task.js";

/** Starts an operation. It may return a function, which is called if the task is cancelled first. */
export type Register<A> = (resolve: (value: A) => void, reject: (error: unknown) => void) => (() => void) | void;

function waitFor<A>(
  start: (
    resolve: (value: A) => void,
    reject: (error: unknown) => void,
    cancellation: { readonly signal: AbortSignal },
  ) => unknown,
): Task<A> {
  return waitTask(
    (cancellation) =>
      new Promise((settle) => {
        let abandon: unknown;
        const end = (outcome: Task<A>): void => (stopListening(), settle(outcome));
        const stopListening = cancellation.listen((cancelled) => {
          // As the next step, so that a throw fails this task and not whoever cancelled it.
          end(pureTask(undefined).flatMap(() => (typeof abandon === "function" && abandon(), failTask(cancelled))));
        });
        try {
          abandon = start(
            (value) => end(pureTask(value)),
            (error) => end(failTask(error)),
            cancellation,
          );
        } catch (error) {
          end(failTask(error));
        }
      }),
  );
}

export function fromCallback<A>(register: Register<A>): Task<A> {
  requireFunction("register", register);
  return waitFor((resolve, reject) => register(resolve, reject));
}

export function fromPromise<A>(start: (signal: AbortSignal) => A): Task<Awaited<A>> {
  requireFunction("start", start);
  return waitFor((resolve, reject, { signal }) => void Promise.resolve(start(signal)).then(resolve, reject));
}

export function sleep(milliseconds: number): Task<void> {
  // Past this a timer fires at once.
  if (typeof milliseconds !== "number" || !(milliseconds >= 0 && milliseconds < 2 ** 31)) {
    throw wrongArgument("milliseconds", "a number from 0 to 2147483647", milliseconds);
  }
  return fromCallback((resolve) => {
    const timer = setTimeout(() => resolve(), milliseconds);
    return () => clearTimeout(timer);
  });
}
