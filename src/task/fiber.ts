// The loop that runs a task, and when a cancellation takes effect in it.
//
// A cancellation is first requested, and then raised: it becomes the error of a `FAIL` step, which travels up through
// the clean-ups. Nothing is raised behind a shield, which an acquisition, a clean-up and `uncancellable` put up.
import { ACTION, Cursor, FAIL, PURE, Steps } from "../data/values/steps.js";
import { isCancellation, joinErrors, plainError, type Cancellation } from "./errors.js";
import { Signals } from "./signals.js";

/** The time limit of one running `timeout`. */
export interface Limit {
  /** When it passes, by `performance.now()`. */
  readonly at: number;
  /** Cancels the task. Its timer calls this, and so does a step that sees the clock past `at`. */
  readonly expire: () => void;
  /** The clock is read only between steps, so the first one always starts. */
  hasWorked: boolean;
}

/** A step that starts work always reads the clock. Of other steps, such as a `map`, one in this many does. */
const STEPS_PER_READING = 16;
/** After a clean-up or a caught failure, this many such steps may first pass its result on. */
const GRACE = 1024;
/** Fibers that start inside each other do so on the call stack, up to this depth. */
const MOST_NESTED = 32;
let nested = 0;

/** One sequence of steps: a whole run, the task inside a `timeout`, or one task of a parallel group. */
export class Fiber {
  /** The cancellation that was requested. */
  cancelled: Cancellation | undefined;
  /** When it is raised: as soon as no shield is up, or at the next step that starts work. */
  private due: "now" | "atWork" | "raised" | undefined;
  /** How many shields are up. */
  shields = 0;
  /** How many of those are for an acquisition or a clean-up, whose steps' signals never abort. */
  resources = 0;
  /** Whether a step has started work. */
  hasWorked = false;
  /** How many more synchronous steps go straight on to the next. See `STEPS_IN_A_TURN`. */
  untilPause = 0;
  /** The running fibers that this one waits for. */
  children: Iterable<Fiber> | undefined;
  /** Ends the wait of the current step. It runs no user code. */
  interrupt: (() => void) | undefined;
  /** What to report after the cancellation's reason. */
  cleanUpErrors: unknown[] = [];
  /** The latest failure that a clean-up had a part in. If a cancellation replaces it, its `errors` are still reported. */
  cleanUpFailure: { readonly error: unknown; readonly errors: readonly unknown[] } | undefined;
  readonly signals: Signals = new Signals();
  /** The nearest time limit that can cancel this fiber. */
  limit: Limit | undefined;
  private untilReading = STEPS_PER_READING;
  private readonly cursor: Cursor;
  /** The own signal of the step that is being waited for. */
  private running: AbortController | undefined;
  private callbacks: PromiseCallbacks | undefined;

  constructor(
    task: Steps,
    /** Gets the final `PURE` or `FAIL`, unless `advance` returns it at the first call. */
    private readonly onEnd: (end: Steps) => void,
    /** False for a run with no signal. */
    readonly cancellable: boolean,
    parent?: Fiber,
  ) {
    this.cursor = new Cursor(task, undefined);
    if (parent?.shields !== 0) return;
    this.cancelled = parent.cancelled;
    this.due = parent.due;
    this.limit = parent.limit;
  }

  /** Starts an inner fiber. `onEnd` is called later even if it ends at once, so that those beside it still start. */
  start(): void {
    if (nested >= MOST_NESTED) return void Promise.resolve().then(() => this.start());
    nested++;
    const end = this.advance();
    nested--;
    if (end !== undefined) void Promise.resolve(end).then(this.onEnd);
  }

  /** Runs steps until one has to wait. Returns the final `PURE` or `FAIL` if none does. It never throws. */
  advance(): Steps | undefined {
    const { cursor } = this;
    for (;;) {
      try {
        const step = cursor.advance(this);
        if (step.op !== ACTION) return step;
        const next: Steps | undefined = step.source(this, step.next);
        if (next === undefined) return undefined;
        cursor.step = next;
      } catch (error) {
        cursor.step = new Steps(FAIL, error);
      }
    }
  }

  /** Asks for a cancellation. Returns whether it reaches the step that is running, and the fibers below. */
  cancel(cancellation: Cancellation): boolean {
    const { isTimeLimit } = cancellation;
    if (this.due === "raised" || this.due === "now" || (this.due && isTimeLimit)) return false;
    this.cancelled = cancellation;
    // Work that a time limit could not interrupt keeps its result. Inner fibers may be doing such work.
    this.due = isTimeLimit && (this.shields > 0 || this.children) ? "atWork" : "now";
    if (this.shields === 0) this.interrupt?.();
    return this.shields === 0;
  }

  /** Whether a cancellation is to be raised at a step that starts no work. */
  mustStop(): boolean {
    if (this.shields > 0) return false;
    if (this.limit !== undefined && --this.untilReading === 0) this.readClock(STEPS_PER_READING);
    return this.due === "now";
  }

