// The loops of `given/description/loops.ts`, unrolled. `every` over two fields becomes
// `(a, b) => test(c1, a[c2], b[c2]) && test(c3, a[c4], b[c4])`, in which the engine can inline each call.
import { plainLoops, type AnyFunction, type LoopFields, type Loops } from "../given/description/loops.js";
import type { SumShape } from "../given/description/shape.js";
import { fieldOf, isInherited } from "../support/fields.js";
import { generate, type Ref } from "./generate.js";

/** Code that gives what `get` reads from the variable `whole`. */
export function partOf(ref: Ref, get: AnyFunction, whole: string): string {
  const key = fieldOf(get, "~key");
  return key === undefined ? `${ref(get)}(${whole})` : `${whole}[${ref(key)}]`;
}

/** The arguments for a field of both `a` and `b`. */
const both = (ref: Ref, { instance, get }: LoopFields[number]): string =>
  `${ref(instance)}, ${partOf(ref, get, "a")}, ${partOf(ref, get, "b")}`;

/** With more cases than this, a table finds one sooner than a test for each. */
export const MOST_TESTED = 16;

/** The `typeof`s that are JSON types too. */
export const PRIMITIVES = ["string", "number", "boolean"] as const;

/** Conditions on the variable `w`, each with the case that it proves. A value that meets none takes the plain way. */
function caseTests(ref: Ref, { about, parts, constants, caseOf }: SumShape): (readonly [test: string, at: number])[] {
  switch (about.form) {
    case "nullable":
      return [
        [`w === ${ref(about.absent)}`, 0],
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
          const steps = fields.map((field) => `if (!${ref(test)}(${both(ref, field)})) return false;`);
          return `return (a, b) => { ${steps.join("")} return true; }`;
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
  match: (shape, cases, caseOf, use) =>
    cases.length > MOST_TESTED
      ? plainLoops.match(shape, cases, caseOf, use)
      : generate((ref) => {
          const steps = caseTests(ref, shape)
            .filter(([, at]) => at >= 0)
            .map(([test, at]) => `if (${test}) return ${ref(use)}(${ref(cases[at])}, w, other);`);
          return `return (w, other) => { ${steps.join("")} return ${ref(use)}(${ref(caseOf)}(w), w, other); }`;
        }),
};
