// What `gen` may assume about one of our own monads. Of any other it assumes nothing.

/**
 * - `"immediate"`: a step is a `Some` or a `Right`, whose value is at hand, or it is the final result.
 * - `"once"`: `flatMap` calls its function at most once in a run, and takes no stack.
 */
export type Continuation = "immediate" | "once";

// Not enumerable, so a copy with another `flatMap` does not inherit the claim.
const CONTINUATION = "~continuation";

export function continues<M extends object>(how: Continuation, monad: M): M {
  return Object.freeze(Object.defineProperty({ ...monad }, CONTINUATION, { value: how }));
}

export function continuationOf(monad: object): Continuation | undefined {
  // Cast boundary, by `any`: only `continues` writes this field.
  return Object(monad)[CONTINUATION];
}
