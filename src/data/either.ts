import type { HasKind, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import { INSPECT, printCall, type Inspection } from "../support/print.js";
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

export type ErrorOf<T> = T extends { readonly tag: "left"; readonly error: infer E } ? E : never;
type ValueOf<T> = T extends { readonly tag: "right"; readonly value: infer A } ? A : never;

interface EitherMethods<out E, out A> extends HasKind<EitherK<E>, A> {
  map<B>(f: (value: A) => B): Either<E, B>;
  mapError<D>(f: (error: E) => D): Either<D, A>;
  /** The result may fail with the error of either step. */
  flatMap<D, B>(f: (value: A) => Either<D, B>): Either<E | D, B>;
  /** For a function whose branches fail with unrelated errors. */
  flatMap<Next extends Either<unknown, unknown>>(f: (value: A) => Next): Either<E | ErrorOf<Next>, ValueOf<Next>>;
  orElse<D, B>(other: (error: E) => Either<D, B>): Either<D, A | B>;
  getOrElse<B>(orElse: (error: E) => B): A | B;
  match<B, C>(cases: { readonly left: (error: E) => B; readonly right: (value: A) => C }): B | C;
  toOption(): Option<A>;
  toString(): string;
}

// Nameless classes: V8 checks a class's own name at each use, and then cannot do away with the object.
const LeftValue = class<E> implements Left<E> {
  declare readonly tag: "left";
  declare readonly error: E;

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
  orElse<D, B>(other: (error: E) => Either<D, B>): Either<D, B> {
    return other(this.error);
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
  orElse(): Either<never, A> {
    return this;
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
