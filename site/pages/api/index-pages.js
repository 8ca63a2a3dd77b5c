// The reference's two lists, each by category: what users write, and the types that the compiler infers.
import { entries } from "../../entries.js";
import { categoryOrder } from "./exports.js";
import { inferredPage, inferredTitle, prose } from "./markdown.js";
import { things } from "./things.js";

/** @typedef {import("./things.js").Thing} Thing */

/** An export with no `@category` tag is listed here, last. A test finds those. */
const untagged = "Other";

/** @type {(listed: Thing[]) => [category: string, things: Thing[]][]} */
function byCategory(listed) {
  const categoryOf = ({ category }) => category ?? untagged;
  return [...new Set([...categoryOrder.filter(Boolean), ...listed.map(categoryOf)])]
    .map((category) => [category, listed.filter((thing) => categoryOf(thing) === category)])
    .filter(([, own]) => own.length > 0);
}

/**
 * What users write.
 * @type {[category: string, things: Thing[]][]}
 */
export const categories = byCategory(things.filter(({ isInferred }) => !isInferred));

function table(heading, listed) {
  const rows = listed.map(
    ({ name, page, summary }) => `| [${name}](/${page}) | ${prose(summary).replaceAll("|", "\\|")} |`,
  );
  return rows.length > 0 && [`| ${heading} | Summary |`, "| --- | --- |", ...rows].join("\n");
}

function list(title, opening, groups) {
  const sections = groups.flatMap(([category, own]) => [
    `## ${category}`,
    table(
      "Name",
      own.filter(({ isValue }) => isValue),
    ),
    table(
      "Type",
      own.filter(({ isValue }) => !isValue),
    ),
  ]);
  return `${[`# ${title}`, opening, ...sections].filter(Boolean).join("\n\n")}\n`;
}

/** @type {() => [page: string, markdown: string][]} */
export function indexPages() {
  const specifiers = new Intl.ListFormat("en-GB").format(entries.map(({ specifier }) => `\`${specifier}\``));
  const written = `The exports of ${specifiers}. A type shares its page with the value of its name, and with its kind. A name that you met only in a hover or an error may be among the [${inferredTitle.toLowerCase()}](/${inferredPage}).`;
  const inferred =
    "You should not need to write these types. They show in hovers and errors, and they are exported so that your own declaration files can name them.";
  return [
    ["api/index.md", list("API reference", written, categories)],
    [inferredPage, list(inferredTitle, inferred, byCategory(things.filter(({ isInferred }) => isInferred)))],
  ];
}
