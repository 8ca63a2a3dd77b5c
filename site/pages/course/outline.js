// Reads a chapter's source as a page: which lines are headings, prose or code, and which are hidden.
import ts from "typescript";
import { dedent } from "../text.js";

/**
 * @typedef {{ names: string[] }} Scope The file, or the body of a `describe` or an `it`, with the names it declares.
 * @typedef {{ text: string, start: number }} Line `start` is its offset in the file.
 * @typedef {{ kind: "heading", depth: number, text: string }
 *   | { kind: "prose", text: string }
 *   | { kind: "code", lines: Line[], scopes: Scope[] }} Block The scopes go from the outermost in.
 */

/**
 * Whether a line says that the next one is refused.
 * @type {(text: string) => boolean}
 */
export const isDirective = (text) => /^\s*\/\/ @ts-expect-error/.test(text);

/** For `describe("Title", () => { … })` or `it(…)`, the title and the body. */
function sectionOf({ expression: call }) {
  if (!call || !ts.isCallExpression(call) || !["describe", "it"].includes(call.expression.getText())) return undefined;
  const [title, callback] = call.arguments;
  if (!ts.isStringLiteralLike(title) || !callback?.body || !ts.isBlock(callback.body))
    throw new Error(`A section needs a plain title and a body in braces: ${call.getText().split("\n")[0]}`);
  return { title: title.text, body: callback.body };
}

function declaredBy(node) {
  if (ts.isIdentifier(node)) return [node.text];
  const inner = node.declarationList?.declarations ??
    node.elements ?? [node.importClause ?? node.namedBindings ?? node.name];
  return inner.filter(Boolean).flatMap(declaredBy);
}

/** The `/*` comments that start a line. They are found through the syntax tree, since a string may hold a `/*`. */
function proseComments(file) {
  const found = new Map();
  function visit(node) {
    if (ts.isJSDoc(node)) return;
    for (const { pos, end } of ts.getLeadingCommentRanges(file.text, node.pos) ?? []) {
      const before = file.text.slice(file.text.lastIndexOf("\n", pos) + 1, pos);
      if (/^\/\*(?!\*)/.test(file.text.slice(pos, end)) && before.trim() === "") found.set(pos, end);
    }
    node.getChildren().forEach(visit);
  }
  visit(file);
  return found;
}

function markdownOf(comment) {
  const [first, ...rest] = comment.slice(2, -2).trimEnd().split("\n");
  return [first.trim(), ...dedent(rest)].join("\n").trim();
}

/**
 * @param {string} source
 * @returns {{ imports: string, blocks: Block[] }}
 */
export function outline(source) {
  const file = ts.createSourceFile("chapter.ts", source, ts.ScriptTarget.Latest, true);
  const lineAt = (position) => file.getLineAndCharacterOfPosition(position).line;
  const lines = source.split("\n").map((text, index) => ({ text, start: file.getLineStarts()[index] }));
  const mark = (from, to, fields) =>
    lines.slice(lineAt(from), lineAt(to) + 1).forEach((line) => Object.assign(line, fields));
  /** Hides some lines, and shows a block, if there is one, in their place. */
  function replace(from, to, block) {
    mark(from, to, { isHidden: true });
    mark(from, from, { block });
  }

  function visit(body, outer) {
    const scopes = [...outer, { names: body.statements.flatMap(declaredBy) }];
    mark(body === file ? 0 : body.getStart(), body.end, { scopes });
    for (const statement of body.statements) {
      if (ts.isImportDeclaration(statement)) replace(statement.getStart(), statement.end);
      const section = ts.isExpressionStatement(statement) ? sectionOf(statement) : undefined;
      if (section === undefined) continue;
      visit(section.body, scopes);
      replace(section.body.end, statement.end);
      replace(statement.getStart(), section.body.getStart(), {
        kind: "heading",
        depth: scopes.length + 1,
        text: section.title,
      });
    }
  }
  visit(file, []);
  for (const [from, to] of proseComments(file))
    replace(from, to, { kind: "prose", text: markdownOf(source.slice(from, to)) });

  const blocks = [];
  let piece;
  for (const line of lines) {
    if (line.block) blocks.push(line.block);
    if (line.isHidden) piece = undefined;
    else if (/^\s*\/\/ (prettier-ignore|oxlint-)/.test(line.text)) continue;
    else if (piece) piece.lines.push(line);
    else if (line.text.trim()) blocks.push((piece = { kind: "code", lines: [line], scopes: line.scopes }));
  }
  for (const block of blocks) while (block.lines?.at(-1).text.trim() === "") block.lines.pop();
  const imports = file.statements.filter(ts.isImportDeclaration).map((statement) => statement.getText());
  return { imports: imports.join("\n"), blocks };
}
