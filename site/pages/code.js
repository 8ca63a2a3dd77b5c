import { existsSync, readdirSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { read, root } from "../paths.js";
import { byFolder, examples, titleOf } from "./contents.js";
import { editable, filesImportedBy, programOf } from "./programs.js";
import { escapeProse, fenced } from "./text.js";

/** Splits a file into its opening comment, as prose, and the rest. */
function split(file) {
  const text = read(file);
  const comment = /^(\/\/( .*)?\n)*/.exec(text)[0];
  return { prose: escapeProse(comment.replace(/^\/\/ ?/gm, "")).trim(), code: text.slice(comment.length).trimStart() };
}

/** What an example prints under Node, as its test has recorded it. */
function recordedOutput(file) {
  const record = file.replace(/^examples\/(.*)\.ts$/, "test/project/outputs/$1.txt");
  return record !== file && existsSync(join(root, record)) ? `## Output\n\n${fenced("text", read(record))}\n` : "";
}

/** Links to the files that an example imports by relative paths. */
function importLinks(file, code) {
  const links = filesImportedBy(file, code)
    .filter((path) => examples().includes(path))
    .map((path) => posix.relative(posix.dirname(file), path))
    .map((path) => `[${path}](${path})`);
  return links.length > 0 ? `It imports ${new Intl.ListFormat("en-GB").format(links)}.\n\n` : "";
}

/**
 * An example, or any other file that a page links to.
 * @param {string} file
 * @returns {string}
 */
export function sourcePage(file) {
  const { prose, code } = split(file);
  const block = fenced(extname(file).slice(1) || "text", code);
  const body = examples().includes(file)
    ? importLinks(file, code) + editable(block, programOf(file, code), { kind: "example", id: file })
    : block;
  return `---\naside: false\npageClass: source\n---\n\n# ${titleOf(file)}\n\n${prose}\n\n${body}\n\n${recordedOutput(file)}`;
}

/**
 * The examples in a folder with their summaries, or the names in a folder that has no examples.
 * @param {string} folder
 * @returns {string}
 */
export function folderPage(folder) {
  const shown = examples().filter((file) => file.startsWith(`${folder}/`));
  if (shown.length === 0) {
    const names = readdirSync(join(root, folder)).map((name) => `- \`${name}\``);
    return `# ${folder}\n\n${names.join("\n")}\n`;
  }
  const item = (file) => {
    const summary = split(file).prose.split("\n\n")[0].replaceAll("\n", " ");
    return `- [${posix.basename(file)}](${posix.relative(folder, file)})${summary && `: ${summary}`}`;
  };
  const lists = byFolder(shown).flatMap(([name, files]) => [
    ...(name === folder ? [] : [`## ${posix.relative(folder, name)}/`]),
    files.map(item).join("\n"),
  ]);
  const opening = "Each example opens in an editor on its page. Those that need nothing of Node also run there.";
  return `# ${folder === "examples" ? "Examples" : folder}\n\n${opening}\n\n${lists.join("\n\n")}\n`;
}
