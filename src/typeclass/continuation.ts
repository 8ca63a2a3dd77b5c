// A mark on our own monads whose `flatMap` calls its function at most once in a run. It lets `gen` run a block without
// keeping results for a replay, and run the block's `finally` clauses when a step fails.
// Effects are typed as `unknown` here: each is an effect of the monad that has the mark.
import { fieldOf } from "../support/fields.js";

/** Why an effect gave no value: it failed, threw or was cancelled. */
export interface EarlyEnd {
  /** Its error, for `withErrors`. It is empty for a `None`, and where no `Task` can be beneath. */
  readonly errors: readonly unknown[];
  /** Ends in the same way again. */
  readonly raise: () => unknown;
  /** For a monad that keeps every error, as `Task` does: an end with one error or none, and then those of clean-ups. */
  readonly withErrors?: (first: readonly unknown[], later: readonly unknown[]) => EarlyEnd;
}

/** Runs `body`. If that ends early, in any way, goes on with `handle`. */
export type CatchAll = (body: () => unknown, handle: (end: EarlyEnd) => unknown) => unknown;

export interface Continuation {
  /**
   * How `gen` goes from step to step.
   *
   * - `"immediate"`: it reads each step's value itself, as for `Option` and `Either`.
   * - `"flatMap"`: a long chain of `flatMap` calls does not grow the stack.
   * - `"tailRecM"`: such a chain would grow the stack.
   * - A function: it runs the whole block. `Task` has one.
   */
  readonly loop: "immediate" | "flatMap" | "tailRecM" | ((block: never) => unknown);
  readonly catchAll: CatchAll;
  /** Runs a clean-up where no cancellation reaches it. A monad that cannot be cancelled needs none. */
  readonly shield?: (cleanUp: () => unknown) => unknown;
  /** For a transformer or `Free`: an effect whose value says if the monads beneath continue at most once too. */
  readonly isOnce?: unknown;
}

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

/**
 * The `catchAll` of a monad whose effects are plain values. An effect ends early by a throw, or by being a failure:
 * `failure` is the tag of those, such as `"left"`.
 */
export function catchAtOnce(failure?: string): CatchAll {
  return (body, handle) => {
    let effect: unknown;
    try {
      effect = body();
    } catch (error) {
      return handle({ errors: [], raise: throwing(error) });
    }
    return failure && fieldOf(effect, "tag") === failure ? handle({ errors: [], raise: () => effect }) : effect;
  };
}

export const throwing = (error: unknown) => (): never => {
  throw error;
};
