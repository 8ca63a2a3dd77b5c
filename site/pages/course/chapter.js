import { read, writeData } from "../../paths.js";
import { titleOf } from "../contents.js";
import { editable, programOf } from "../programs.js";
import { escapeProse } from "../text.js";
import { compileChapter } from "./compile.js";
import { exerciseList } from "./exercise.js";
import { lessonAround, noteOnLesson } from "./lesson.js";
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
    const { code, line, refusals } = lessonAround(block, imports, blocks);
    const options = { kind: "lesson", line, note: noteOnLesson(refusals) };
    return editable(pieceHtml(block.lines, problems, hoverAt), programOf(file, code), options);
  });
  const exercises = exerciseList(file, "exercises/");
  const parts = [
    `---\npageClass: chapter\nhovers: "${writeData(cards)}"\n---`,
    `# ${titleOf(file)}`,
    '<p class="hint">Point at a name, or tap it, to see its type. The text in red is the compiler’s own error, and is intended: it shows what is refused. A chapter’s code is compiled, and never run.</p>',
    ...body,
    exercises && `## Exercises\n\n${exercises}`,
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
