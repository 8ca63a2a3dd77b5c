// A guard is a condition under which one of our own readers or encoders gives a primitive back unchanged, so that
// generated code can skip the call. For `Int` it is `Number.isSafeInteger(x)`. A user's instance never has one, and so
// is always called.
import { readBoolean, readFinite, readInteger, readNumber, readString } from "../codec/decode-primitive.js";
import { encodeBoolean, encodeFinite, encodeInteger, encodeNumber, encodeString } from "../codec/encode-primitive.js";
import type { ProductForm, SumForm } from "../given/description/shape.js";
import type { Ref } from "./generate.js";
import { MOST_TESTED, PRIMITIVES } from "./loops.js";

/** Writes the condition, for the variable with the name `x`. */
export type Guard = (ref: Ref, x: string) => string;

const ofType =
  (type: string): Guard =>
  (_, x) =>
    `typeof ${x} === "${type}"`;
const isFinite: Guard = (_, x) => `Number.isFinite(${x})`;
const isInteger: Guard = (_, x) => `Number.isSafeInteger(${x})`;

const guards = /* @__PURE__ */ new WeakMap<object, Guard>([
  [readString, ofType("string")],
  [readBoolean, ofType("boolean")],
  [readNumber, ofType("number")],
  [readFinite, isFinite],
  [readInteger, isInteger],
  [encodeString, ofType("string")],
  [encodeBoolean, ofType("boolean")],
  [encodeNumber, isFinite],
  [encodeFinite, isFinite],
  [encodeInteger, isInteger],
]);

/** The guard of a reader or an encoder. */
export const guardOf = (instance: object): Guard | undefined => guards.get(instance);

export function guarded<Instance extends object>(instance: Instance, guard: Guard | undefined): Instance {
  if (guard) guards.set(instance, guard);
  return instance;
}

/** The condition as code, which is `false` where there is no guard. */
export const passes = (ref: Ref, instance: object, x: string): string => `(${guardOf(instance)?.(ref, x) ?? false})`;

export function anyOf(all: readonly (Guard | undefined)[]): Guard | undefined {
  const some = all.filter((guard) => guard !== undefined);
  if (some.length === 0 || some.length > MOST_TESTED) return undefined;
  return (ref, x) => some.map((guard) => `(${guard(ref, x)})`).join(" || ");
}

const both = (first: Guard, second: Guard | undefined): Guard | undefined =>
  second && ((ref, x) => `(${first(ref, x)}) && (${second(ref, x)})`);

/** The guard of a literal, or of a wrapper whose base has the guard `base`. */
export function productGuard(product: ProductForm, isChecked: boolean, base: Guard | undefined): Guard | undefined {
  // -0 passes for the literal 0, and is changed into it.
  if (product.form === "constant")
    return product.value === product.label && product.value !== 0 && product.value !== undefined
      ? (ref, x) => `${x} === ${ref(product.value)}`
      : undefined;
  if (product.form !== "wrapper" || product.converts || !base) return undefined;
  if (!isChecked) return base;
  const { min, max, exclusiveMin, exclusiveMax, minLength, maxLength, pattern } = product.constraints ?? {};
  if (!product["~limitsOnly"] || pattern?.sticky) return undefined;
  return both(base, (ref, x) => {
    const bounds = { ">=": min, "<=": max, ">": exclusiveMin, "<": exclusiveMax };
    const tests = Object.entries(bounds).map(([sign, bound]) => bound !== undefined && `${x} ${sign} ${ref(bound)}`);
    // A code point is one or two units. A length that this leaves in doubt is counted by the plain check.
    if (minLength) tests.push(`${x}.length >= ${ref(2 * minLength - 1)}`);
    if (maxLength !== undefined) tests.push(`${x}.length <= ${ref(maxLength)}`);
    if (pattern) tests.push(`${ref(pattern)}.test(${x})`);
    return ["true", ...tests.filter(Boolean)].join(" && ");
  });
}

/** The guard of a sum, from those of its cases. */
export function sumGuard(sum: SumForm, cases: readonly (Guard | undefined)[]): Guard | undefined {
  switch (sum.form) {
    case "enumeration":
      return anyOf(cases);
    case "nullable":
      // A `null` inside is wrapped, and an `undefined` is written as `null`.
      return anyOf([cases[0], both((_, x) => `${x} != null`, cases[1])]);
    case "oneOf":
      return anyOf(
        PRIMITIVES.map((type) => {
          const at = sum["~soleCase"]("json", type);
          return at === sum["~soleCase"]("memory", type) ? both(ofType(type), cases[at]) : undefined;
        }),
      );
    case "union":
    case "tagged":
      return undefined;
  }
}
