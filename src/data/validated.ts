import type { HasKind, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import { INSPECT, printCall, type Inspection } from "../support/print.js";
import { left, right, type Either } from "./either.js";
import { stillNonEmpty, type NonEmptyArr } from "./non-empty.js";

/** A value, or every error that stopped it. Its applicative gathers the errors, so it is no monad. */
export type Validated<E, A> = Invalid<E, A> | Valid<E, A>;

/** A `Validated` with one error or more. */
export interface Invalid<out E, out A = never> extends ValidatedMethods<E, A> {
  readonly tag: "invalid";
  readonly errors: NonEmptyArr<E>;
}

/** A `Validated` that passed. */
export interface Valid<out E, out A> extends ValidatedMethods<E, A> {
  readonly tag: "valid";
  readonly value: A;
}

export interface ValidatedK<E> extends Kind {
  readonly type: Validated<E, this["arg"]>;
}

export interface ValidatedK2 extends Kind2 {
  readonly type: Validated<this["arg1"], this["arg2"]>;
}

interface ValidatedMethods<out E, out A> extends HasKind<ValidatedK<E>, A> {
  map<B>(f: (value: A) => B): Validated<E, B>;
  mapError<D>(f: (error: E) => D): Validated<D, A>;
  /** A further check, which needs the value and so runs only if there is one. */
  andThen<D, B>(f: (value: A) => Validated<D, B>): Validated<E | D, B>;
  getOrElse<B>(orElse: (errors: NonEmptyArr<E>) => B): A | B;
  match<B, C>(cases: { readonly invalid: (errors: NonEmptyArr<E>) => B; readonly valid: (value: A) => C }): B | C;
  toEither(): Either<NonEmptyArr<E>, A>;
  toString(): string;
}

/** Each method is a `match`, since validation is seldom a hot path. */
abstract class ValidatedValue<E, A> implements ValidatedMethods<E, A> {
  abstract toEither(): Either<NonEmptyArr<E>, A>;

  match<B, C>(cases: { readonly invalid: (errors: NonEmptyArr<E>) => B; readonly valid: (value: A) => C }): B | C {
    return this.toEither().match({ left: (errors) => cases.invalid(errors), right: (value) => cases.valid(value) });
  }
  map<B>(f: (value: A) => B): Validated<E, B> {
    return this.andThen((value) => valid(f(value)));
  }
  mapError<D>(f: (error: E) => D): Validated<D, A> {
    return this.match({
      invalid: (errors) => invalidAll(stillNonEmpty(errors.map((error) => f(error)))),
      valid: valid<A>,
    });
  }
  andThen<D, B>(f: (value: A) => Validated<D, B>): Validated<E | D, B> {
    return this.match({ invalid: invalidAll<E>, valid: f });
  }
  getOrElse<B>(orElse: (errors: NonEmptyArr<E>) => B): A | B {
    return this.toEither().getOrElse(orElse);
  }
  toString(): string {
    return this[INSPECT](null, {});
  }
  [INSPECT](...inspection: Inspection): string {
    const call = (name: string, parts: readonly unknown[]): string =>
      printCall(this, name, (print) => parts.map(print), inspection);
    return this.match({ invalid: (errors) => call("Invalid", errors), valid: (value) => call("Valid", [value]) });
  }
}

class InvalidValue<E> extends ValidatedValue<E, never> {
  readonly tag = "invalid";

  constructor(readonly errors: NonEmptyArr<E>) {
    super();
  }
  toEither(): Either<NonEmptyArr<E>, never> {
    return left(this.errors);
  }
}

class ValidValue<A> extends ValidatedValue<never, A> {
  readonly tag = "valid";

  constructor(readonly value: A) {
    super();
  }
  toEither(): Either<never, A> {
    return right(this.value);
  }
}

export function valid<A>(value: A): Validated<never, A> {
  return new ValidValue(value);
}

export function invalidAll<E>(errors: NonEmptyArr<E>): Validated<E, never> {
  return new InvalidValue(errors);
}
