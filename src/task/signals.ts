// The `AbortSignal`s that `Task.from` hands to its steps.
//
// A function that declares a parameter gets a signal of its own. One whose `length` is 0 gets its fiber's one signal,
// which saves making one for each step. Signals are kept after their steps, so that a later cancellation can end what
// a step opened, such as a download. Only the latest are kept, so an endless loop does not leak.

/** How many of its earlier signals a cancelled task aborts. */
const LATEST = 1024;

interface Taken {
  readonly controller: AbortController;
  /** Later signals have higher numbers, in whichever fiber they were taken. */
  readonly order: number;
}

let taken = 0;

const latestOf = (all: Taken[]): Taken[] => all.sort((a, b) => a.order - b.order).slice(-LATEST);

/** Both lists in one, which is the longer of them. So deeply nested fibers do not take quadratic time. */
function merged<A>(first: A[], second: A[]): A[] {
  const [longer, shorter] = first.length < second.length ? [second, first] : [first, second];
  for (const item of shorter) longer.push(item);
  return longer;
}

/** The signals that were taken in one fiber, and in the fibers that ended inside it. */
export class Signals {
  /** The fiber's one signal. A parallel traversal passes it on from each item to the next. */
  shared: AbortController | undefined;
  /** The same, for the steps of an acquisition or a clean-up. It never aborts. */
  private lasting: AbortController | undefined;
  private latest: Taken[] = [];
  /** The one signals of cancelled inner fibers. Their running steps hold them, so none may be let go. */
  private ofCancelled: AbortController[] = [];

  /** The controller for a step whose function has this `length`. Only if it `mayAbort` is it remembered. */
  take(length: number, mayAbort: boolean): AbortController {
    if (length === 0)
      return mayAbort ? (this.shared ??= new AbortController()) : (this.lasting ??= new AbortController());
    const controller = new AbortController();
    if (mayAbort) this.keep(controller);
    return controller;
  }

  keep(controller: AbortController): void {
    if (this.latest.push({ controller, order: taken++ }) >= 2 * LATEST) this.latest = latestOf(this.latest);
  }

  /** Takes over the signals of an inner fiber that has ended. */
  adopt(inner: Signals, wasCancelled: boolean): void {
    this.ofCancelled = merged(this.ofCancelled, inner.ofCancelled);
    this.latest = merged(this.latest, inner.latest);
    if (this.latest.length >= 2 * LATEST) this.latest = latestOf(this.latest);
    if (inner.shared && wasCancelled) this.ofCancelled.push(inner.shared);
    else if (inner.shared) this.keep(inner.shared);
  }

  abort(reason: unknown): void {
    for (const { controller } of latestOf(this.latest)) controller.abort(reason);
    for (const controller of this.ofCancelled) controller.abort(reason);
    this.shared?.abort(reason);
  }
}
