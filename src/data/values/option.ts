import type { Constructor } from "../../given/token/constructor.js";
import type { HasKind, Kind } from "../../kind/kind.js";
import { INSPECT, printCall, type Inspection } from "../../support/print.js";
import type { AnyEffect, EffectTypes, OrBranches, ValuesIn } from "./branches.js";
import { bareConstructor } from "../../given/token/built-in.js";
import { COPY, type Copy } from "../../support/copy-method.js";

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
  /** Changes the value of a `Some`. A `None` stays. */
  map<B>(f: (value: A) => B): Option<B>;
  /** Goes on with the option that `f` makes of the value. A `None` stays. */
  flatMap<B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Option<B>, Next, OptionK>,
  ): Option<B | ValuesIn<Next>>;
  /** Runs a further step, and keeps this value if that step is a `Some`. */
  tap(f: (value: A) => Option<unknown>): Option<A>;
  /** Keeps a value that passes. A type guard narrows it. */
  filter<B extends A>(test: (value: A) => value is B): Option<B>;
  filter(test: (value: A) => boolean): Option<A>;
  /** For a receiver that is a union of options. */
  filter<Self extends AnyEffect, B extends ValuesIn<Self>>(
    this: Self,
    test: (value: ValuesIn<Self>) => value is B,
  ): Option<B>;
  filter<Self extends AnyEffect>(this: Self, test: (value: ValuesIn<Self>) => boolean): Option<ValuesIn<Self>>;
  /** Replaces a `None`. */
  orElse<B, Next extends AnyEffect = never>(
    other: () => OrBranches<Option<B>, Next, OptionK>,
  ): Option<A | B | ValuesIn<Next>>;
  /** The value, or for a `None` what `orElse` gives. */
  getOrElse<B>(orElse: () => B): A | B;
  /** The value. A `None` throws an `Error`. */
  getOrThrow(): A;
  /** Calls `some` with the value, or else `none`, and gives what that returns. */
  match<B, C>(cases: { readonly none: () => B; readonly some: (value: A) => C }): B | C;
  /** Prints `Some(1)` or `None`. */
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
  // Cast boundary, by `any`: every branch of `f` is an `Option`.
  flatMap(f: (value: A) => any): Option<any> {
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
  [COPY](copy: Copy): Option<A> {
    return some(copy(this.value));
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
  [COPY](): Option<never> {
    return this;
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

/** The token, before the companion adds its instances. */
export const bareOption: Constructor<"<Option>", OptionK> = /* @__PURE__ */ bareConstructor("<Option>", "type");
