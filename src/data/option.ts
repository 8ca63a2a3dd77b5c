import type { HasKind, Kind } from "../kind/kind.js";
import { INSPECT, printCall, type Inspection } from "../support/print.js";

/** A value that may be absent. `undefined` and `null` are values like any other. */
export type Option<A> = Some<A> | None<A>;

/** An `Option` with a value. */
export interface Some<out A> extends OptionMethods<A> {
  readonly tag: "some";
  readonly value: A;
}

/** An `Option` without one. */
export interface None<out A = never> extends OptionMethods<A> {
  readonly tag: "none";
}

export interface OptionK extends Kind {
  readonly type: Option<this["arg"]>;
}

interface OptionMethods<out A> extends HasKind<OptionK, A> {
  map<B>(f: (value: A) => B): Option<B>;
  flatMap<B>(f: (value: A) => Option<B>): Option<B>;
  /** For a function whose branches give unrelated types. */
  flatMap<Next extends Option<unknown>>(f: (value: A) => Next): Option<Extract<Next, Some<unknown>>["value"]>;
  filter<B extends A>(test: (value: A) => value is B): Option<B>;
  filter(test: (value: A) => boolean): Option<A>;
  orElse<B>(other: () => Option<B>): Option<A | B>;
  getOrElse<B>(orElse: () => B): A | B;
  match<B, C>(cases: { readonly none: () => B; readonly some: (value: A) => C }): B | C;
  toString(): string;
}

// A nameless class: V8 checks a class's own name at each use, and then cannot do away with the object.
const SomeValue = class<A> implements Some<A> {
  declare readonly tag: "some";
  declare readonly value: A;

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
  filter(test: (value: A) => boolean): Option<any> {
    return test(this.value) ? this : none;
  }
  orElse(): Option<A> {
    return this;
  }
  getOrElse(): A {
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

  map(): Option<never> {
    return this;
  }
  flatMap(): Option<never> {
    return this;
  }
  filter(): Option<never> {
    return this;
  }
  orElse<B>(other: () => Option<B>): Option<B> {
    return other();
  }
  getOrElse<B>(orElse: () => B): B {
    return orElse();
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
