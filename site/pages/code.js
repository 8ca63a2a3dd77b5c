import { readdirSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { read, root } from "../paths.js";
import { examples, titleOf } from "./contents.js";

/** Stands in a chapter's page where the source has a directive, which would hide the error. */
export const refusalMark = "// Refused:";

/** Splits a file into its opening comment, as prose, and the rest. */
function split(file) {
  const text = read(file);
  const comment = /^(\/\/ .*\n)*/.exec(text)[0];
  const prose = comment
    .replace(/^\/\/ /gm, "")
    .replaceAll("\n", " ")
    .replace(/`[^`]*`|</g, (found) => (found === "<" ? "&lt;" : found));
  return { prose, code: text.slice(comment.length).trim() };
}

function page(file, prose, language, code) {
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const settings = "---\naside: false\n---";
  return `${settings}\n\n# ${titleOf(file)}\n\n${prose}\n\n${fence}${language}\n${code}\n${fence}\n`;
}

/**
 * A chapter of the course, for twoslash to compile.
 * @param {string} file
 * @returns {string}
 */
export function chapterPage(file) {
  const { prose, code } = split(file);
  const hint = `Point at a name to see its type. Under each refused line is the compiler's error. Source: \`${file}\`.`;
  const exposed = code.replace(/\/\/ @ts-expect-error.*/g, refusalMark);
  return page(file, `${prose}\n\n<div class="hint">\n\n${hint}\n\n</div>`, "ts twoslash", exposed);
}

/**
 * An example, or any other file that a page links to.
 * @param {string} file
 * @returns {string}
 */
export function sourcePage(file) {
  const { prose, code } = split(file);
  return page(file, prose, extname(file).slice(1) || "text", code);
}

/**
 * The examples in a folder with their summaries, or the names in a folder that has no examples.
 * @param {string} folder
 * @returns {string}
 */
export function folderPage(folder) {
  const shown = examples().filter((file) => file.startsWith(`${folder}/`));
  const items =
    shown.length > 0
      ? shown.map((file) => `- [${titleOf(file)}](${posix.relative(folder, file)}): ${split(file).prose}`)
      : readdirSync(join(root, folder)).map((name) => `- \`${name}\``);
  return `# ${folder === "examples" ? "Examples" : folder}\n\n${items.join("\n")}\n`;
}
