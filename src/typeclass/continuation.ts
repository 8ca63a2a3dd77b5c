// A mark on our own monads, which lets `gen` run a block in a cheaper way. For a monad with no mark, `gen` keeps every
// step's result, in case `flatMap` calls its function twice and the block must be replayed.

/**
 * How often a monad's `flatMap` calls its function in one run.
 *
 * - `"immediate"`: for `Option` and `Either`. `gen` reads a step's value itself, and stops at the first failure.
 * - `"once"`: at most once, and a long chain of calls does not grow the stack.
 * - `"onceOnStack"`: at most once, but a long chain grows the stack, so `gen` must loop with `tailRecM`.
 * - An effect of the monad: for a transformer or `Free`, where the answer depends on the monad that runs it. The
 *   effect's value is `true` if that monad calls its function at most once.
 * - A function: at most once, and the function runs a whole block in place of `gen`. `Task` has one.
 */
export type Continuation = "immediate" | "once" | "onceOnStack" | object;

// The field is not enumerable, so `{ ...monad, flatMap: other }` does not keep the mark.
const CONTINUATION = "~continuation";

/** A frozen copy of `monad` with this mark. */
export function continues<M extends object>(how: Continuation, monad: M): M {
  return Object.freeze(Object.defineProperty({ ...monad }, CONTINUATION, { value: how }));
}

export function continuationOf(monad: object | undefined): Continuation | undefined {
  const marked: { readonly [CONTINUATION]?: Continuation } | undefined = monad;
  return marked?.[CONTINUATION];
}
