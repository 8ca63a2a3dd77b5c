import type { HasKind, Kind } from "../kind/kind.js";
import { INSPECT, printCall, type Inspection } from "../support/print.js";

/** A value that may be absent. `undefined` and `null` are values like any other. */
export type Option<A> = Some<A> | None<A>;

export interface Some<out A> extends OptionMethods<A> {
  readonly tag: "some";
  readonly value: A;
}

export interface None<out A = never> extends OptionMethods<A> {
  readonly tag: "none";
}

export interface OptionK extends Kind {
  readonly type: Option<this["arg"]>;
}

interface OptionMethods<out A> extends HasKind<OptionK, A> {
  readonly map: <B>(f: (value: A) => B) => Option<B>;
  readonly getOrElse: <B>(orElse: () => B) => A | B;
}

class SomeValue<A> implements Some<A> {
  readonly tag = "some";
  constructor(readonly value: A) {}
  map<B>(f: (value: A) => B): Option<B> {
    return new SomeValue(f(this.value));
  }
  getOrElse(): A {
    return this.value;
  }
  [INSPECT](...inspection: Inspection): string {
    return printCall(this, "Some", (print) => [print(this.value)], inspection);
  }
}

class NoneValue implements None {
  readonly tag = "none";
  map(): Option<never> {
    return this;
  }
  getOrElse<B>(orElse: () => B): B {
    return orElse();
  }
  [INSPECT](): string {
    return "None";
  }
}

export function some<A>(value: A): Option<A> {
  return new SomeValue(value);
}

export const none: Option<never> = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new NoneValue());
