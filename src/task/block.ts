// How `gen` runs a block of tasks. It calls the function of a `Task.from` inside the `yield*`, so that a step which
// returns no promise does not even pause the generator. That halves the time of such a step.
import { ACTION, deferSteps, PURE, RECOVER, type Steps, type Wrap } from "../data/values/steps.js";
import { runByFlatMap, type Pause, type Running } from "../typeclass/block.js";
import { returnFromStep } from "../typeclass/delegation.js";
import type { Continuation, EarlyEnd } from "../typeclass/continuation.js";
import { callStart, STEPS_IN_A_TURN, valueOfStart, WAITING } from "./facade.js";
import type { Fiber } from "./fiber.js";
import { andThen, fail, succeed, type Operation } from "./operation.js";
import { shielded } from "./shield.js";

/** The generator function that `gen` is given. */
type TaskBlock = (bind: (task: Steps) => BoundTask) => Running;

/** The fiber whose block is running now. `bind` cannot hold it, since an inner block may use an outer block's `bind`. */
let current: Fiber | undefined;

/**
 * What `bind` returns: an iterator that gives the task's value, and yields the task first if it has to.
 * It serves as its own `{ done, value }`, which saves an object for each step.
 */
class BoundTask {
  declare readonly task: Steps;
  declare started: boolean;
  declare done: boolean;
  declare value: unknown;

  constructor(task: Steps) {
    this.task = task;
    this.started = false;
    this.done = false;
    this.value = undefined;
  }

  [Symbol.iterator](): BoundTask {
    // A step that is kept and used again must start afresh.
    return this.started ? new BoundTask(this.task) : this;
  }

  next(resumedWith?: unknown): BoundTask {
    if (this.started) return this.give(true, resumedWith);
    this.started = true;
    const { task } = this;
    const fiber = current;
    if (!fiber || (task?.op !== PURE && task?.source !== callStart)) return this.give(false, task);
    let value: unknown;
    try {
      value = task.op === PURE ? task.source : valueOfStart(fiber, task.next);
    } catch (error) {
      // A throw must end the block, as any failure does, and not reach the block's `catch`.
      return this.give(false, fail(error));
    }
    if (value === WAITING) return this.give(false, value);
    return fiber.mustStop() ? this.give(false, succeed(value)) : this.give(true, value);
  }

  return(value?: unknown): unknown {
    return returnFromStep(value);
  }

  give(done: boolean, value: unknown): this {
    this.done = done;
    this.value = value;
    return this;
  }
}

const bind = (task: Steps): BoundTask => new BoundTask(task);

/** The block, with `current` set to its fiber whenever it runs. */
function inFiber(fiber: Fiber, running: Running): Running {
  const resume = (value: unknown, returns: boolean): Pause => {
    const outer = current;
    current = fiber;
    try {
      return returns ? running.return(value) : running.next(value);
    } finally {
      current = outer;
    }
  };
  return { next: (value) => resume(value, false), return: (value) => resume(value, true), inner: running };
}

/** The mark of `Task.monad`. `wrap` makes a step of the class `Task`. */
export function taskContinuation(wrap: Wrap): Continuation {
  const task = (operation: Operation): unknown => wrap(ACTION, operation);
  /** `first` holds the error or the cancellation that ended the task, and `later` the errors of its clean-ups. */
  const earlyEnd = (first: readonly unknown[], later: readonly unknown[]): EarlyEnd => ({
    errors: first.concat(later),
    raise: () => task((fiber) => fiber.failAfter(first, later)),
    withErrors: earlyEnd,
  });
  // Cast boundary, by `any`: each effect here is a tree of plain `Steps`, which is all that a fiber needs.
  const [monad, run]: any[] = [{ pure: succeed, flatMap: andThen }, runByFlatMap];
  const how: Continuation = {
    loop: (block: TaskBlock) => task((fiber) => run(monad, how, inFiber(fiber, block(bind)))),
    // Cast boundary, by `any`: the handler gives steps of this block.
    catchAll: (body, handle: (end: EarlyEnd) => any) =>
      wrap(RECOVER, deferSteps(body), (error: unknown) =>
        task((fiber) => (fiber.allowGrace(), handle(earlyEnd([error], [])))),
      ),
    shield: (cleanUp) =>
      task((fiber) => {
        // A helper generator's `finally` must not pause, so its synchronous steps get a turn of their own.
        fiber.untilPause = STEPS_IN_A_TURN;
        return shielded(fiber, cleanUp, (end) => end);
      }),
  };
  return how;
}
