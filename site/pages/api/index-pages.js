// The reference's two lists: what users write, by subject, and the types that only declarations name.
import { write } from "../../paths.js";
import { escapeProse } from "../text.js";
import { inferredSection, sections } from "./sections.js";

/**
 * @typedef {object} Export
 * @property {string} name
 * @property {string} section
 * @property {string} link Relative to the entry's own page.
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
    return `| [${name}](${first.link})${second ? ` ([type](${second.link}))` : ""} | ${summary} |`;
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
  const main = [
    "# kindred-ts",
    `The functions, values and types that you write, by subject. A name that you met only in a hover or an error may be among the [${inferredSection.toLowerCase()}](declarations.md).`,
    ...bySection(members.filter(({ isInferred }) => !isInferred)),
  ];
  const declarations = [
    `# ${inferredSection}`,
    "You should not need to write these types. The compiler infers them, and they are exported so that your own declaration files can name them. They show in hovers and errors, and some list the members of a value: those of `Option` are under `OptionCompanion`.",
    ...bySection(members.filter(({ isInferred }) => isInferred)),
  ];
  write("api/kindred-ts/index.md", `${main.join("\n\n")}\n`);
  write("api/kindred-ts/declarations.md", `${declarations.join("\n\n")}\n`);
}
