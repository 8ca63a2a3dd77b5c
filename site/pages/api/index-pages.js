// The reference's lists: what users write, by entry and subject, and the types that only declarations name.
import { write } from "../../paths.js";
import { escapeProse } from "../text.js";
import { inferredSection, sections } from "./sections.js";

/**
 * @typedef {object} Export
 * @property {string} name
 * @property {string} section
 * @property {string} entry What it is imported from: `kindred-ts` or `kindred-ts/laws`.
 * @property {string} url Its page, relative to `api/`.
 * @property {string} summary
 * @property {boolean} isValue
 * @property {boolean} isInferred Whether it exists only for declarations.
 */

/** A name that is both a value and a type, as `Option` is, has one row. */
function table(members) {
  const rows = [...new Set(members.map(({ name }) => name))].map((name) => {
    const both = members.filter((member) => member.name === name);
    const [first, second] = both.toSorted((one, other) => other.isValue - one.isValue);
    const summary = escapeProse(first.summary || second?.summary || "").replaceAll("|", "\\|");
    return `| [${name}](/api/${first.url})${second ? ` ([type](/api/${second.url}))` : ""} | ${summary} |`;
  });
  return ["| Name | Summary |", "| --- | --- |", ...rows].join("\n");
}

function bySection(members) {
  const titles = new Set([...Object.values(sections), ...members.map(({ section }) => section)]);
  return [...titles].flatMap((title) => {
    const own = members.filter(({ section }) => section === title);
    const hasValue = ({ name }) => own.some((member) => member.name === name && member.isValue);
    const [values, types] = [own.filter(hasValue), own.filter((member) => !hasValue(member))];
    if (own.length === 0) return [];
    if (values.length === 0 || types.length === 0) return [`## ${title}`, table(own)];
    return [`## ${title}`, table(values), "**Types**", table(types)];
  });
}

/** @type {(members: Export[]) => void} */
export function writeIndexPages(members) {
  const page = (path, parts) => write(`api/${path}.md`, `${parts.join("\n\n")}\n`);
  const writtenIn = (name) => members.filter(({ entry, isInferred }) => entry === name && !isInferred);
  const elsewhere = `A name that you met only in a hover or an error may be among the [${inferredSection.toLowerCase()}](/api/kindred-ts/declarations.md).`;
  page("index", [
    "# API reference",
    [
      "- [kindred-ts](/api/kindred-ts/index.md): the functions, values and types that you write.",
      "- [kindred-ts/laws](/api/kindred-ts/laws/index.md): property tests for your own instances.",
      `- [${inferredSection}](/api/kindred-ts/declarations.md): those that the compiler infers for you.`,
    ].join("\n"),
  ]);
  page("kindred-ts/index", [
    "# kindred-ts",
    `The functions, values and types that you write, by subject. ${elsewhere}`,
    ...bySection(writtenIn("kindred-ts")),
  ]);
  page("kindred-ts/laws/index", [
    "# kindred-ts/laws",
    `Property tests for your own instances. This entry needs \`fast-check\`. ${elsewhere}`,
    ...bySection(writtenIn("kindred-ts/laws")),
  ]);
  page("kindred-ts/declarations", [
    `# ${inferredSection}`,
    "You should not need to write these types. The compiler infers them, and they are exported so that your own declaration files can name them. They show in hovers and errors, and some list the members of a value: those of `Option` are under `OptionCompanion`.",
    ...bySection(members.filter(({ isInferred }) => isInferred)),
  ]);
}
