// The `AbortSignal`s that `Task.from` hands to its steps.
//
// A signal is kept after its step, so that a later cancellation can end what the step opened. Making one takes
// far longer than the step's other work, and keeping one for each step of an endless loop would be a leak. So:
// - a function that cannot receive a signal gets none;
// - in a long run we watch each signal's listeners, pass one that has none on to the next step, and hold an
//   old one that has none only weakly.

import { once } from "../../support/once.js";

/** A run is long after this many steps. Until then each signal is new, and is kept to the end. */
const LONG_RUN = 64;
/** The most steps that share a signal. In Node, each `AbortSignal.any` leaves a record on it that we cannot see. */
const MOST_SHARERS = 1024;
/** This many of the latest signals are held strongly in any case: a browser's `fetch` adds no listener that we see. */
const RECENT = 256;

/** A signal, with the controller that aborts it. */
export interface StepSignal {
  readonly controller: AbortController;
  readonly signal: AbortSignal;
  /** The listeners that it has now, with `"onabort"` for such a handler. Absent if we do not watch. */
  listeners: unknown[] | undefined;
}

type ListenerArguments = [type: string, listener: EventListener, options?: EventListenerOptions | boolean];

/** Finds a watched signal's record. So whoever holds the signal also keeps its controller from the garbage collector. */
const records = /* @__PURE__ */ new WeakMap<object, StepSignal>();

/**
 * The prototype of a watched signal: `AbortSignal`'s, with members that also keep `listeners` up to date.
 * In Node 20, giving each signal these as fields of its own takes five times as long as making the signal.
 */
const watching = /* @__PURE__ */ once((): object => {
  const { prototype } = AbortSignal;
  return {
    __proto__: prototype,
    addEventListener(this: AbortSignal, ...given: ListenerArguments) {
      records.get(this)?.listeners?.push(given[1]);
      prototype.addEventListener.apply(this, given);
    },
    removeEventListener(this: AbortSignal, ...given: ListenerArguments) {
      const listeners = records.get(this)?.listeners ?? [];
      const at = listeners.lastIndexOf(given[1]);
      if (at >= 0) listeners.splice(at, 1);
      prototype.removeEventListener.apply(this, given);
    },
    get onabort(): unknown {
      return Reflect.get(prototype, "onabort", this);
    },
    set onabort(handler: unknown) {
      const record = records.get(this);
      const others = record?.listeners?.filter((listener) => listener !== "onabort");
      // Node's setter calls `addEventListener` with a wrapper that it never removes, so the list is replaced afterwards.
      Reflect.set(prototype, "onabort", handler, this);
      if (record) record.listeners = handler ? others?.concat("onabort") : others;
    },
  };
});

function makeSignal(watched: boolean): StepSignal {
  const controller = new AbortController();
  const { signal } = controller;
  const made = { controller, signal, listeners: watched ? [] : undefined };
  if (watched) records.set(Object.setPrototypeOf(signal, watching()), made);
  return made;
}

const hasNoListener = ({ listeners }: StepSignal): boolean => listeners?.length === 0;

/**
 * True for `() => …` and `async () => …`, which have no way to read an argument. `length` would not do:
 * it is also 0 for `(...args) => …`, `(signal = other) => …` and a function that reads `arguments`.
 */
function takesNothing(start: unknown): boolean {
  const source = Function.prototype.toString.call(start);
  // Only an arrow function can start with "()". Comparing two characters takes half as long as the pattern.
  return (source[0] === "(" && source[1] === ")") || /^async ?\(\) ?=>/.test(source);
}

type KeptSignal = StepSignal | WeakRef<StepSignal>;

const strongly = (kept: KeptSignal): StepSignal | undefined => ("deref" in kept ? kept.deref() : kept);

/** The signals of one fiber's steps. */
export class StepSignals {
  /** How many steps have asked for a signal. */
  steps = 0;
  kept: KeptSignal[] = [];
  /** The length of `kept` at which it is next cleared of unused signals. */
  sweepAt = RECENT * 4;
  /** The signal that the next step may share. */
  spare: StepSignal | undefined;

  constructor(
    /** Whether anything can cancel the fiber. If not, no signal is kept. */
    readonly cancellable: boolean,
    /** Counts the steps of the whole run. */
    readonly run = { steps: 0 },
  ) {}

  /**
   * The signal for a step, or `undefined` if `start` cannot read one. `alone` forbids sharing it with another step.
   * That is needed under a clean-up, where the running step is aborted before the clean-up and earlier ones after it.
   */
  take(start: unknown, alone: boolean): StepSignal | undefined {
    const { spare } = this;
    const steps = ++this.steps;
    const watched = ++this.run.steps > LONG_RUN;
    if (!alone && spare && hasNoListener(spare) && steps % MOST_SHARERS !== 0) return spare;
    // In a long loop, one shared signal costs less than reading the source of each function.
    if ((alone || steps <= LONG_RUN) && takesNothing(start)) return undefined;
    const made = makeSignal(watched);
    if (!alone) this.spare = made;
    this.keep([made]);
    return made;
  }

  /** Remembers signals for `abort`, and now and then lets go of old, unused ones. The caller must not use `more` again. */
  keep(more: KeptSignal[]): void {
    if (!this.cancellable) return;
    // Adding the shorter list to the longer keeps deeply nested groups from taking quadratic time.
    const [all, added] = more.length > this.kept.length ? [more, this.kept] : [this.kept, more];
    for (const kept of added) all.push(kept);
    this.kept = all;
    if (all.length < this.sweepAt) return;
    this.kept = all.flatMap<KeptSignal>((kept, at) => {
      const found = strongly(kept);
      if (!found) return [];
      return at < all.length - RECENT && hasNoListener(found) ? new WeakRef(found) : found;
    });
    this.sweepAt = this.kept.length * 2 + RECENT;
  }

  abort(reason: unknown): void {
    for (const kept of this.kept) strongly(kept)?.controller.abort(reason);
  }
}
