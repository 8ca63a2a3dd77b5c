// What `gen` may assume about one of our own monads. Of any other it assumes nothing, and is ready to replay.

/**
 * How often a monad's `flatMap` calls its function in one run.
 *
 * - `"immediate"`: a step is a `Some` or a `Right`, whose value is at hand, or it is the final result.
 * - `"once"`: at most once, and it takes no stack.
 * - `"onceOnStack"`: at most once, but a loop needs `tailRecM`.
 * - A step of a transformer: as often as its base does. The step gives `true` where that is at most once.
 */
export type Continuation = "immediate" | "once" | "onceOnStack" | object;

// Not enumerable, so a copy with another `flatMap` does not inherit the claim.
const CONTINUATION = "~continuation";

export function continues<M extends object>(how: Continuation, monad: M): M {
  return Object.freeze(Object.defineProperty({ ...monad }, CONTINUATION, { value: how }));
}

export function continuationOf(monad: object | undefined): Continuation | undefined {
  const marked: { readonly [CONTINUATION]?: Continuation } | undefined = monad;
  return marked?.[CONTINUATION];
}
