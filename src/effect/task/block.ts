// How `gen` runs a block of tasks. It calls the function of a `Task.from` inside the `yield*`, so that a step which
// returns no promise does not even pause the generator. That halves the time of such a step.
import { PURE, type Steps } from "../../data/steps.js";
import { callStart } from "./facade.js";
import type { Fiber } from "./fiber.js";
import { andThen, fail, perform, succeed, type Operation } from "./operation.js";

type Running = Iterator<Steps, unknown, unknown>;

/** The generator function that `gen` is given. */
export type TaskBlock = (bind: (task: Steps) => BoundTask) => Running;

/** The fiber whose block is running now. `bind` cannot hold it, since an inner block may use an outer block's `bind`. */
let current: Fiber | undefined;

/** What a block yields when its fiber already waits for the step's promise. */
const WAITING = /* @__PURE__ */ perform(() => undefined);

/** Calls the function of a `Task.from`, and gives the step that remains. Any other task is given back as it is. */
function startAtOnce(task: Steps, fiber: Fiber | undefined): Steps {
  if (task?.source !== callStart || !fiber || fiber.cancelled) return task;
  try {
    const next = callStart(fiber, task.next) ?? WAITING;
    return fiber.cancelled ? fail(fiber.cancelled) : next;
  } catch (error) {
    // A throw must abandon the block, as any failure does, and not reach the block's `catch`.
    return fail(error);
  }
}

/** What `bind` returns: an iterator that gives the task's value, and yields the task first if it has to. */
class BoundTask implements Running {
  declare readonly task: Steps;
  declare started: boolean;

  constructor(task: Steps) {
    this.task = task;
    this.started = false;
  }

  [Symbol.iterator](): Running {
    // A step that is kept and used again must start afresh.
    return this.started ? new BoundTask(this.task) : this;
  }

  next(value?: unknown): IteratorResult<Steps, unknown> {
    if (this.started) return { done: true, value };
    this.started = true;
    const step = startAtOnce(this.task, current);
    return step?.op === PURE ? { done: true, value: step.source } : { done: false, value: step };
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
