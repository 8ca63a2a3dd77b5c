/**
 * Wraps the worker's timers so that they can be counted: as in Node, a program is over when none is left.
 * @returns {{ pending: Set<number>, untrackedInterval: typeof setInterval }}
 */
export function trackTimers() {
  const pending = new Set();
  const { setTimeout, setInterval, clearTimeout } = globalThis;
  const track = (id) => (pending.add(id), id);
  globalThis.setTimeout = (callback, delay, ...rest) => {
    const id = setTimeout(() => (pending.delete(id), callback(...rest)), delay);
    return track(id);
  };
  globalThis.setInterval = (...all) => track(setInterval(...all));
  globalThis.setImmediate = (callback, ...rest) => globalThis.setTimeout(() => callback(...rest), 0);
  globalThis.clearTimeout = globalThis.clearInterval = (id) => (pending.delete(id), clearTimeout(id));
  return { pending, untrackedInterval: setInterval.bind(globalThis) };
}
