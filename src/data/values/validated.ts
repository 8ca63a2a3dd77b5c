import type { Constructor2 } from "../../given/token/constructor.js";
import type { HasKind, Kind } from "../../kind/kind.js";
import type { Kind2 } from "../../kind/kind2.js";
import type { Kind3 } from "../../kind/kind3.js";
import { INSPECT, printCall, type Inspection } from "../../support/print.js";
import type { AnyEffect, EffectTypes, ErrorsIn, OrBranches, ValuesIn } from "./branches.js";
import { left, right, type Either } from "./either.js";
import { stillNonEmpty, type NonEmptyArr } from "./non-empty.js";
import type { Option } from "./option.js";
import { bareConstructor } from "../../given/token/built-in.js";
import { COPY, type Copy } from "../../support/copy-method.js";

/** A value, or a list of errors. `Applicative.all` and `traverse` gather the errors of every check. It has no monad. */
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

/** Makes the kind again from other errors. See `EffectTypes`. */
interface RebuildValidated extends Kind3 {
  readonly type: ValidatedK<this["arg2"]>;
}

type ValidatedTypes<E, A> = EffectTypes<ValidatedK<E>, A, RebuildValidated, never, E>;

interface ValidatedMethods<out E, out A> extends HasKind<ValidatedK<E>, A> {
  readonly "~types": ValidatedTypes<E, A>;
  /** Changes a valid value. Errors stay. */
  map<B>(f: (value: A) => B): Validated<E, B>;
  /** Changes each of the errors. A valid value stays. */
  mapError<D>(f: (error: E) => D): Validated<D, A>;
  /** A further check, which needs the value and so runs only if there is one. */
  andThen<D, B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Validated<D, B>, Next, ValidatedK<unknown>>,
  ): Validated<E | D | ErrorsIn<Next>, B | ValuesIn<Next>>;
  /** Runs a further check, and keeps this value. */
  tap<Next extends Validated<unknown, unknown>>(f: (value: A) => Next): Validated<E | ErrorsIn<Next>, A>;
  /** Turns a value that fails the test into an error. A type guard narrows the value. */
  filter<Self extends AnyEffect, B extends ValuesIn<Self>, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => value is B,
    error: (value: ValuesIn<Self>) => D,
  ): Validated<ErrorsIn<Self> | D, B>;
  filter<Self extends AnyEffect, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => boolean,
    error: (value: ValuesIn<Self>) => D,
  ): Validated<ErrorsIn<Self> | D, ValuesIn<Self>>;
  /** Replaces an `Invalid`, and drops its errors. */
  orElse<Next extends Validated<unknown, unknown>>(
    other: (errors: NonEmptyArr<E>) => Next,
  ): Validated<ErrorsIn<Next>, A | ValuesIn<Next>>;
  /** Makes the list of errors the value, and the value the one error. */
  swap(): Validated<A, NonEmptyArr<E>>;
  /** The value. An `Invalid` throws an `AggregateError` of its errors. */
  getOrThrow(): A;
  /** The valid value, or what `orElse` makes of all the errors. */
  getOrElse<B>(orElse: (errors: NonEmptyArr<E>) => B): A | B;
  /** Calls `valid` with the value or `invalid` with all the errors, and gives what that returns. */
  match<B, C>(cases: { readonly invalid: (errors: NonEmptyArr<E>) => B; readonly valid: (value: A) => C }): B | C;
  /** A `Left` holds the whole list of errors. */
  toEither(): Either<NonEmptyArr<E>, A>;
  /** Drops the errors. */
  toOption(): Option<A>;
  /** Prints the case, with its value or all its errors. */
  toString(): string;
}

/**
 * Each method is a `match`, since validation is seldom a hot path.
 * Cast boundary, by `any`: `andThen`, `tap`, `filter` and `orElse` return what the signatures above work out.
 */
abstract class ValidatedValue<E, A> implements ValidatedMethods<E, A> {
  declare readonly "~types": ValidatedTypes<E, A>;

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
  // Cast boundary, by `any`: every branch of `f` is a `Validated`.
  andThen(f: (value: A) => any): Validated<any, any> {
    return this.match({ invalid: invalidAll<E>, valid: f });
  }
  // Cast boundary, by `any`: the errors are these, or those that `f` gave.
  tap(f: (value: A) => Validated<unknown, unknown>): Validated<any, A> {
    return this.andThen((value) => {
      const next = f(value);
      return next.tag === "valid" ? valid(value) : invalidAll(next.errors);
    });
  }
  // Cast boundary, by `any`: the value has passed the test, which may be a type guard.
  filter(test: (value: A) => boolean, error: (value: A) => unknown): Validated<any, any> {
    return this.andThen((value) => (test(value) ? valid(value) : invalidAll([error(value)])));
  }
  // Cast boundary, by `any`: the result is this value, or what `other` gave.
  orElse(other: (errors: NonEmptyArr<E>) => Validated<unknown, unknown>): Validated<any, any> {
    return this.match({ invalid: other, valid });
  }
  swap(): Validated<A, NonEmptyArr<E>> {
    return this.match({ invalid: valid<NonEmptyArr<E>>, valid: (value) => invalidAll([value]) });
  }
  getOrThrow(): A {
    return this.getOrElse((errors) => {
      throw new AggregateError(errors, "getOrThrow was called on an Invalid");
    });
  }
  getOrElse<B>(orElse: (errors: NonEmptyArr<E>) => B): A | B {
    return this.toEither().getOrElse(orElse);
  }
  toOption(): Option<A> {
    return this.toEither().toOption();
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
  [COPY](copy: Copy): Validated<E, never> {
    return invalidAll(copy(this.errors));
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
  [COPY](copy: Copy): Validated<never, A> {
    return valid(copy(this.value));
  }
}

export function valid<A>(value: A): Validated<never, A> {
  return new ValidValue(value);
}

export function invalidAll<E>(errors: NonEmptyArr<E>): Validated<E, never> {
  return new InvalidValue(errors);
}

/** The token, before the companion adds its instances. */
export const bareValidated: Constructor2<"<Validated>", ValidatedK2> = /* @__PURE__ */ bareConstructor(
  "<Validated>",
  "type",
  "type",
);
