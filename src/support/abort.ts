// Listening to an `AbortSignal`, also a polyfill's, which may have only `aborted` and events.

/** Why a signal was aborted. A polyfill may not say, and the reason is then an `AbortError`. */
export function reasonOf(signal: AbortSignal): unknown {
  const reason: unknown = signal.reason;
  return reason === undefined ? Object.assign(new Error("This operation was aborted"), { name: "AbortError" }) : reason;
}

type OnAbort = (reason: unknown) => void;

/**
 * The functions that wait for each signal. They share one listener, because adding or removing a listener takes time
 * in proportion to their number, and Node warns when a signal has more than ten.
 */
const waitingFor = /* @__PURE__ */ new WeakMap<AbortSignal, Set<OnAbort>>();

function tellAll(this: AbortSignal): void {
  const reason = reasonOf(this);
  for (const tell of waitingFor.get(this) ?? []) tell(reason);
}

/** Calls `tell` when the signal aborts. Returns the function that undoes this. */
export function onAbort(signal: AbortSignal, tell: OnAbort): () => void {
  const waiting = waitingFor.get(signal) ?? new Set();
  waitingFor.set(signal, waiting.add(tell));
  if (waiting.size === 1) signal.addEventListener("abort", tellAll);
  return () => {
    waiting.delete(tell);
    if (waiting.size === 0) signal.removeEventListener("abort", tellAll);
  };
}
