// Composes functions so that a chain of any length can be called without overflowing the stack. A short chain is plain
// nested closures. A long one is run by a loop, which keeps the functions that are still to be called in an array.
import { requireFunction } from "../support/arguments.js";

/**
 * One function of a chain.
 * Cast boundary, by `any`: the two exports put a function only after one whose result it takes.
 */
type Stage = (input: any) => unknown;

/** Pushes the stages of a composed function, the first one last, and gives the input for that first one. */
// Cast boundary, by `any`: it gets the input of the function that it expands.
type Expand = (input: any, pending: Stage[]) => unknown;

/** How deeply closures may nest before the loop takes over. */
const MAX_NESTING = 64;

const composed: WeakMap<Stage, { readonly depth: number; readonly expand: Expand }> = /* @__PURE__ */ new WeakMap();

// Cast boundary, by `any`: the result is the last stage's, which the caller's signature names.
function runInLoop(expand: Expand, input: unknown): any {
  const pending: Stage[] = [];
  let value = expand(input, pending);
  for (let stage = pending.pop(); stage; stage = pending.pop()) {
    const known = composed.get(stage);
    value = known && known.depth > MAX_NESTING ? known.expand(value, pending) : stage(value);
  }
  return value;
}

function compose<A, B>(stages: readonly Stage[], nested: (input: A) => B, expand: Expand): (input: A) => B {
  for (const stage of stages) requireFunction("step", stage);
  const depth = 1 + Math.max(...stages.map((stage) => composed.get(stage)?.depth ?? 0));
  const whole = depth > MAX_NESTING ? (input: A): B => runInLoop(expand, input) : nested;
  composed.set(whole, { depth, expand });
  return whole;
}

/** `f`, and then `g`. */
export function chainFunctions<A, B, C>(f: (input: A) => B, g: (input: B) => C): (input: A) => C {
  return compose(
    [f, g],
    (input: A) => g(f(input)),
    (input, pending) => (pending.push(g, f), input),
  );
}

/** `f` on the first half of a pair. */
export function onFirst<A, B, C>(f: (input: A) => B): (input: readonly [A, C]) => readonly [B, C] {
  return compose(
    [f],
    ([first, second]: readonly [A, C]): readonly [B, C] => [f(first), second],
    ([first, second], pending) => (pending.push((result) => [result, second], f), first),
  );
}
