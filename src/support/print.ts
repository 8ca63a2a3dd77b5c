/** The method that `console.log` calls on Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** The arguments of an `INSPECT` method. */
export type Inspection = [depth: number | null, options: object, inspect?: (value: unknown, options: object) => string];

/** `String(value)`, also where that throws, as for an object with no prototype or with a field named `toString`. */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return "[object]";
  }
}

const printing: Set<object> = /* @__PURE__ */ new Set();

/**
 * Prints `name(part, part)`, a part a line where that is long. `parts` gets the function that prints
 * a nested value: the console's own under `console.log`, otherwise `String`.
 */
export function printCall(
  self: object,
  name: string,
  parts: (print: (value: unknown) => string) => readonly string[],
  [depth, options, inspect]: Inspection = [null, {}],
): string {
  if (printing.has(self) || (depth ?? 0) < 0) return `[${name}]`;
  printing.add(self);
  try {
    const nested = { ...options, depth: depth === null ? null : depth - 1 };
    const texts = parts(inspect ? (value) => inspect(value, nested) : toText);
    const line = texts.join(", ");
    const long = inspect && texts.length > 1 && line.length > 72;
    return long ? `${name}(\n  ${texts.join(",\n").replaceAll("\n", "\n  ")}\n)` : `${name}(${line})`;
  } finally {
    printing.delete(self);
  }
}
