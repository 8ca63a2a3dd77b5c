import { read, writeData } from "../../paths.js";
import { titleOf } from "../contents.js";
import { editable, programOf } from "../programs.js";
import { dedent, escapeProse } from "../text.js";
import { compileChapter, isDirective } from "./compile.js";
import { exerciseList } from "./exercise.js";
import { outline } from "./outline.js";
import { pieceHtml } from "./piece.js";

/** Numbers the distinct hovers, and gives each offset of a name the number of its own. */
function indexHovers(hovers) {
  const numbers = new Map();
  const hoverAt = new Map();
  for (const { from, to, ...card } of hovers) {
    const text = JSON.stringify(card);
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    for (let position = from; position < to; position++) hoverAt.set(position, numbers.get(text));
  }
  return { cards: [...numbers.keys()].map((text) => JSON.parse(text)), hoverAt };
}

/**
 * What the editor opens for a piece: the imports, then the code of each scope around it, with its errors showing.
 * A scope keeps its braces only if it declares a name that an outer one has.
 */
function lessonAround(piece, imports, blocks) {
  const withoutSections = imports.replace(/\b(describe|it), |, it\b/g, "");
  const parts = [withoutSections];
  const outerNames = new Set();
  let [line, depth] = [1, 0];
  for (const scope of piece.scopes) {
    if (scope.names.some((name) => outerNames.has(name))) parts.push(`${"  ".repeat(depth++)}{`);
    for (const name of scope.names) outerNames.add(name);
    for (const block of blocks.filter(({ scopes }) => scopes?.at(-1) === scope)) {
      if (block === piece) line = parts.join("\n\n").split("\n").length + 2;
      const texts = dedent(block.lines.map(({ text }) => text).filter((text) => !isDirective(text)));
      parts.push(texts.map((text) => text && "  ".repeat(depth) + text).join("\n"));
    }
  }
  while (depth > 0) parts.push(`${"  ".repeat(--depth)}}`);
  return { code: `${parts.join("\n\n")}\n`, line };
}

/**
 * A chapter of the course, as prose with its code between, and then its exercises.
 * @param {string} file
 * @returns {string}
 */
export function chapterPage(file) {
  const source = read(file);
  const { imports, blocks } = outline(source);
  const { problems, hovers } = compileChapter(file, source);
  const { cards, hoverAt } = indexHovers(hovers);
  const body = blocks.map((block) => {
    if (block.kind === "heading") return `${"#".repeat(block.depth)} ${escapeProse(block.text)}`;
    if (block.kind === "prose") return escapeProse(block.text);
    const { code, line } = lessonAround(block, imports, blocks);
    return editable(pieceHtml(block.lines, problems, hoverAt), programOf(file, code), { kind: "lesson", line });
  });
  const exercises = exerciseList(file, "exercises/");
  const parts = [
    `---\npageClass: chapter\nhovers: "${writeData(cards)}"\n---`,
    `# ${titleOf(file)}`,
    '<p class="hint">Point at a name, or tap it, to see its type. The text in red is the compiler’s own error.</p>',
    ...body,
    exercises && `## Exercises\n\n${exercises}`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
