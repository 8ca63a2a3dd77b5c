import { inspect } from "node-inspect-extracted";

/** These are printed in their own places, or not at all. */
const usualFields = ["name", "message", "stack", "cause", "errors"];

/**
 * What was thrown, as text. An error has its fields, the errors that it gathers and its cause, and no stack, whose
 * lines are those of the generated script. For `new Error("a", { cause: 1 })` it is `Error: a\n  [cause]: 1`.
 * @param {unknown} thrown
 * @param {unknown[]} [outer] The errors that hold this one, since a cause may lead back to one of them.
 * @returns {string}
 */
export function describeThrown(thrown, outer = []) {
  if (!(thrown instanceof Error)) return inspect(thrown);
  if (outer.includes(thrown)) return "[Circular]";
  const parts = [
    ...Object.entries(thrown).filter(([name]) => !usualFields.includes(name)),
    ...(Array.isArray(thrown.errors) ? thrown.errors.map((error, index) => [`[errors][${index}]`, error]) : []),
    ...("cause" in thrown ? [["[cause]", thrown.cause]] : []),
  ];
  const lines = parts.map(([name, part]) => `\n${name}: ${describeThrown(part, [...outer, thrown])}`);
  return `${thrown.name}: ${thrown.message}${lines.join("").replaceAll("\n", "\n  ")}`;
}
