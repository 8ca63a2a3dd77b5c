// Inference from a union of effects, such as the type of `c ? Either.left("no") : Either.left(404)`.
//
// Given that union for a parameter `Either<E, A>`, the checker picks one candidate for `E` and refuses the rest.
// So a signature adds a type parameter that captures the whole union, and reads the types back from it:
//
//   orElse<D, B, Next extends AnyEffect = never>(
//     other: (error: E) => OrBranches<Either<D, B>, Next, EitherK<unknown>>,
//   ): Either<D | ErrorsIn<Next>, A | B | ValuesIn<Next>>;
//
// It stays one signature, because the checker cannot call an overloaded method on a union of receivers.
import type { Kind } from "../../kind/kind.js";
import type { Kind3 } from "../../kind/kind3.js";

/**
 * The type of the phantom field `"~types"`, which lists the type arguments of an effect.
 * It is callable, so that deep mapped types, such as Vue's and immer's, leave it alone.
 *
 * `Rebuild` makes the kind `F` again from `Base`, `Gathered` and `Needs`. It is `never` for a type with none of them.
 *
 * @inferred
 */
export interface EffectTypes<
  out F extends Kind,
  out A,
  out Rebuild extends Kind3 = never,
  out Base extends Kind = never,
  out Gathered = never,
  in Needs = unknown,
> {
  /** The effect's kind: `OptionK`, for an `Option<number>`. */
  readonly kind: F;
  /** The type of its result: `number`, for an `Option<number>`. */
  readonly value: A;
  /** Makes the kind again from another base, other errors and another environment. */
  readonly rebuild: Rebuild;
  /** The base monad of a transformer. */
  readonly base: Base;
  /** What steps add up by union: errors, the entries of a log, or the instructions of a `Free`. */
  readonly gathered: Gathered;
  /** What steps add up by intersection: an environment. */
  (needs: Needs): void;
}

/**
 * Any effect that lists its type arguments.
 *
 * @inferred
 */
export interface AnyEffect {
  readonly "~types": EffectTypes<Kind, unknown, Kind3, Kind, unknown, never>;
}

/** An effect of the kind `F`, whose value is an `A`. */
type EffectOf<F, A> = { readonly "~types": { readonly kind: F; readonly value: A } };

/**
 * The members of the union `Given` that are effects of the kind `F`, with an `A`.
 *
 * Branches<Option<1> | Task<2>, OptionK> is Option<1>. Where an argument is not `AnyEffect`, the checker infers the
 * bound `AnyEffect` itself. That gives `never`, as `any` does, so the rest of the signature decides.
 *
 * @inferred
 */
export type Branches<Given extends AnyEffect, F = unknown, A = unknown> = AnyEffect extends Given
  ? never
  : Extract<Given, EffectOf<F, A>>;

/**
 * A parameter that takes `Plain`, or any union of effects of the kind `F`. The checker infers into both branches.
 * `Plain` is also what a nested call, such as `State.get()`, infers its types from, and what an error quotes.
 *
 * @inferred
 */
export type OrBranches<Plain, Given extends AnyEffect, F = unknown, A = unknown> = [Given] extends [never]
  ? Plain
  : OnceInferred<Given, [AllFit<Given, F, A>] extends [true] ? Given : PlainOrHint<Plain, Given>, Plain>;

/**
 * `Then` for a real effect, and `Otherwise` for the bound `AnyEffect`, which has no tag. TypeScript 5.4 uses that bound
 * while it checks a nested call, and would otherwise expect the value `unknown` there, and widen literals.
 */
type OnceInferred<Given, Then, Otherwise> = Given extends { readonly tag: unknown } ? Then : Otherwise;

/**
 * `Plain`, or an error message where `Given` is another effect altogether. That saves the compiler's long account
 * of how the two differ. PlainOrHint<Option<1>, Task<1>> is "a step of type Option: convert or lift this one".
 *
 * The intersection is then `never`, as the tags differ. It is there for a `Given` that is a type parameter, which
 * must fit every branch.
 */
type PlainOrHint<Plain, Given> = AnyEffect extends Given
  ? Plain
  : [TagOf<Given>] extends [TagOf<Plain>]
    ? Plain
    : `a step of type ${NameOf<TagOf<Plain>>}: convert or lift this one` | (Given & { readonly tag: TagOf<Plain> });

type TagOf<T> = T extends AnyEffect & { readonly tag: infer Tag extends string } ? Tag : string;

type NameOf<Tag extends string> = Tag extends "some" | "none"
  ? "Option"
  : Tag extends "left" | "right"
    ? "Either"
    : Tag extends "valid" | "invalid"
      ? "Validated"
      : Capitalize<Tag>;

/** Whether `Given` was inferred, and each of its members is an effect of the kind `F` with an `A`. */
type AllFit<Given, F, A> = AnyEffect extends Given
  ? false
  : [Given] extends [never]
    ? false
    : [Given] extends [EffectOf<F, A>]
      ? true
      : false;

/**
 * ValuesIn<Option<1> | Option<"a">> is 1 | "a".
 *
 * @inferred
 */
export type ValuesIn<Given extends AnyEffect> = Given["~types"]["value"];

/**
 * ErrorsIn<Either<"a", 1> | Either<"b", 2>> is "a" | "b".
 *
 * @inferred
 */
export type ErrorsIn<Given extends AnyEffect> = Given["~types"]["gathered"];

/**
 * KindsIn<Either<"a", 1> | Either<"b", 2>> is EitherK<"a"> | EitherK<"b">.
 *
 * @inferred
 */
export type KindsIn<Given extends AnyEffect> = Given["~types"]["kind"];

/**
 * BasesIn<OptionT<TaskK, 1>> is TaskK.
 *
 * @inferred
 */
export type BasesIn<Given extends AnyEffect> = Given["~types"]["base"];

/**
 * NeedsIn<Reader<Db, 1> | Reader<Clock, 2>> is Db & Clock.
 *
 * @inferred
 */
export type NeedsIn<Given extends AnyEffect> = Given["~types"] extends (needs: infer Needs) => void ? Needs : never;