  /** For `Cursor`: puts the cancellation in the place of a result, once it is due. */
  intercept(result: Steps): Steps {
    if (!this.mustStop()) return result;
    for (const error of this.cleanUpErrorsIn(result)) this.cleanUpErrors.push(error);
    return new Steps(FAIL, this.raise());
  }

  /** Called by a step before it starts work, such as a request. It throws a cancellation that was requested. */
  startWork(): void {
    if (this.shields > 0) return;
    if (this.limit?.hasWorked) this.readClock(STEPS_PER_READING);
    if (this.cancelled) throw this.raise();
    this.cleanUpFailure = undefined;
  }

  /** Marks the cancellation as raised, and gives it. */
  raise(): Cancellation | undefined {
    this.due = "raised";
    return this.cancelled;
  }

  lowerShield(): void {
    if (this.shields === 1) this.readClock(GRACE);
    this.shields--;
  }

  /** Lets the next steps hand a failure to its handler before the clock can replace it. */
  allowGrace(): void {
    this.untilReading = GRACE;
  }

  private readClock(untilNext: number): void {
    this.untilReading = untilNext;
    if (this.limit && !this.cancelled && performance.now() >= this.limit.at) this.limit.expire();
  }

  /**
   * The `FAIL` for a task that `ended` with an error, with a cancellation or (if that list is empty) with a value,
   * and whose clean-ups then threw `errors`.
   */
  failAfter(ended: readonly unknown[], errors: readonly unknown[]): Steps {
    if (errors.length === 0) return new Steps(FAIL, ended[0]);
    if (isCancellation(ended[0])) {
      for (const error of errors) this.cleanUpErrors.push(error);
      return new Steps(FAIL, ended[0]);
    }
    const all = ended.concat(errors);
    this.cleanUpFailure = { error: joinErrors(all), errors: all };
    return new Steps(FAIL, this.cleanUpFailure.error);
  }

  /** The errors to report if `result` is dropped: those of a failure that a clean-up had a part in. */
  cleanUpErrorsIn(result: Steps): readonly unknown[] {
    const { op, source } = result;
    const failure = this.cleanUpFailure;
    return failure && op === FAIL && Object.is(plainError(source), plainError(failure.error)) ? failure.errors : [];
  }

  /** Whether a cancellation may later abort the signal of a step that starts now. */
  get keepsSignals(): boolean {
    return this.cancellable && this.resources === 0;
  }

  /** Pauses until `next` gives the steps to go on with. A cancellation does not end this wait, unless `interrupt` does. */
  waitForSteps(next: Promise<Steps>): undefined {
    next.then(
      (steps) => this.resume(steps),
      (error: unknown) => this.resume(new Steps(FAIL, error)),
    );
  }

  /** Pauses until a user's promise settles. A cancellation ends this wait, and aborts `own`. */
  waitForValue(promise: Promise<unknown>, own: AbortController | undefined): undefined {
    const { onValue, onError, interrupt } = (this.callbacks ??= this.makeCallbacks());
    promise.then(onValue, onError);
    this.running = own;
    this.interrupt = interrupt;
    // The step's own function may have cancelled the run.
    if (this.cancelled && this.shields === 0) interrupt?.();
  }

  private makeCallbacks(): PromiseCallbacks {
    // After an interruption the clean-ups wait with new callbacks, and the abandoned promise resumes nothing.
    const callbacks: PromiseCallbacks = {
      onValue: (value) => this.callbacks === callbacks && this.resume(new Steps(PURE, value)),
      onError: (error) => this.callbacks === callbacks && this.resume(new Steps(FAIL, error)),
      interrupt: undefined,
    };
    if (!this.cancellable) return callbacks;
    // Going through a promise that is made here runs the clean-ups in this run's `AsyncLocalStorage` context,
    // and not in that of whoever cancels it.
    void new Promise<void>((resolve) => {
      callbacks.interrupt = () => ((this.callbacks = undefined), resolve());
    }).then(() => {
      const cancellation = this.raise();
      this.running?.abort(cancellation?.reason);
      this.resume(new Steps(FAIL, cancellation));
    });
    return callbacks;
  }

  private resume(next: Steps): void {
    this.interrupt = this.children = undefined;
    this.cursor.step = next;
    const end = this.advance();
    if (end !== undefined) this.onEnd(end);
  }
}

/** How a wait for a user's promise can end. One set serves all the steps of a fiber. */
interface PromiseCallbacks {
  readonly onValue: (value: unknown) => unknown;
  readonly onError: (error: unknown) => unknown;
  interrupt: (() => void) | undefined;
}

/** Cancels the fibers and all below them, at once. It is a loop, since groups may nest deeper than the call stack. */
export function cancelFibers(fibers: Iterable<Fiber>, cancellation: Cancellation): void {
  const queue = [...fibers];
  for (const fiber of queue) {
    if (fiber.cancel(cancellation)) for (const child of fiber.children ?? []) queue.push(child);
  }
}
