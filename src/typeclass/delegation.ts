// How many generators a paused `gen` block is inside: 1 in the block itself, and 2 in a `yield* helper(bind)`.
// The block is sent a probe by `return()`. The paused step answers it with "not done", so nothing runs.
import { once } from "../support/once.js";

interface Paused {
  return(value?: unknown): unknown;
}

/** The `return` method of what `bind` gives. It ends the step, but hands a probe back. */
export function returnFromStep(value?: unknown): unknown {
  return value ?? { done: true, value };
}

function probe(paused: Paused, onRead: () => unknown): void {
  paused.return({
    get done() {
      onRead();
      return false;
    },
  });
}

/** By the standard, each `yield*` reads the step's own answer once. */
function reads(paused: Paused): number {
  let count = 0;
  probe(paused, () => count++);
  return count;
}

/** The calls between here and the paused step. A stack trace is slow to print, so that waits until it is asked for. */
function frames(paused: Paused): () => number {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", Infinity);
  const traces = [new Error()];
  probe(paused, () => traces.push(new Error()));
  Reflect.set(Error, "stackTraceLimit", limit);
  const lines = (at: number): number => String(traces.at(at)!.stack).split("\n").length;
  return () => lines(-1) - lines(0);
}

function pausedAt(depth: number): Paused {
  const step = { [Symbol.iterator]: () => step, next: () => ({ done: false, value: 0 }), return: returnFromStep };
  function* inside(left: number): Generator<unknown, void, undefined> {
    // Cast boundary: `step` is an iterator, though its `return` is typed loosely.
    yield* left > 1 ? inside(left - 1) : (step as Iterable<unknown>);
  }
  const paused = inside(depth);
  paused.next();
  return paused;
}

/**
 * JavaScriptCore, in Safari and Bun, copies the answer at each `yield*`, so only the innermost reads ours. There the
 * depth is told by the stack, and this is the `frames` at the depths 1 and 2.
 */
const scale = /* @__PURE__ */ once(() => reads(pausedAt(2)) < 2 && [1, 2].map((depth) => frames(pausedAt(depth))()));

/** Measures now, and gives a function that tells the depth. */
export function depthOf(paused: Paused): () => number {
  const known = scale();
  if (!known) {
    const count = reads(paused);
    return () => count;
  }
  const measured = frames(paused);
  return () => 1 + Math.round((measured() - known[0]!) / (known[1]! - known[0]!) || 0);
}
