// How `gen` runs a block of tasks. It calls the function of a `Task.from` inside the `yield*`, so that a step which
// returns no promise does not even pause the generator. That halves the time of such a step.
import { PURE, type Steps } from "../../data/steps.js";
import { callStart, valueOfStart, WAITING } from "./facade.js";
import type { Fiber } from "./fiber.js";
import { andThen, fail, succeed, type Operation } from "./operation.js";

type Running = Iterator<Steps, unknown, unknown>;

/** The generator function that `gen` is given. */
export type TaskBlock = (bind: (task: Steps) => BoundTask) => Running;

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
    if (task?.op === PURE) return this.give(true, task.source);
    if (task?.source !== callStart || !fiber || fiber.cancelled) return this.give(false, task);
    let value: unknown;
    try {
      value = valueOfStart(fiber, task.next);
    } catch (error) {
      // A throw must abandon the block, as any failure does, and not reach the block's `catch`.
      return this.give(false, fail(error));
    }
    return fiber.cancelled ? this.give(false, fail(fiber.cancelled)) : this.give(value !== WAITING, value);
  }

  give(done: boolean, value: unknown): this {
    this.done = done;
    this.value = value;
    return this;
  }
}

const bind = (task: Steps): BoundTask => new BoundTask(task);

export function runBlock(block: TaskBlock): Operation {
  return (fiber) => {
    const running = block(bind);
    const resume = (value: unknown): Steps => {
      const outer = current;
      current = fiber;
      try {
        const paused = running.next(value);
        return paused.done ? succeed(paused.value) : andThen(paused.value, resume);
      } finally {
        current = outer;
      }
    };
    return andThen(succeed(undefined), resume);
  };
}
