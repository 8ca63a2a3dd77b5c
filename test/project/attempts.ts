// Attempts at exercises, for the tests. Each is declared before the first test runs, so that one program holds them all.
import type ts from "typescript-5.9";
import { pathOf, programOf } from "../../scripts/learn-files.js";
import type { Exercise, Problem } from "../../scripts/learn-format.js";
import { problemsOf } from "../../scripts/learn-verdict.js";

/** Gives the function that declares an attempt. That gives the function which lists the attempt's problems. */
export function attempts(): (exercise: Exercise, text: string) => () => Promise<Problem[]> {
  const texts = new Map<string, string>();
  let program: ts.Program | undefined;
  return (exercise, text) => {
    const path = pathOf(`attempt-${texts.size}`);
    texts.set(path, text);
    return () => problemsOf((program ??= programOf(texts)), path, exercise.start);
  };
}
