// The one place that makes code. Its source holds only our own fragments and numbers. Every field name, tag, literal
// and function reaches it as a parameter, so no text of a user's is ever parsed.
import { once } from "../support/once.js";

/** Gives the name, such as `c3`, by which the code that is being written can use a value. */
export type Ref = (value: unknown) => string;

/** The one call of `Function`. Cast boundary, by `any`: each caller states the type of the code that it writes. */
function run(names: readonly string[], body: string, values: readonly unknown[]): any {
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval
  return new Function("values", `"use strict"; const [${names.join()}] = values; ${body}`)(values);
}

/** Whether the engine lets code be generated. A Content Security Policy may not. */
export const canGenerate: () => boolean = /* @__PURE__ */ once(() => {
  try {
    return run([], "return true", []);
  } catch {
    return false;
  }
});

let count = 0;

/**
 * Runs the code that `write` gives, and returns what that returns.
 * ``generate((ref) => `return (w) => w[${ref("id")}]`)`` runs `return (w) => w[c0]`, where `c0` is `"id"`.
 */
export function generate<Made>(write: (ref: Ref) => string): Made {
  const names = new Map<unknown, string>();
  const values: unknown[] = [];
  const ref: Ref = (value) => {
    // A `Map` would take -0 for 0.
    if (value === 0 || !names.has(value)) names.set(value, `c${values.push(value) - 1}`);
    return names.get(value)!;
  };
  const body = write(ref);
  // The count makes each source unique. V8 would otherwise give two types one function, with one record of the
  // shapes that it has seen.
  return run(
    values.map((_, at) => `c${at}`),
    `${body} // ${count++}`,
    values,
  );
}
