// TypeScript's language service over a virtual file system. The editor's worker and the site's build both use it,
// so a page and its editor show the same types and errors.
import { createSystem, createVirtualLanguageServiceHost } from "@typescript/vfs";
import ts from "typescript";

/**
 * @typedef {object} Program The file that is shown or edited, with the files that it imports.
 * @property {string} entry Its path in the repository, such as `examples/tagless.ts`.
 * @property {Record<string, string>} files The text of each file, by path.
 *
 * @typedef {{ from: number, to: number, message: string }} Problem
 * @typedef {{ parts: [text: string, kind: string][], docs: string, example?: string }} Hover
 */

/** The options of the repository's `tsconfig.json`, with a bundler's module resolution. */
export const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  skipLibCheck: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  types: [],
};

const nodeTypes = "/node_modules/@types/node/index.d.ts";

/**
 * What a file imports, as it spells it.
 * @type {(code: string) => string[]}
 */
export const importsOf = (code) => ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);

/**
 * The package of an import: `hono/cors` gives `hono`, and `node:fs` gives `node`.
 * @type {(specifier: string) => string}
 */
export const packageOf = (specifier) => /^(@[^/]*\/)?[^/:]*/.exec(specifier)[0];

/**
 * The imports that need declarations. A use of one of Node's globals or types counts as `node:process`.
 * @param {Program} program
 * @returns {string[]}
 */
export function dependenciesOf({ files }) {
  const texts = Object.values(files);
  const usesNode = texts.some((text) => /\b(process|Buffer|NodeJS)\.\w|\bsetImmediate\(/.test(text));
  const imported = texts.flatMap(importsOf).filter((specifier) => !specifier.startsWith("."));
  return [...new Set([...imported, ...(usesNode ? ["node:process"] : [])])];
}

export class Language {
  #files = new Map();
  #host = createVirtualLanguageServiceHost(createSystem(this.#files), [], compilerOptions, ts);
  #service = ts.createLanguageService(this.#host.languageServiceHost);
  #roots = new Map();
  #entry = "";

  /** Adds declaration files, by their paths. Only those that a program imports are parsed. */
  install(declarations) {
    for (const [path, text] of Object.entries(declarations)) this.#files.set(path, text);
  }

  /**
   * Parses a program in place of the last one, and checks nothing yet.
   * @param {Program} program
   */
  open(program) {
    // The virtual file system takes an empty file for a missing one.
    const roots = new Map(Object.entries(program.files).map(([path, text]) => [`/${path}`, text || "\n"]));
    if (dependenciesOf(program).some((specifier) => packageOf(specifier) === "node"))
      roots.set("/node.d.ts", `/// <reference path="${nodeTypes}" />`);
    for (const fileName of this.#roots.keys()) if (!roots.has(fileName)) this.#host.deleteFile({ fileName });
    for (const [fileName, text] of roots)
      if (this.#roots.get(fileName) !== text) this.#host.updateFile({ fileName, text });
    this.#roots = roots;
    this.#entry = `/${program.entry}`;
    this.#service.getProgram().getTypeChecker();
  }

  /** The compiler's own view of the open program. */
  get program() {
    return this.#service.getProgram();
  }

  /** @returns {Problem[]} */
  problems() {
    const syntax = this.#service.getSyntacticDiagnostics(this.#entry);
    const found = syntax.length > 0 ? syntax : this.#service.getSemanticDiagnostics(this.#entry);
    return found.map(({ start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
  }

  /** @returns {(Hover & { from: number, to: number }) | undefined} */
  hover(position) {
    const info = this.#service.getQuickInfoAtPosition(this.#entry, position, 600);
    if (info === undefined) return undefined;
    const parts = info.displayParts.map(({ text, kind }) => [text, kind]);
    // An imported name is shown as `(alias) type Apply = …\nimport Apply`, of which only the middle is news.
    const footer = parts.findLastIndex(([text]) => text === "import");
    const isAlias = parts[1]?.[0] === "alias" && footer > 4;
    const example = info.tags?.find(({ name }) => name === "example");
    return {
      from: info.textSpan.start,
      to: ts.textSpanEnd(info.textSpan),
      parts: isAlias ? parts.slice(4, footer - 1) : parts,
      docs: ts.displayPartsToString(info.documentation),
      example: example && ts.displayPartsToString(example.text),
    };
  }

  /** @returns {{ name: string, kind: string, sortText: string }[]} */
  completions(position) {
    const entries = this.#service.getCompletionsAtPosition(this.#entry, position, {})?.entries ?? [];
    return entries
      .filter(({ name }) => /^[\w$]+$/.test(name))
      .map(({ name, kind, sortText }) => ({ name, kind, sortText }));
  }
}
