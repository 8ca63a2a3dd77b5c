// The types of `bind`, the function that a `gen` block gets.
import type { Branches, OrBranches, ErrorsIn, KindsIn, Typed, ValuesIn } from "../data/branches.js";
import type { Either, EitherK } from "../data/either.js";
import type { Accepted } from "../data/gather.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Invariant } from "../kind/markers.js";

/** What `yield*` takes. It passes `Yielded` to `gen`, and evaluates to an `A`. */
export interface Yieldable<Yielded, A> {
  [Symbol.iterator](): Iterator<Yielded, A, unknown>;
}

/** What only `bind` yields, so that a bare `yield` does not compile. `gen` reads the union of the steps' `Adds`. */
export interface Binding<F, Adds = never> {
  readonly "~bound": readonly [Invariant<F>, Adds];
}

/** Takes the steps of the monad `F`. */
export interface Bind<F extends Kind> {
  <B, Given extends Typed = never>(
    effect: OrBranches<Apply<F, B>, Given, F>,
  ): Yieldable<Binding<F>, B | ValuesIn<Branches<Given, F>>>;
}

/** Takes every `Either`, and records its error. */
export interface BindEither {
  <E, B, Given extends Typed = never>(
    effect: OrBranches<Either<E, B>, Given, EitherK<unknown>>,
  ): Yieldable<Binding<EitherK<never>, E | ErrorsIn<Given>>, B | ValuesIn<Given>>;
}

/** Takes steps with any of the types that the instance for `F` leaves open, and records their kinds. */
export interface BindOpen<F extends Kind> {
  <B, Given extends Typed = never>(
    effect: OrBranches<Apply<F, B>, Given, Accepted<F>>,
  ): Yieldable<Binding<F, KindsIn<Branches<Given>>>, B | ValuesIn<Branches<Given>>>;
}

/** What a block should have been, as a type that the compiler's error quotes. */
export type WrongBlock<Given> = Given extends (bind: never) => AsyncGenerator<unknown>
  ? "a function* that is not async: bind a Task in place of await"
  : Given extends (bind: never) => Generator<unknown>
    ? "a block that writes each step as yield* bind(step)"
    : [Given] extends [never]
      ? Given
      : "a generator: function* (bind) { … }";
