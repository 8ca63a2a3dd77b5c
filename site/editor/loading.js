// Workers that are slow to load. A download can hang with no error, so every open editor offers to start it again.
import { downloadSeconds } from "../shared/patience.js";

/** The function that starts each overdue worker again. */
const overdue = new Set();
const listeners = new Set();
const notify = () => listeners.forEach((listener) => listener(overdue.size > 0));

/**
 * Call this as a worker starts to load, and call the result once it has loaded or is given up.
 * @param {() => void} restart Ends the worker, and starts another on the same job.
 * @returns {() => void}
 */
export function trackLoading(restart) {
  let timer;
  const wait = () => (timer = setTimeout(() => (overdue.add(retry), notify()), downloadSeconds * 1000));
  function finish() {
    clearTimeout(timer);
    if (overdue.delete(retry)) notify();
  }
  function retry() {
    finish();
    restart();
    wait();
  }
  wait();
  return finish;
}

/**
 * Tells `listener`, now and at each change, whether a worker is overdue. The result stops that.
 * @type {(listener: (isOverdue: boolean) => void) => () => void}
 */
export function watchLoading(listener) {
  listeners.add(listener);
  listener(overdue.size > 0);
  return () => void listeners.delete(listener);
}

/** @type {() => void} */
export const retryLoading = () => overdue.forEach((retry) => retry());
