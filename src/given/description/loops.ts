// The loops that a derivation runs over fields and cases. The scope `compiled` swaps them for code of each type's own.
import type { SumShape } from "./shape.js";

// Cast boundary, by `any`: `Product` and `Sum` type these functions, at the abstract types `Whole` and `Part`.
export type AnyFunction = (...args: any[]) => any;

export type LoopFields = readonly { readonly get: AnyFunction; readonly instance: unknown }[];

/** The first three are those of `Product`. */
export interface Loops {
  readonly every: (fields: LoopFields, test: AnyFunction) => AnyFunction;
  readonly compare: (fields: LoopFields, order: AnyFunction) => AnyFunction;
  readonly fold: (fields: LoopFields, start: unknown, step: AnyFunction) => AnyFunction;
  /** A function of a value and a second argument, which gives `use` the value's case and both. */
  readonly match: (shape: SumShape, cases: readonly object[], caseOf: AnyFunction, use: AnyFunction) => AnyFunction;
}

export const plainLoops: Loops = {
  every: (fields, test) => (a, b) => {
    for (const { get, instance } of fields) if (!test(instance, get(a), get(b))) return false;
    return true;
  },
  compare: (fields, order) => (a, b) => {
    for (const { get, instance } of fields) {
      const result = order(instance, get(a), get(b));
      if (result !== 0) return result;
    }
    return 0;
  },
  fold: (fields, start, step) => (whole) => {
    let sofar = start;
    for (const { get, instance } of fields) sofar = step(sofar, instance, get(whole));
    return sofar;
  },
  match: (_shape, _cases, caseOf, use) => (whole, other) => use(caseOf(whole), whole, other),
};
