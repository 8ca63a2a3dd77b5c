// The loops of `given/description/loops.ts`, unrolled. `every` over two fields becomes
// `(a, b) => test(c1, a[c2], b[c2]) && test(c3, a[c4], b[c4])`, in which the engine can inline each call.
import { plainLoops, type AnyFunction, type LoopFields, type Loops } from "../given/description/loops.js";
import type { SumShape } from "../given/description/shape.js";
import { fieldOf, isInherited } from "../support/fields.js";
import { sameField } from "../typeclass/eq.js";
import { generate, type Ref } from "./generate.js";

/** Code that gives what `get` reads from the variable `whole`. */
export function partOf(ref: Ref, get: AnyFunction, whole: string): string {
  const key = fieldOf(get, "~key");
  return key === undefined ? `${ref(get)}(${whole})` : `${whole}[${ref(key)}]`;
}

/** The arguments for a field of both `a` and `b`. */
const both = (ref: Ref, { instance, get }: LoopFields[number]): string =>
  `${ref(instance)}, ${partOf(ref, get, "a")}, ${partOf(ref, get, "b")}`;

/** The test of our own `Eq` is written out, so that the engine learns the type that each `===` meets. */
const testOf = (ref: Ref, test: AnyFunction, field: LoopFields[number]): string =>
  test === sameField
    ? `(x = ${partOf(ref, field.get, "a")}) === (y = ${partOf(ref, field.get, "b")}) || ${ref(field.instance)}.equals(x, y)`
    : `${ref(test)}(${both(ref, field)})`;

/** With more cases than this, a table finds one sooner than a test for each. */
export const MOST_TESTED = 16;

/** The `typeof`s that are JSON types too. */
export const PRIMITIVES = ["string", "number", "boolean"] as const;

/** Conditions on the variable `w`, each with the case that it proves. A value that meets none takes the plain way. */
function caseTests(ref: Ref, { about, parts, constants, caseOf }: SumShape): (readonly [test: string, at: number])[] {
  switch (about.form) {
    case "nullable":
      return [
        [about.absent === null ? "w === null" : "w === undefined", 0],
        ["true", 1],
      ];
    case "enumeration":
      return constants.map(({ value }) => [`w === ${ref(value)}`, caseOf(value)]);
    case "union":
    case "tagged": {
      const labels = about.form === "union" ? parts.map(({ label }) => label) : about.labels;
      const tests = labels.map(
        (label) => [`w[${ref(about.tag)}] === ${ref(label)}`, caseOf({ [about.tag]: label })] as const,
      );
      return isInherited(about.tag) ? [] : tests;
    }
    case "oneOf":
      return PRIMITIVES.map((type) => [`typeof w === "${type}"`, about["~soleCase"]("memory", type)]);
  }
}

export const unrolledLoops: Loops = {
  every: (fields, test) =>
    fields.length === 0
      ? plainLoops.every(fields, test)
      : generate((ref) => {
          const steps = fields.map((field) => `if (!(${testOf(ref, test, field)})) return false;`);
          return `return (a, b) => { let x, y; ${steps.join("")} return true; }`;
        }),
  compare: (fields, order) =>
    fields.length === 0
      ? plainLoops.compare(fields, order)
      : generate((ref) => {
          const steps = fields.map((field) => `if ((r = ${ref(order)}(${both(ref, field)})) !== 0) return r;`);
          return `return (a, b) => { let r; ${steps.join("")} return 0; }`;
        }),
  fold: (fields, start, step) =>
    fields.length === 0
      ? plainLoops.fold(fields, start, step)
      : generate((ref) => {
          const steps = fields.map(
            ({ instance, get }) => `s = ${ref(step)}(s, ${ref(instance)}, ${partOf(ref, get, "w")});`,
          );
          return `return (w) => { let s = ${ref(start)}; ${steps.join("")} return s; }`;
        }),
  match: (shape, cases, caseOf, use) => byCase(shape, cases, caseOf, "w", (ref, own) => `${ref(use)}(${own}, w)`),
  matchPair(shape, cases, caseOf, use) {
    const second = byCase(shape, cases, caseOf, "w", (_, own) => own);
    return byCase(shape, cases, caseOf, "w, b", (ref, own) => `${ref(use)}(${own}, ${ref(second)}(b), w, b)`);
  },
};

/** Generates a function that finds the case of `w`, and returns the code that `result` writes for that. */
function byCase(
  shape: SumShape,
  cases: readonly object[],
  caseOf: AnyFunction,
  parameters: string,
  result: (ref: Ref, own: string) => string,
): AnyFunction {
  return generate((ref) => {
    const tests = cases.length > MOST_TESTED ? [] : caseTests(ref, shape).filter(([, at]) => at >= 0);
    const steps = tests.map(([test, at]) => `if (${test}) return ${result(ref, ref(cases[at]))};`);
    return `return (${parameters}) => { ${steps.join("")} return ${result(ref, `${ref(caseOf)}(w)`)}; }`;
  });
}
