// Reads the package's exports from its built declarations, which hold no bodies and nothing marked `@internal`.
import { join, relative, sep } from "node:path";
import ts from "typescript";
import { entries } from "../../entries.js";
import { root } from "../../paths.js";

/**
 * @template A
 * @typedef {A | undefined} Maybe
 */

const pathOf = (file) => join(root, file).replaceAll(sep, "/");
const program = ts.createProgram(
  entries.map(({ declarations }) => pathOf(declarations)),
  {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
    types: [],
  },
);

/** @type {ts.TypeChecker} */
export const checker = program.getTypeChecker();

/**
 * What a name stands for, past any imports and re-exports.
 * @type {(symbol?: ts.Symbol) => Maybe<ts.Symbol>}
 */
export const resolved = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/**
 * The file in `src` that a declaration was built from. One of the standard library or of a peer has none.
 * @type {(node: ts.Node) => string | undefined}
 */
export function sourceOf(node) {
  const path = relative(root, node.getSourceFile().fileName).replaceAll(sep, "/");
  return path.startsWith("dist/types/") ? path.replace(/^dist\/types\/(.*)\.d\.ts$/, "src/$1.ts") : undefined;
}

/** @type {(node: ts.Node, name: string) => Maybe<ts.JSDocTag>} */
export const tagOn = (node, name) => ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);

/** The tags that place an export: `@category Tasks @manual tasks` gives `{ category: "Tasks", manual: "tasks" }`. */
function placeOn(node) {
  const tags = ["category", "manual"].map((name) => tagOn(node, name)).filter(Boolean);
  return Object.fromEntries(tags.map((tag) => [tag.tagName.text, ts.getTextOfJSDocComment(tag.comment).trim()]));
}

/** The place of each name that a file exports. A tag above a re-export holds until the next, and a deeper file's wins. */
function placesIn(file, outer = {}, found = new Map()) {
  const place = { ...outer };
  for (const statement of file.statements) {
    if (!ts.isExportDeclaration(statement) || !statement.moduleSpecifier) continue;
    Object.assign(place, placeOn(statement));
    if (statement.exportClause)
      for (const { name } of statement.exportClause.elements) found.set(name.text, { ...place });
    else placesIn(checker.getSymbolAtLocation(statement.moduleSpecifier).valueDeclaration, place, found);
  }
  return found;
}

/**
 * @typedef {object} Export
 * @property {string} name
 * @property {ts.Symbol} symbol
 * @property {string[]} specifiers The entries that have it, such as `kindred-ts` and `kindred-ts/map`.
 * @property {string | undefined} category
 * @property {string[]} homes The pages of the manual that its `@manual` tag names, such as `docs/tasks.md`.
 * @property {boolean} isValue Whether it exists at run time.
 */

/** @returns {Export[]} */
function readExports() {
  const found = new Map();
  for (const { specifier, declarations } of entries) {
    const file = program.getSourceFile(pathOf(declarations));
    const places = placesIn(file);
    for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(file))) {
      const [name, symbol] = [alias.name, resolved(alias)];
      const { category, manual } = Object.assign({}, places.get(name), ...symbol.declarations.map(placeOn));
      const homes = manual?.split(" ").map((page) => `docs/${page}.md`) ?? [];
      const isValue =
        !!(symbol.flags & ts.SymbolFlags.Value) && !alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      if (!found.has(name)) found.set(name, { name, symbol, specifiers: [], category, homes, isValue });
      if (found.get(name).symbol !== symbol) throw new Error(`Two entries export different things as ${name}.`);
      found.get(name).specifiers.push(specifier);
    }
  }
  return [...found.values()];
}

/**
 * In the order of the entries' own files.
 * @type {Export[]}
 */
export const exported = readExports();

/**
 * Each category, in the order in which the entries' files first name it.
 * @type {string[]}
 */
export const categoryOrder = entries.flatMap(({ declarations }) =>
  Array.from(placesIn(program.getSourceFile(pathOf(declarations))).values(), ({ category }) => category),
);
