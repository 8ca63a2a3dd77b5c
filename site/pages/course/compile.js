// Compiles a chapter, for its page's hovers and errors.
import ts from "typescript";
import { Language } from "../../editor/compiler/language.js";
import { faults } from "../faults.js";
import { declarations, programOf } from "../programs.js";
import { isDirective } from "./outline.js";

const language = new Language();
for (const files of declarations.values()) language.install(files);

/** Names whose types are about the test harness and not the lesson. */
const scaffolding = /^(describe|it|not|toEqualTypeOf|toExtend|toMatchTypeOf|toBe[A-Z]\w+)$/;

function namesIn(node, found = []) {
  if (ts.isImportDeclaration(node)) return found;
  if (ts.isIdentifier(node) && !scaffolding.test(node.text)) found.push(node);
  ts.forEachChild(node, (child) => void namesIn(child, found));
  return found;
}

/** Fails the build unless the lines with errors are exactly the refused ones. */
function requireRefusals(file, source, problems) {
  const lines = source.split("\n");
  const lineOf = ({ from }) => source.slice(0, from).split("\n").length - 1;
  const errors = new Map(problems.map((problem) => [lineOf(problem), problem.message]));
  let isRefused = false;
  lines.forEach((text, index) => {
    if (/^\s*(\/\/|$)/.test(text)) return void (isRefused ||= isDirective(text));
    if (errors.has(index) !== isRefused)
      faults.push(`${file}:${index + 1} ${isRefused ? "is not refused." : `fails: ${errors.get(index)}`}`);
    isRefused = false;
  });
}

/**
 * The errors that a chapter's directives hide, and the hover of each name. Positions are offsets in `source`.
 * @param {string} file
 * @param {string} source
 */
export function compileChapter(file, source) {
  language.open(programOf(file, source.replaceAll("// @ts-expect-error", "// _ts-expect-error")));
  const problems = language.problems();
  requireRefusals(file, source, problems);
  const hovers = namesIn(language.program.getSourceFile(`/${file}`)).flatMap((name) => {
    const hover = language.hover(name.getStart());
    // Its hover shows the type under test, which its long manual would bury.
    if (hover && name.text === "expectTypeOf") return { ...hover, docs: "", example: undefined };
    return hover ?? [];
  });
  return { problems, hovers };
}
