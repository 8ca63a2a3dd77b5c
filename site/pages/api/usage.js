// Finds where the manual and the course use an export, for the links and the example on its page.
import { slugify } from "../../.vitepress/slug.js";
import { read } from "../../paths.js";
import { chapters, manual, titleOf } from "../contents.js";

/**
 * @typedef {import("./exports.js").Export} Export
 * @typedef {object} Section The text under one heading of the manual.
 * @property {string} file
 * @property {string} title Such as `Tasks: Resources`.
 * @property {string} anchor With its `#`, or empty for the top of the page.
 * @property {string} prose
 * @property {Block[]} blocks
 *
 * @typedef {object} Block
 * @property {string} code
 * @property {string[]} uses Each use of a name that its program imports from the package.
 * @property {boolean} isWhole Whether it starts a program. Any other block continues the one before.
 */

const imports = /^import [^;]*? from "kindred-ts[^"]*";\n/gm;
const importedBy = (code) => new Set(code.match(imports)?.flatMap((line) => line.split(" from ")[0].match(/\w+/g)));

/** The names in code, without those in imports, comments and strings, and those after a dot. */
const namesIn = (code) =>
  code
    .replace(imports, "")
    .replace(/\/\/.*|"[^"\n]*"|\.\w+/g, " ")
    .match(/\w+/g) ?? [];

/** @returns {Section[]} */
function sectionsOf(file) {
  let imported = new Set();
  const toBlock = ([, code]) => {
    const isWhole = code.startsWith("import");
    if (isWhole) imported = importedBy(code);
    return { code, isWhole, uses: namesIn(code).filter((name) => imported.has(name)) };
  };
  return read(file)
    .split(/^(?=#{2,} )/m)
    .map((text, index) => {
      const heading = /^#+ (.*)/.exec(text)[1];
      return {
        file,
        title: index === 0 ? heading : `${titleOf(file)}: ${heading}`,
        anchor: index === 0 ? "" : `#${slugify(heading)}`,
        prose: text.replace(/^```[^]*?^```$/gm, ""),
        blocks: Array.from(text.matchAll(/^```ts\n([^]*?)^```$/gm), toBlock),
      };
    });
}

/** These pages name many exports in passing, or show what goes wrong. They teach none. */
const passing = /\/(compatibility|errors|from-fp-ts|holes|instances|performance)\.md$/;

const sections = manual()
  .filter((file) => !passing.test(file))
  .flatMap(sectionsOf);

/** How much a section says about an export. Its heading counts most, then its first sentence, its page, its prose and its code. */
function weightOf({ name, homes }, { file, title, prose, blocks }) {
  const mention = new RegExp(`\`${name}\\b`, "g");
  const opening = prose.split("\n\n")[1]?.split(". ")[0] ?? "";
  const mentions = prose.match(mention)?.length ?? 0;
  const uses = blocks.flatMap((block) => block.uses).filter((each) => each === name).length;
  if (mentions + uses === 0) return 0;
  const inTitle = new RegExp(`\\b${name}s?\\b`, "i").test(title.split(": ").at(-1));
  const place = (inTitle ? 8 : 0) + (mention.test(opening) ? 6 : 0) + (file === homes[0] ? 5 : 0);
  return place + 2 * Math.min(mentions, 4) + Math.min(uses, 3);
}

/**
 * The sections that mention or use an export. Those of its own pages come first, and then those that say most.
 * @type {(about: Export) => Section[]}
 */
export const sectionsAbout = ({ name, homes }) =>
  sections
    .map((section) => ({ section, isHome: homes.includes(section.file), weight: weightOf({ name, homes }, section) }))
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => other.isHome - one.isHome || other.weight - one.weight)
    .map(({ section }) => section);

/**
 * The text above a page's first subheading.
 * @type {(file: string) => Section | undefined}
 */
export const topOf = (file) => sections.find((section) => section.file === file);

/**
 * A block of the manual that uses an export: one that stands alone if there is one, from the best section.
 * @type {(about: Export) => (Block & { section: Section }) | undefined}
 */
export function blockUsing(about) {
  const blocks = sectionsAbout(about).flatMap((section) =>
    section.blocks.filter(({ uses }) => uses.includes(about.name)).map((block) => ({ ...block, section })),
  );
  return blocks.slice(0, 3).find(({ isWhole }) => isWhole) ?? blocks[0];
}

const lessons = chapters().map((file) => ({ file, imported: importedBy(read(file)), names: namesIn(read(file)) }));

/**
 * The chapter of the course that uses a name most.
 * @type {(name: string) => string | undefined}
 */
export function chapterUsing(name) {
  const count = ({ names }) => names.filter((each) => each === name).length;
  return lessons.filter(({ imported }) => imported.has(name)).sort((one, other) => count(other) - count(one))[0]?.file;
}
