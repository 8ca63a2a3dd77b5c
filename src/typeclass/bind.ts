// The types of `bind`, the function that a `gen` block gets.
import type { AnyEffect, Branches, ErrorsIn, KindsIn, OrBranches, ValuesIn } from "../data/values/branches.js";
import type { Either, EitherK } from "../data/values/either.js";
import type { Accepted } from "../data/values/gather.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Invariant } from "../kind/markers.js";

/** What `yield*` takes. It passes `Yielded` to `gen`, and evaluates to an `A`. */
export interface Yieldable<Yielded, A> {
  [Symbol.iterator](): Iterator<Yielded, A, unknown>;
}

/**
 * The type that `bind` yields. Nothing else has it, so a bare `yield` does not compile. `Adds` is what one step adds to
 * the block's result type: its error, or its kind. `gen` takes the union over all steps.
 */
export interface Binding<F, Adds = never> {
  readonly "~binding": readonly [Invariant<F>, Adds];
}

/** The `bind` of a block in the monad `F`. It takes effects of exactly that kind. */
export interface Bind<F extends Kind> {
  <B, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, B>, Given, F>,
  ): Yieldable<Binding<F>, B | ValuesIn<Branches<Given, F>>>;
}

/** The `bind` for `Either.monad()`. It takes an `Either` with any error, and adds that error to the block's. */
export interface BindEither {
  <E, B, Given extends AnyEffect = never>(
    effect: OrBranches<Either<E, B>, Given, EitherK<unknown>>,
  ): Yieldable<Binding<EitherK<never>, E | ErrorsIn<Given>>, B | ValuesIn<Given>>;
}

/**
 * The `bind` for an instance with no type arguments, such as `ReaderT.monad()`. It takes effects with any errors,
 * environment or base, and adds each effect's kind to the block's.
 */
export interface BindOpen<F extends Kind> {
  <B, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, B>, Given, Accepted<F>>,
  ): Yieldable<Binding<F, KindsIn<Branches<Given>>>, B | ValuesIn<Branches<Given>>>;
}

/** The error message for a wrong block, such as an async generator, or a function that is no generator. */
export type WrongBlock<Given> = Given extends (bind: never) => AsyncGenerator<unknown>
  ? "a function* that is not async: bind a Task in place of await"
  : Given extends (bind: never) => Generator<unknown>
    ? "a block that writes each step as yield* bind(step)"
    : [Given] extends [never]
      ? Given
      : "a generator: function* (bind) { … }";
