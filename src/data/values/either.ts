import type { Constructor2 } from "../../given/token/constructor.js";
import type { HasKind, Kind } from "../../kind/kind.js";
import type { Kind2 } from "../../kind/kind2.js";
import type { Kind3 } from "../../kind/kind3.js";
import { INSPECT, printCall, type Inspection } from "../../support/print.js";
import type { AnyEffect, EffectTypes, ErrorsIn, OrBranches, ValuesIn } from "./branches.js";
import { none, some, type Option } from "./option.js";
import { bareConstructor } from "../../given/token/built-in.js";
import { COPY, type Copy } from "../../support/copy-method.js";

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
  /** Changes the value of a `Right`. A `Left` stays. */
  map<B>(f: (value: A) => B): Either<E, B>;
  /** Changes the error of a `Left`. A `Right` stays. */
  mapError<D>(f: (error: E) => D): Either<D, A>;
  /** The result may fail with the error of either step. */
  flatMap<D, B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Either<D, B>, Next, EitherK<unknown>>,
  ): Either<E | D | ErrorsIn<Next>, B | ValuesIn<Next>>;
  /** Runs a further step, which may fail, and keeps this value. */
  tap<Next extends Either<unknown, unknown>>(f: (value: A) => Next): Either<E | ErrorsIn<Next>, A>;
  /** Turns a value that fails the test into an error. A type guard narrows the value. */
  filter<Self extends AnyEffect, B extends ValuesIn<Self>, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => value is B,
    error: (value: ValuesIn<Self>) => D,
  ): Either<ErrorsIn<Self> | D, B>;
  filter<Self extends AnyEffect, D>(
    this: Self,
    test: (value: ValuesIn<Self>) => boolean,
    error: (value: ValuesIn<Self>) => D,
  ): Either<ErrorsIn<Self> | D, ValuesIn<Self>>;
  /** Replaces a `Left` with what `other` makes of its error. */
  orElse<D, B, Next extends AnyEffect = never>(
    other: (error: E) => OrBranches<Either<D, B>, Next, EitherK<unknown>>,
  ): Either<D | ErrorsIn<Next>, A | B | ValuesIn<Next>>;
  /** Makes the error the value, and the value the error. */
  swap(): Either<A, E>;
  /** The value, or what `orElse` makes of the error. */
  getOrElse<B>(orElse: (error: E) => B): A | B;
  /** The value. A `Left` throws its error as it is, so this undoes `Either.try`. */
  getOrThrow(): A;
  /** Calls `left` with the error or `right` with the value, and gives what that returns. */
  match<B, C>(cases: { readonly left: (error: E) => B; readonly right: (value: A) => C }): B | C;
  /** Drops the error. */
  toOption(): Option<A>;
  /** Prints `Right(1)` or `Left(late)`. */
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
  [COPY](copy: Copy): Either<E, never> {
    return left(copy(this.error));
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
  // Cast boundary, by `any`: every branch of `f` is an `Either`.
  flatMap(f: (value: A) => any): Either<any, any> {
    return f(this.value);
  }
  // Cast boundary, by `any`: the error is the one that `f` gave.
  tap(f: (value: A) => Either<any, unknown>): Either<any, A> {
    const next = f(this.value);
    return next.tag === "right" ? this : left(next.error);
  }
  // Cast boundary, by `any`: the value has passed the test, which may be a type guard.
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
  [COPY](copy: Copy): Either<never, A> {
    return right(copy(this.value));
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

/** The token, before the companion adds its instances. */
export const bareEither: Constructor2<"<Either>", EitherK2> = /* @__PURE__ */ bareConstructor(
  "<Either>",
  "type",
  "type",
);
