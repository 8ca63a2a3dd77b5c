import type { HasKind, Kind } from "../kind/kind.js";
import { INSPECT, printCall, type Inspection } from "../support/print.js";
import type { OrBranches, EffectTypes, Typed, ValuesIn } from "./branches.js";

/** A value that may be absent. `undefined` and `null` are values like any other. */
export type Option<A> = Some<A> | None<A>;

/** An `Option` with a value. */
export interface Some<out A> extends OptionMethods<A> {
  readonly tag: "some";
  readonly value: A;
}

/** An `Option` with no value. */
export interface None<out A = never> extends OptionMethods<A> {
  readonly tag: "none";
}

export interface OptionK extends Kind {
  readonly type: Option<this["arg"]>;
}

interface OptionMethods<out A> extends HasKind<OptionK, A> {
  readonly "~types": EffectTypes<OptionK, A>;
  map<B>(f: (value: A) => B): Option<B>;
  /** Goes on with the option that `f` makes of the value. A `None` stays. */
  flatMap<B>(f: (value: A) => Option<B>): Option<B>;
  /** For a function whose branches give unrelated types. */
  flatMap<Next extends Option<unknown>>(f: (value: A) => Next): Option<Extract<Next, Some<unknown>>["value"]>;
  /** For a receiver that is a union of options. */
  flatMap<Self extends Typed, Next extends Option<unknown>>(
    this: Self,
    f: (value: ValuesIn<Self>) => Next,
  ): Option<ValuesIn<Next>>;
  /** Not for calling. Of four overloads the compiler reports only the last, so this one words the error. */
  flatMap<Message extends "a function that returns an Option: for a plain value, use map">(f: Message): Option<unknown>;
  /** Runs a further step, and keeps this value if that step is a `Some`. */
  tap(f: (value: A) => Option<unknown>): Option<A>;
  /** Keeps a value that passes. A type guard narrows it. */
  filter<B extends A>(test: (value: A) => value is B): Option<B>;
  filter(test: (value: A) => boolean): Option<A>;
  /** For a receiver that is a union of options. */
  filter<Self extends Typed, B extends ValuesIn<Self>>(
    this: Self,
    test: (value: ValuesIn<Self>) => value is B,
  ): Option<B>;
  filter<Self extends Typed>(this: Self, test: (value: ValuesIn<Self>) => boolean): Option<ValuesIn<Self>>;
  /** Replaces a `None`. */
  orElse<B, Next extends Typed = never>(
    other: () => OrBranches<Option<B>, Next, OptionK>,
  ): Option<A | B | ValuesIn<Next>>;
  /** The value, or for a `None` what `orElse` gives. */
  getOrElse<B>(orElse: () => B): A | B;
  /** The value. A `None` throws an `Error`. */
  getOrThrow(): A;
  match<B, C>(cases: { readonly none: () => B; readonly some: (value: A) => C }): B | C;
  toString(): string;
}

// Not `class SomeValue`: V8 would check that inner name at each `new`, which stops it removing short-lived objects.
const SomeValue = class<A> implements Some<A> {
  declare readonly tag: "some";
  declare readonly value: A;
  declare readonly "~types": EffectTypes<OptionK, A>;

  constructor(value: A) {
    this.tag = "some";
    this.value = value;
  }
  map<B>(f: (value: A) => B): Option<B> {
    return new SomeValue(f(this.value));
  }
  flatMap<B>(f: (value: A) => Option<B>): Option<B> {
    return f(this.value);
  }
  tap(f: (value: A) => Option<unknown>): Option<A> {
    return f(this.value).tag === "some" ? this : none;
  }
  // Cast boundary, by `any`: the value has the type that the test, which may be a type guard, gives it.
  filter(test: (value: A) => boolean): Option<any> {
    return test(this.value) ? this : none;
  }
  orElse(): Option<A> {
    return this;
  }
  getOrElse(): A {
    return this.value;
  }
  getOrThrow(): A {
    return this.value;
  }
  match<C>(cases: { readonly some: (value: A) => C }): C {
    return cases.some(this.value);
  }
  toString(): string {
    return this[INSPECT](null, {});
  }
  [INSPECT](...inspection: Inspection): string {
    return printCall(this, "Some", (print) => [print(this.value)], inspection);
  }
};

class NoneValue implements None {
  readonly tag = "none";
  declare readonly "~types": EffectTypes<OptionK, never>;

  map(): Option<never> {
    return this;
  }
  flatMap(): Option<never> {
    return this;
  }
  tap(): Option<never> {
    return this;
  }
  filter(): Option<never> {
    return this;
  }
  // Cast boundary, by `any`: every branch of `other` is an `Option`.
  orElse(other: () => any): Option<any> {
    return other();
  }
  getOrElse<B>(orElse: () => B): B {
    return orElse();
  }
  getOrThrow(): never {
    throw new Error("getOrThrow was called on a None");
  }
  match<B>(cases: { readonly none: () => B }): B {
    return cases.none();
  }
  toString(): string {
    return "None";
  }
  [INSPECT](): string {
    return "None";
  }
}

export function some<A>(value: A): Option<A> {
  return new SomeValue(value);
}

export const none: Option<never> = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new NoneValue());
