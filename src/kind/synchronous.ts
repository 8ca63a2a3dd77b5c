// Makes an async callback a compile error, and still takes one whose result is a type parameter.

interface Known {
  readonly "~known": true;
}

type Verdict<Result> = Result extends PromiseLike<unknown> ? "This callback must not be async" : "synchronous";

/** The type of the receiver's phantom `"~synchronous"`, which is the other side of `Synchronous`. */
export type OnlySynchronous = (verdict: "synchronous") => void;

/**
 * The `this` type of a method whose callback gives `Result`. The verdict is a parameter, so the checker assigns from it,
 * and not to it. For a type parameter it then judges by the bound, which is at least `Known`, and no promise.
 */
export interface Synchronous<Result> {
  readonly "~synchronous": (verdict: 0 extends 1 & Result ? never : Verdict<Result & Known>) => void;
}
