import type { HasKind, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Kind3 } from "../kind/kind3.js";
import { INSPECT, printCall, type Inspection } from "../support/print.js";
import type { OrBranches, EffectTypes, ErrorsIn, Typed, ValuesIn } from "./branches.js";
import { none, some, type Option } from "./option.js";

/** A value, or the error that stopped it. A chain ends at its first error. */
export type Either<E, A> = Left<E, A> | Right<E, A>;

/** An `Either` that failed. */
export interface Left<out E, out A = never> extends EitherMethods<E, A> {
  readonly tag: "left";
  readonly error: E;
}

/** An `Either` that succeeded. */
export interface Right<out E, out A> extends EitherMethods<E, A> {
  readonly tag: "right";
  readonly value: A;
}

export interface EitherK<E> extends Kind {
  readonly type: Either<E, this["arg"]>;
}

export interface EitherK2 extends Kind2 {
  readonly type: Either<this["arg1"], this["arg2"]>;
}

/** Makes the kind again from other errors. See `EffectTypes`. */
interface RebuildEither extends Kind3 {
  readonly type: EitherK<this["arg2"]>;
}

type EitherTypes<E, A> = EffectTypes<EitherK<E>, A, RebuildEither, never, E>;

interface EitherMethods<out E, out A> extends HasKind<EitherK<E>, A> {
  readonly "~types": EitherTypes<E, A>;
  map<B>(f: (value: A) => B): Either<E, B>;
  mapError<D>(f: (error: E) => D): Either<D, A>;
  /** The result may fail with the error of either step. */
  flatMap<D, B>(f: (value: A) => Either<D, B>): Either<E | D, B>;
  /** For a function whose branches fail with unrelated errors. */
  flatMap<Next extends Either<unknown, unknown>>(f: (value: A) => Next): Either<E | ErrorsIn<Next>, ValuesIn<Next>>;
  /** For a receiver that is a union, such as `c ? Either.right(1) : Either.left("no")`. */
  flatMap<Self extends Typed, Next extends Either<unknown, unknown>>(
    this: Self,
    f: (value: ValuesIn<Self>) => Next,
  ): Either<ErrorsIn<Self> | ErrorsIn<Next>, ValuesIn<Next>>;
  /** Not for calling. Of four overloads the compiler reports only the last, so this one words the error. */
  flatMap<Message extends "a function that returns an Either: for a plain value, use map">(
    f: Message,
  ): Either<unknown, unknown>;
  /** Runs a further step, which may fail, and keeps this value. */
  tap<Next extends Either<unknown, unknown>>(f: (value: A) => Next): Either<E | ErrorsIn<Next>, A>;
  /** Turns a value that fails the test into an error. A type guard narrows the value. */
  filter<Self extends Typed, B extends ValuesIn<Self>, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => value is B,
    error: (value: ValuesIn<Self>) => D,
  ): Either<ErrorsIn<Self> | D, B>;
  filter<Self extends Typed, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => boolean,
    error: (value: ValuesIn<Self>) => D,
  ): Either<ErrorsIn<Self> | D, ValuesIn<Self>>;
  /** Replaces a `Left` with what `other` makes of its error. */
  orElse<D, B, Next extends Typed = never>(
    other: (error: E) => OrBranches<Either<D, B>, Next, EitherK<unknown>>,
  ): Either<D | ErrorsIn<Next>, A | B | ValuesIn<Next>>;
  /** Makes the error the value, and the value the error. */
  swap(): Either<A, E>;
  /** The value, or what `orElse` makes of the error. */
  getOrElse<B>(orElse: (error: E) => B): A | B;
  /** The value. A `Left` throws its error as it is, so this undoes `Either.try`. */
  getOrThrow(): A;
  match<B, C>(cases: { readonly left: (error: E) => B; readonly right: (value: A) => C }): B | C;
  /** Drops the error. */
  toOption(): Option<A>;
  toString(): string;
}

// Not `class LeftValue`: V8 would check that inner name at each `new`, which stops it removing short-lived objects.
// Cast boundary, by `any`: `tap`, `filter` and `orElse` return what the signatures above work out.
const LeftValue = class<E> implements Left<E> {
  declare readonly tag: "left";
  declare readonly error: E;
  declare readonly "~types": EitherTypes<E, never>;

  constructor(error: E) {
    this.tag = "left";
    this.error = error;
  }
  map(): Either<E, never> {
    return this;
  }
  mapError<D>(f: (error: E) => D): Either<D, never> {
    return new LeftValue(f(this.error));
  }
  flatMap(): Either<E, never> {
    return this;
  }
  tap(): Either<E, never> {
    return this;
  }
  filter(): Either<any, never> {
    return this;
  }
  orElse(other: (error: E) => any): Either<any, any> {
    return other(this.error);
  }
  swap(): Either<never, E> {
    return right(this.error);
  }
  getOrThrow(): never {
    throw this.error;
  }
  getOrElse<B>(orElse: (error: E) => B): B {
    return orElse(this.error);
  }
  match<B>(cases: { readonly left: (error: E) => B }): B {
    return cases.left(this.error);
  }
  toOption(): Option<never> {
    return none;
  }
  toString(): string {
    return this[INSPECT](null, {});
  }
  [INSPECT](...inspection: Inspection): string {
    return printCall(this, "Left", (print) => [print(this.error)], inspection);
  }
};

const RightValue = class<A> implements Right<never, A> {
  declare readonly tag: "right";
  declare readonly value: A;
  declare readonly "~types": EitherTypes<never, A>;

  constructor(value: A) {
    this.tag = "right";
    this.value = value;
  }
  map<B>(f: (value: A) => B): Either<never, B> {
    return new RightValue(f(this.value));
  }
  mapError(): Either<never, A> {
    return this;
  }
  flatMap<D, B>(f: (value: A) => Either<D, B>): Either<D, B> {
    return f(this.value);
  }
  tap(f: (value: A) => Either<any, unknown>): Either<any, A> {
    const next = f(this.value);
    return next.tag === "right" ? this : left(next.error);
  }
  filter(test: (value: A) => boolean, error: (value: A) => unknown): Either<any, any> {
    return test(this.value) ? this : left(error(this.value));
  }
  orElse(): Either<never, A> {
    return this;
  }
  swap(): Either<A, never> {
    return left(this.value);
  }
  getOrThrow(): A {
    return this.value;
  }
  getOrElse(): A {
    return this.value;
  }
  match<C>(cases: { readonly right: (value: A) => C }): C {
    return cases.right(this.value);
  }
  toOption(): Option<A> {
    return some(this.value);
  }
  toString(): string {
    return this[INSPECT](null, {});
  }
  [INSPECT](...inspection: Inspection): string {
    return printCall(this, "Right", (print) => [print(this.value)], inspection);
  }
};

export function left<E>(error: E): Either<E, never> {
  return new LeftValue(error);
}

export function right<A>(value: A): Either<never, A> {
  return new RightValue(value);
}
