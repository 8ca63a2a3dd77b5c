// What the wrappers share. A wrapper describes the values of one base: `newtypeOf`, `refine`, `constrain` or
// `withDefault`.
import type { Definition, TokenNode } from "../token/node.js";
import type { Violation } from "./constraints.js";
import type { ProductShape } from "./shape.js";

/** The shape of a type whose values are those of `base`, or those that pass `check`. */
export function wrapperShape(name: string, base: TokenNode, check?: ProductShape["check"]): ProductShape {
  const allows = ([value]: readonly unknown[]): boolean => check?.(value) === undefined;
  return {
    is: check ? "refined" : "product",
    about: { form: "wrapper" },
    parts: [{ label: "", node: base }],
    getter: () => (whole) => whole,
    allows,
    check,
    make(parts) {
      if (!allows(parts)) throw new TypeError(`This value is not a valid ${name}`);
      return parts[0];
    },
  };
}

/** Runs a user's test. One that throws refuses the value, and its error is dropped, since it might quote the value. */
export function passes(test: (value: unknown) => boolean, value: unknown): boolean {
  try {
    return test(value);
  } catch {
    return false;
  }
}

export function failedTest(message: string, code: string = "test", path: readonly PropertyKey[] = []): Violation[] {
  return [{ path, message, code }];
}

/** Whether a value is within the limits of a token and of its supertypes: `1.5` is a number, and no `Int`. */
export function admits({ admits: own, supertype }: Definition, value: unknown): boolean {
  return (supertype === undefined || admits(supertype.definition, value)) && (own?.(value) ?? true);
}
