// The code in the README, the docs and doc comments, as modules that can be compiled and run.
import { existsSync, readFileSync } from "node:fs";
import ts from "typescript-5.9";
import { filesIn } from "./run.js";

export interface Snippet {
  /** A file name that says where the code came from. */
  readonly name: string;
  readonly code: string;
}

export function pages(): string[] {
  const loose = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "type-tests/README.md"];
  return [...loose.filter((path) => existsSync(path)), ...filesIn("docs", ".md")];
}

/** The files that a page links to, without anchors or web addresses. */
export function linksIn(markdown: string): string[] {
  const prose = markdown.replaceAll(/```[^]*?```|`.*?`/g, "");
  return Array.from(prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g), (match) => match[1]!);
}

function snippetAt(path: string, text: string, index: number, code: string): Snippet {
  return { name: `${path.replaceAll(/\W/g, "-")}-${text.slice(0, index).split("\n").length}.ts`, code };
}

/** A block that starts with an import starts a module. Any other block continues the one before it. */
function fromPage(path: string): Snippet[] {
  const text = readFileSync(path, "utf8");
  const found: Snippet[] = [];
  for (const { 1: code = "", index } of text.matchAll(/^```(?:ts|typescript|js)\b.*\n([^]*?)^```/gm)) {
    const previous = code.startsWith("import") ? undefined : found.pop();
    found.push(previous ? { ...previous, code: previous.code + code } : snippetAt(path, text, index, code));
  }
  return found;
}

/** Each exported name, as an import clause would spell it, with its entry. */
function exportedNames(): [clause: string, entry: string][] {
  const entries = {
    "kindred-ts": "src/index.ts",
    "kindred-ts/laws": "src/laws/index.ts",
    "kindred-ts/compiled": "src/compiled/index.ts",
  };
  const program = ts.createProgram(Object.values(entries), { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return Object.entries(entries).flatMap(([entry, path]) => {
    const file = program.getSourceFile(path);
    const symbols = file ? checker.getExportsOfModule(checker.getSymbolAtLocation(file)!) : [];
    return symbols.map((symbol): [string, string] => {
      const isValue = checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Value;
      const typeOnly = symbol.declarations?.some((node) => ts.isTypeOnlyImportOrExportDeclaration(node));
      return [isValue && !typeOnly ? symbol.name : `type ${symbol.name}`, entry];
    });
  });
}

/** An `@example` needs no import: it gets the exports that it mentions. */
function fromComments(path: string, names: readonly [string, string][]): Snippet[] {
  const text = readFileSync(path, "utf8");
  return Array.from(text.matchAll(/@example\n([^]*?)\*\//g), (match) => {
    const code = match[1]!.replaceAll(/^ *\* ?/gm, "");
    const words = new Set(code.match(/\w+/g));
    for (const [, declared] of code.matchAll(/\b(?:class|const|interface|type) (\w+)/g)) words.delete(declared!);
    const imports = names
      .filter(([clause]) => words.has(clause.replace("type ", "")))
      .map(([clause, entry]) => `import { ${clause} } from "${entry}";\n`);
    return snippetAt(path, text, match.index, `${imports.join("")}${code}\nexport {};\n`);
  });
}

export function snippets(): Snippet[] {
  const names = exportedNames();
  return [...pages().flatMap(fromPage), ...filesIn("src", ".ts").flatMap((path) => fromComments(path, names))];
}

const CLAIM = /^\s*\/\/ (=>|throws) (.*(?:\n\s*\/\/ {2,}.*)*)/;

/**
 * Turns each `value; // => text` and `call(); // throws text` into a call of `check`, and drops the
 * statements that are shown not to compile.
 */
export function runnable(code: string): string {
  let result = code;
  const visit = (node: ts.Node): void => {
    const claim = ts.isExpressionStatement(node) ? CLAIM.exec(code.slice(node.end)) : null;
    const replace = (text: string, end: number): void => {
      result = result.slice(0, node.getStart()) + text + result.slice(end);
    };
    if (ts.isStatement(node) && code.slice(node.pos, node.getStart()).includes("@ts-expect-error"))
      replace(";", node.end);
    else if (claim && ts.isExpressionStatement(node)) {
      const shown = JSON.stringify(claim[2]!.replaceAll(/\n\s*\/\//g, ""));
      const value = node.expression.getText();
      const call =
        claim[1] === "=>" ? `check.shows(${value}, ${shown});` : `await check.throws(async () => ${value}, ${shown});`;
      replace(call, node.end + claim[0].length);
    } else node.getChildren().toReversed().forEach(visit);
  };
  visit(ts.createSourceFile("snippet.ts", code, ts.ScriptTarget.Latest, true));
  if (/\/\/ (=>|throws) /.test(result)) throw new Error("A shown result must follow an expression statement");
  return result;
}
