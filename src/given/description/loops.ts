// The loops that a derivation runs over fields and cases. The scope `compiled` swaps them for code of each type's own.
import type { SumShape } from "./shape.js";

// Cast boundary, by `any`: `Product` and `Sum` type these functions, at the abstract types `Whole` and `Part`.
export type AnyFunction = (...args: any[]) => any;

export type LoopFields = readonly { readonly get: AnyFunction; readonly instance: unknown }[];

/** `caseOf` gives the case of a value, or throws. */
type OverCases = (shape: SumShape, cases: readonly object[], caseOf: AnyFunction, use: AnyFunction) => AnyFunction;

/** The loops of `Product` and of `Sum`. */
export interface Loops {
  readonly every: (fields: LoopFields, test: AnyFunction) => AnyFunction;
  readonly compare: (fields: LoopFields, order: AnyFunction) => AnyFunction;
  readonly fold: (fields: LoopFields, start: unknown, step: AnyFunction) => AnyFunction;
  readonly match: OverCases;
  readonly matchPair: OverCases;
}

export const plainLoops: Loops = {
  every: (fields, test) => (a, b) => {
    for (let at = 0; at < fields.length; at++) {
      const { get, instance } = fields[at]!;
      if (!test(instance, get(a), get(b))) return false;
    }
    return true;
  },
  compare: (fields, order) => (a, b) => {
    let result = 0;
    for (let at = 0; at < fields.length && result === 0; at++) {
      const { get, instance } = fields[at]!;
      result = order(instance, get(a), get(b));
    }
    return result;
  },
  fold: (fields, start, step) => (whole) => {
    let sofar = start;
    for (let at = 0; at < fields.length; at++) {
      const { get, instance } = fields[at]!;
      sofar = step(sofar, instance, get(whole));
    }
    return sofar;
  },
  match: (_shape, _cases, caseOf, use) => (whole) => use(caseOf(whole), whole),
  matchPair: (_shape, _cases, caseOf, use) => (a, b) => use(caseOf(a), caseOf(b), a, b),
};
