// How the errors and environments of steps add up, also through a stack of transformers. Errors add up as a union,
// and environments as an intersection. Each type here reads a kind's `"~types"`, changes its type arguments, and
// makes the kind again.
import type { Apply, Kind, Probe } from "../../kind/kind.js";
import type { Apply3 } from "../../kind/kind3.js";
import type { Covariant } from "../../kind/markers.js";
import type { AnyEffect } from "./branches.js";

/**
 * The error type of an instance that was given none, as in `Validated.applicative()`. It takes every value, as
 * `unknown` does, and lets `traverse`, `all` and `gen` infer the errors from the steps.
 *
 * @inferred
 */
export type Unstated = {} | null | undefined;

/** True for `never` and `Unstated`, and false for `unknown`, which is no union and so has no member `null`. */
type IsOpen<Errors> = [Errors] extends [never]
  ? true
  : unknown extends Errors
    ? [Extract<Errors, null>] extends [never]
      ? false
      : 0 extends 1 & Errors
        ? false
        : true
    : false;

/** The `"~types"` of any effect. */
type AnyTypes = AnyEffect["~types"];

type NeedsOf<Types> = [Types] extends [(needs: infer Needs) => void] ? Needs : never;

/** The kind that `Types` belongs to, with other type arguments: for an `Either` and the errors `"a"`, `EitherK<"a">`. */
type Rebuilt<Types extends AnyTypes, Base, Errors, Needs> = Extract<
  Apply3<Types["rebuild"], Base, Errors, Needs>,
  Kind
>;

/**
 * The type arguments of a kind that has errors, an environment or a base, and otherwise `never`.
 * A kind that only contains such a type, as `[A] =>> Either<E, A[]>` does, has none.
 */
type TypesOf<F extends Kind> = 0 extends 1 & F
  ? never
  : F extends unknown
    ? [Apply<F, Probe>] extends [{ readonly "~types": infer Types extends AnyTypes }]
      ? [Types["rebuild"]] extends [never]
        ? never
        : [Types["value"], Apply<Types["kind"], Probe>] extends [Probe, Apply<F, Probe>]
          ? Types
          : never
      : never
    : never;

/**
 * The kind that takes the steps of `F` with any errors and any environment.
 *
 * Widest<ReaderTK<EitherK<"a">, Db>> is ReaderTK<EitherK<unknown>, never>. Widest<TaskK> is TaskK.
 * A base that is not known yet is `never`, and takes every kind.
 *
 * @inferred
 */
export type Widest<F extends Kind> = [F] extends [never] ? Kind : WidestEach<F>;

type WidestEach<F extends Kind> = F extends unknown
  ? [TypesOf<F>] extends [never]
    ? F
    : Rebuilt<TypesOf<F>, Widest<TypesOf<F>["base"]>, unknown, never>
  : never;

/**
 * The kind of the steps that an instance for `F` takes: `Widest`, but only in what the instance leaves open.
 *
 * Accepted<EitherK<never>> is EitherK<unknown>. Accepted<EitherK<"a">> is EitherK<"a">.
 *
 * @inferred
 */
export type Accepted<F extends Kind> = [F] extends [never] ? Kind : AcceptedBy<F, TypesOf<F>>;

type AcceptedBy<F extends Kind, Types extends AnyTypes> = [Types] extends [never]
  ? F
  : Rebuilt<
      Types,
      Accepted<Types["base"]>,
      IsOpen<Types["gathered"]> extends true ? unknown : Types["gathered"],
      unknown extends NeedsOf<Types> ? never : NeedsOf<Types>
    >;

/**
 * `unknown` if an instance for `F` leaves its errors, environment or base open. Otherwise it is a type that no
 * instance has, so an overload that asks for `Monad<F> & LeavesOpen<F>` is passed over.
 *
 * @inferred
 */
export type LeavesOpen<F extends Kind> = 0 extends 1 & F ? never : [Accepted<F>] extends [Stated<F>] ? never : unknown;

/**
 * `never` for an instance whose errors are `Unstated`, and otherwise `unknown`. Such an instance takes every step
 * as it is, so it must skip the overload that would give `Unstated` as the result's errors.
 *
 * @inferred
 */
export type StatesErrors<F extends Kind> = [TypesOf<F>["gathered"]] extends [never]
  ? unknown
  : IsOpen<TypesOf<F>["gathered"]> extends true
    ? never
    : unknown;

/**
 * One kind for a union of kinds.
 *
 * Joined<EitherTK<TaskK, "a"> | EitherTK<never, "b">> is EitherTK<TaskK, "a" | "b">.
 */
type Joined<F extends Kind, All extends AnyTypes = TypesOf<F>> = F extends unknown
  ? [TypesOf<F>] extends [never]
    ? F
    : Rebuilt<TypesOf<F>, Joined<All["base"]>, All["gathered"], NeedsOf<All>>
  : never;

/**
 * The kind of a step of `F` followed by steps of the kinds `Others`.
 *
 * Gathered<EitherK<"a">, EitherK<"b">> is EitherK<"a" | "b">. The first test is wrapped in `Covariant`, because
 * the checker then decides it for an abstract `F` too, where a bare or a tupled test would wait.
 *
 * @inferred
 */
export type Gathered<F extends Kind, Others extends Kind> =
  Covariant<Others> extends Covariant<F> ? F : Extract<Joined<F | Others>, Kind>;

/**
 * `Gathered`, for an instance that leaves something open. Its `Unstated` gives way to the errors of the steps.
 *
 * @inferred
 */
export type GatheredBy<F extends Kind, Steps extends Kind> = Extract<Joined<Stated<F> | Steps>, Kind>;

/** `F` with only the errors that it states. Stated<ValidatedK<Unstated>> is ValidatedK<never>. */
type Stated<F extends Kind, Types extends AnyTypes = TypesOf<F>> = [Types] extends [never]
  ? F
  : Rebuilt<Types, Types["base"], IsOpen<Types["gathered"]> extends true ? never : Types["gathered"], NeedsOf<Types>>;
