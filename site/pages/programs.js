// The programs that open in the editor, and the declarations that they need.
import { posix } from "node:path";
import { gatherDeclarations } from "../editor/build/declarations.js";
import { dependenciesOf, importsOf, packageOf } from "../editor/compiler/language.js";
import { providedModules } from "../editor/run/provided.js";
import { obstacleOf } from "../editor/run/obstacle.js";
import { exists, read, write, writeData } from "../paths.js";
import { examples, manual } from "./contents.js";

/**
 * @typedef {import("../editor/compiler/language.js").Program & Details} Published
 * @typedef {object} Details
 * @property {boolean} canRun
 * @property {boolean} isExercise
 * @property {string} [note] Shown under the editor.
 */

/**
 * The files that a file imports by relative paths. `./view.js` names `view.ts` or `view.tsx`, as `./view.ts` may.
 * @type {(file: string, code: string) => string[]}
 */
export const filesImportedBy = (file, code) =>
  [...new Set(importsOf(code))]
    .filter((specifier) => specifier.startsWith("."))
    .map((specifier) => posix.join(posix.dirname(file), specifier))
    .flatMap((path) => [".ts", ".tsx"].map((ending) => path.replace(/\.(js|tsx?)$/, ending)).find(exists) ?? []);

/**
 * A file with those that it imports by relative paths, at any depth.
 * @type {(entry: string, code?: string) => import("../editor/compiler/language.js").Program}
 */
export function programOf(entry, code = read(entry)) {
  const files = new Map([[entry, code]]);
  for (const [path, text] of files)
    for (const target of filesImportedBy(path, text)) if (!files.has(target)) files.set(target, read(target));
  return { entry, files: Object.fromEntries(files) };
}

const importsOfManual = () =>
  manual()
    .flatMap((file) => read(file).match(/^```ts\n[^]*?^```$/gm) ?? [])
    .flatMap((block) => dependenciesOf({ files: [block.slice("```ts".length, -"```".length)] }));

/** By package: those that the examples or the manual import, and those that a running program may. */
export const declarations = gatherDeclarations([
  ...new Set([
    ...providedModules,
    ...importsOfManual(),
    ...examples().flatMap((file) => dependenciesOf(programOf(file))),
  ]),
]);

/** @type {() => void} */
export function writeDeclarations() {
  write("public/editor/types/index.json", JSON.stringify([...declarations.keys()]));
  for (const [name, files] of declarations)
    write(`public/editor/types/${name.replace("/", "__")}.json`, JSON.stringify(files));
}

function noteOn(program) {
  const untyped = [...new Set(dependenciesOf(program).map(packageOf))].filter((name) => !declarations.has(name));
  const names = untyped.map((name) => `\`${name}\``).join(", ");
  const lack = untyped.length > 0 && `The site has no types for ${names}, so expect errors where they are used.`;
  return [obstacleOf(program), lack].filter(Boolean).join(" ") || undefined;
}

/**
 * Wraps a block of code, given as Markdown, so that the reader can open its program in the editor.
 * @param {string} markdown
 * @param {import("../editor/compiler/language.js").Program} program
 * @param {object} options
 * @param {"example" | "lesson" | "exercise"} options.kind Only an example has a Run button.
 * @param {string} [options.id] Names the reader's draft. By default a draft lasts until the program changes.
 * @param {number} [options.line] Where the cursor starts.
 * @param {string} [options.note] Shown under the editor. By default it says what the site lacks for the program.
 * @returns {string}
 */
export function editable(markdown, program, { kind, id, line = 1, note = noteOn(program) }) {
  const canRun = kind === "example" && obstacleOf(program) === undefined;
  const data = writeData({ ...program, canRun, isExercise: kind === "exercise", note });
  const label = kind === "exercise" ? "Solve it here" : canRun ? "Edit and run" : "Edit";
  const attributes = `id="${id ?? `${data}:${line}`}" data="${data}" kind="${kind}" label="${label}" :line="${line}"`;
  return `<Editable ${attributes}>\n\n${markdown}\n\n</Editable>`;
}
