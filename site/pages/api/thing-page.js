// The page of one thing: what it is, where the manual teaches it, an example, its declarations and its members.
import ts from "typescript";
import { slugify } from "../../.vitepress/slug.js";
import { titleOf } from "../contents.js";
import { pageOf } from "../links.js";
import { escapeProse, fenced } from "../text.js";
import { commentOn } from "./comments.js";
import { exampleOf, manualOf, usersOf } from "./guides.js";
import { inferredPage, inferredTitle, linkTo, prose } from "./markdown.js";
import { isKind, membersOf } from "./members.js";
import { printDeclaration, printMember } from "./signatures.js";
import { mentionedIn } from "./things.js";
import { chapterUsing } from "./usage.js";

const sectionLink = ({ title, file, anchor }) => `[${escapeProse(title)}](/${pageOf(file)}${anchor})`;
const small = (label, links) => links.length > 0 && `<small>${label}: ${links.join(", ")}</small>`;

/** Links to the types that some signatures mention, since a block of code can hold no link. */
const typesIn = (thing, nodes) =>
  small(
    "Types",
    mentionedIn(nodes)
      .filter((each) => each !== thing)
      .map((each) => linkTo(each)),
  );

function opening(thing) {
  const [specifier, ...others] = thing.specifiers;
  const also = others.length > 0 ? ` // or ${others.map((each) => `"${each}"`).join(", ")}` : "";
  const chapter = chapterUsing(thing.name);
  const lesson = chapter ? [`[the course's chapter ${titleOf(chapter)}](/${pageOf(chapter)})`] : [];
  const guides = [...manualOf(thing).map(sectionLink), ...lesson];
  return [
    ...new Set(thing.comments.map(({ text }) => prose(text))),
    thing.isInferred
      ? `This is one of the [${inferredTitle.toLowerCase()}](/${inferredPage}): the compiler infers it, so you should not need to write it.`
      : fenced("ts", `import ${thing.isValue ? "" : "type "}{ ${thing.name} } from "${specifier}";${also}`),
    guides.length > 0 && `**Read more:** ${guides.join(" · ")}`,
  ];
}

function example(thing) {
  const { code, section, isWhole, lender } = exampleOf(thing) ?? {};
  const origin = [
    lender && `This shows ${linkTo(lender)}, whose type involves \`${thing.name}\`.`,
    section && `It is from ${sectionLink(section)}${isWhole ? "" : ", and continues the code above it there"}.`,
  ];
  return code ? ["## Example", origin.filter(Boolean).join(" "), fenced("ts", code)] : [];
}

/** Overloads share a block of code, and the comment of a later one stands above it there. */
function overloads(printed, shown) {
  const lines = printed.map(({ node, code }) => {
    const { text } = commentOn(node);
    return text && !shown.includes(text) ? `${text.replace(/^/gm, "// ")}\n${code}` : code;
  });
  return fenced("ts", [...new Set(lines)].join("\n"));
}

async function declaration(thing) {
  const printed = await Promise.all(
    thing.symbol.declarations.map(async (node) => ({ node, code: await printDeclaration(node, isKind(thing.symbol)) })),
  );
  const outer = thing.symbol.declarations.flatMap((node) =>
    ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)
      ? [...(node.heritageClauses ?? []), ...node.members.filter(({ name }) => !name || isKind(thing.symbol))]
      : node,
  );
  const users = thing.isValue ? [] : usersOf(thing).slice(0, 12);
  return [
    "## Declaration",
    overloads(
      printed,
      thing.comments.map(({ text }) => text),
    ),
    typesIn(thing, outer),
    small(
      "Used by",
      users.map((each) => linkTo(each)),
    ),
  ];
}

async function member(thing, each) {
  const { title, comment, declarations } = each;
  return [
    `### ${escapeProse(title).replace(/[[~]/g, "\\$&")}`,
    prose(comment.text),
    overloads(await printMember(each), [comment.text]),
    comment.example && fenced("ts", comment.example),
    typesIn(thing, declarations),
  ];
}

/** A line of links to the thing's own members, a line for those of each base, and then a section for each of its own. */
async function members(thing, heading, all) {
  const own = all.filter(({ inheritedFrom }) => !inheritedFrom);
  const bases = [...new Set(all.map(({ inheritedFrom }) => inheritedFrom))].filter(Boolean);
  const inherited = bases.map((base) => {
    const names = all.filter(({ inheritedFrom }) => inheritedFrom === base).map(({ name }) => name);
    const titleIn = (name) => membersOf(base).findLast((each) => each.name === name).title;
    const links = names.map((name) => `[\`${name}\`](/${base.page}#${slugify(titleIn(name))})`);
    return `From ${linkTo(base)}: ${links.join(" ")}`;
  });
  const contents = own.length > 3 && own.map(({ name, title }) => `[\`${name}\`](#${slugify(title)})`).join(" ");
  const sections = await Promise.all(own.map((each) => member(thing, each)));
  return all.length > 0 ? [`## ${heading}`, contents, ...inherited, ...sections.flat()] : [];
}

const roles = {
  companion: (name) => `The type of the value \`${name}\`, for a declaration file to name.`,
  type: (name) => `Another name for the type \`${name}\`, for a declaration file to use.`,
  kind: (name) => `The kind of \`${name}\`: pass it where a type constructor is wanted.`,
};

async function relatedTypes(thing) {
  const sections = await Promise.all(
    thing.parts.map(async (part) => {
      const { text } = commentOn(part.symbol.declarations[0]);
      const isOwn = text && (part.role === "case" || part.role === "kind");
      const code = await Promise.all(
        part.symbol.declarations.map((node) => printDeclaration(node, part.role === "case" || part.role === "kind")),
      );
      // `OptionValue` is declared as `Option`, and renamed where it is exported.
      const renamed = code.map((each) => each.replace(new RegExp(`\\b${part.symbol.name}\\b`), part.name));
      return [
        `### ${part.name}`,
        isOwn ? prose(text) : roles[part.role]?.(thing.name),
        fenced("ts", renamed.join("\n")),
      ];
    }),
  );
  return sections.length > 0 ? ["## Related types", ...sections.flat()] : [];
}

/** @type {(thing: import("./things.js").Thing) => Promise<string>} */
export async function thingPage(thing) {
  const all = membersOf(thing);
  const parts = [
    `# ${thing.name}`,
    ...opening(thing),
    ...example(thing),
    ...(await declaration(thing)),
    ...(await members(
      thing,
      "Static members",
      all.filter(({ isStatic }) => isStatic),
    )),
    ...(await members(
      thing,
      "Members",
      all.filter(({ isStatic }) => !isStatic),
    )),
    ...(await relatedTypes(thing)),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
