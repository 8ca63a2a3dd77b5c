import { posix } from "node:path";
import { transformSync } from "esbuild";
import { filesUnder, read } from "../paths.js";
import { relink } from "./links.js";

/**
 * The manual's pages in the order of the README's tables. Those that no table names come last.
 * @returns {string[]}
 */
export function manual() {
  const pages = filesUnder("docs").filter((file) => file.endsWith(".md"));
  const rows = read("README.md").match(/^\|.*/gm) ?? [];
  // A link in a first column is an entry in the table of pages. One elsewhere may be only a mention.
  const firstCells = rows.map((row) => row.split("|")[1]);
  const listed = relink("README.md", [...firstCells, ...rows].join("\n")).targets;
  return [...new Set([...listed.filter((file) => pages.includes(file)), ...pages])];
}

/** @type {(file: string) => boolean} */
export const isChapter = (file) => /^type-tests\/\d\d-[^/]+\.ts$/.test(file);

/** @type {() => string[]} */
export const chapters = () => filesUnder("type-tests").filter(isChapter);

// Node 20 cannot import TypeScript. This module imports nothing, so its JavaScript stands alone.
const format = transformSync(read("scripts/learn-format.ts"), { loader: "ts" }).code;
const { parseExercise } = await import(`data:text/javascript,${encodeURIComponent(format)}`);

/**
 * Each exercise is read from its solution's file, so a learner's work in the clone never reaches the site.
 * @typedef {import("../../scripts/learn-format.js").Exercise & { path: string }} Exercise
 * @type {Exercise[]}
 */
export const exercises = filesUnder("type-tests/solutions")
  .filter((file) => file.endsWith(".ts"))
  .map((file) => ({
    ...parseExercise(posix.basename(file, ".ts"), read(file)),
    path: file.replace("solutions", "exercises"),
  }));

/** @type {(chapter: string) => Exercise[]} */
export const exercisesOf = (file) => exercises.filter(({ chapter }) => chapter === parseInt(posix.basename(file)));

/**
 * The source files in `examples`. An example's tests are no example: they get a page only if something links to them.
 * @type {() => string[]}
 */
export const examples = () => filesUnder("examples").filter((file) => /(?<!\.test)\.tsx?$/.test(file));

/**
 * Groups files by their folder, with a folder before those inside it.
 * @type {(files: string[]) => [folder: string, files: string[]][]}
 */
export const byFolder = (files) =>
  [...new Set(files.map((file) => posix.dirname(file)))]
    .sort((a, b) => (a < b ? -1 : 1))
    .map((folder) => [folder, files.filter((file) => posix.dirname(file) === folder)]);

/**
 * The chapters, under the headings that the course's README lists them by.
 * @returns {{ title: string, chapters: string[] }[]}
 */
export function courseParts() {
  const sections = read("type-tests/README.md").split(/^## /m).slice(1);
  const titleFor = (file) =>
    sections.find((section) => section.includes(`](${posix.basename(file)})`))?.split("\n")[0] ?? "More";
  const all = chapters();
  return [...new Set(all.map(titleFor))].map((title) => ({
    title,
    chapters: all.filter((file) => titleFor(file) === title),
  }));
}

/**
 * A page's first heading, a chapter's name in the course's table, or else the file's path.
 * @param {string} file
 * @returns {string}
 */
export function titleOf(file) {
  if (file.endsWith(".md")) return /^# (.+)/m.exec(read(file))?.[1] ?? file;
  if (!isChapter(file)) return file.replace(/^examples\//, "");
  const links = [...read("type-tests/README.md").matchAll(/^\| \[([^\]]+)\]\(([^)]+)\)/gm)];
  return links.find(([, , target]) => `type-tests/${target}` === file)?.[1] ?? file;
}
