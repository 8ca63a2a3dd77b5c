// Runs the `expect` checks of an attempt. An attempt may never end, so the terminal and the browser each call this in
// a worker, which they can stop.
import { expectTypeOf } from "expect-type";
import type { Problem } from "./learn-format.js";

/** Node's `util.inspect`, or a copy of it for the browser. */
type Inspect = (value: unknown, options: { depth: number; sorted: boolean; breakLength: number }) => string;

/** The default export of the module that `scriptOf` writes. */
type Script = (
  require: (name: string) => object,
  exports: object,
  at: (start: number, length: number) => void,
) => Promise<void>;

/**
 * Runs the result of `scriptOf`, with `library` as its `kindred-ts`, and lists each failed check.
 * A statement that throws ends the run, and is listed last.
 */
export async function runChecks(script: string, library: object, inspect: Inspect): Promise<Problem[]> {
  const problems: Problem[] = [];
  let place = { start: 0, length: 1 };
  const fail = (message: string) => void problems.push({ ...place, message });

  // Two values count as equal if they print alike, so a failure always shows a difference.
  const print = (value: unknown) => inspect(value, { depth: Infinity, sorted: true, breakLength: Infinity });
  const expect = (actual: unknown) => ({
    toEqual(expected: unknown) {
      if (print(actual) !== print(expected)) fail(`Expected ${print(expected)}, but got ${print(actual)}.`);
    },
  });
  const lesson = { expect, expectTypeOf, without: () => {} };

  try {
    const module: { default: Script } = await import(`data:text/javascript,${encodeURIComponent(script)}`);
    await module.default(
      (name) => (name === "kindred-ts" ? library : lesson),
      {},
      (start, length) => (place = { start, length }),
    );
  } catch (thrown) {
    fail(`When it ran, this threw ${thrown instanceof Error ? String(thrown) : print(thrown)}`);
  }
  return problems;
}
