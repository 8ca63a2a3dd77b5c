import { dedent } from "../text.js";
import { isDirective } from "./outline.js";

/**
 * What the editor opens for one piece of a chapter: the imports, then the code of each scope around the piece.
 * The `@ts-expect-error` lines are left out, so that the errors show, and `refusals` counts them.
 * A scope keeps its braces only if it declares a name that an outer one has.
 * @param {import("./outline.js").Block} piece
 * @param {string} imports
 * @param {import("./outline.js").Block[]} blocks All of the chapter's.
 * @returns {{ code: string, line: number, refusals: number }} `line` is where the piece starts in `code`.
 */
export function lessonAround(piece, imports, blocks) {
  const parts = [imports.replace(/\b(describe|it), |, it\b/g, "")];
  const outerNames = new Set();
  let [line, depth, refusals] = [1, 0, 0];
  for (const scope of piece.scopes) {
    if (scope.names.some((name) => outerNames.has(name))) parts.push(`${"  ".repeat(depth++)}{`);
    for (const name of scope.names) outerNames.add(name);
    for (const block of blocks.filter(({ scopes }) => scopes?.at(-1) === scope)) {
      if (block === piece) line = parts.join("\n\n").split("\n").length + 2;
      const texts = dedent(block.lines.map(({ text }) => text).filter((text) => !isDirective(text)));
      refusals += block.lines.length - texts.length;
      parts.push(texts.map((text) => text && "  ".repeat(depth) + text).join("\n"));
    }
  }
  while (depth > 0) parts.push(`${"  ".repeat(--depth)}}`);
  return { code: `${parts.join("\n\n")}\n`, line, refusals };
}

/**
 * What the editor says under a piece of a chapter, which opens with errors on `refusals` of its lines.
 * @type {(refusals: number) => string}
 */
export function noteOnLesson(refusals) {
  const noRun =
    "There is no Run: a chapter is about types, and some of its values, such as `valueOf<T>()`, do not exist.";
  if (refusals === 0) return noRun;
  const errors = refusals === 1 ? "an error on one line, which is" : `errors on ${refusals} lines, which are`;
  return `This code opens with ${errors} intended, to show what the compiler refuses. ${noRun}`;
}
