import { join, posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Comment, Converter, ReflectionKind, Renderer } from "typedoc";
import { generated, root } from "../../paths.js";
import { isForDeclarations } from "./audience.js";
import { writeIndexPages } from "./index-pages.js";
import { inferredSection, sections } from "./sections.js";

const commentOf = (member) => ((member.signatures?.[0] ?? member).comment ??= new Comment());

/** @returns {import("./index-pages.js").Export} */
function describeExport(member) {
  const [folder] = relative(join(root, "src"), member.sources[0].fullFileName).split(sep);
  const own = member.comment ?? commentOf(member);
  const paragraph = own.summary
    .map(({ text }) => text)
    .join("")
    .split("\n\n")[0];
  return {
    member,
    name: member.name,
    section: sections[folder] ?? "Other",
    summary: paragraph.replaceAll("\n", " "),
    isValue: !member.kindOf(ReflectionKind.TypeAlias | ReflectionKind.Interface),
    isInferred: isForDeclarations(member),
  };
}

/** Names each entry as it is imported, and returns the main one's exports. */
function arrange({ project }) {
  for (const entry of project.children)
    entry.name = entry.name === "index" ? "kindred-ts" : posix.join("kindred-ts", entry.name);
  const members = project.getChildByName(["kindred-ts"]).children.map(describeExport);
  for (const { member } of members.filter(({ isInferred }) => isInferred)) {
    const text = `_One of the [${inferredSection.toLowerCase()}](/api/kindred-ts/declarations.md): the compiler infers it, so you should not need to write it._\n\n`;
    commentOf(member).summary.unshift({ kind: "text", text });
  }
  for (const reflection of project.getReflectionsByKind(ReflectionKind.All)) delete reflection.sources;
  return members.toSorted((one, other) => one.name.localeCompare(other.name, "en"));
}

/** Drops the members that exist only for the checker. `~standard` is Standard Schema's, and is public. */
function hidePhantoms({ project }) {
  for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember))
    if (member.name.startsWith("~") && member.name !== "~standard") project.removeReflection(member);
}

/** The pages of `Task` would show only the names `TaskCompanion` and `TaskValue`, so this links to those. */
function linkMembers({ project }) {
  for (const named of project.getReflectionsByKind(ReflectionKind.Variable | ReflectionKind.TypeAlias)) {
    const target = named.type?.reflection;
    if (!/.(Companion|Value)$/.test(target?.name ?? "")) continue;
    const { summary } = (named.comment ??= new Comment());
    summary.push(
      { kind: "text", text: `${summary.length > 0 ? "\n\n" : ""}Its members are those of ` },
      { kind: "inline-tag", tag: "@link", text: target.name, target },
      { kind: "text", text: "." },
    );
  }
}

/**
 * Writes the reference of both entries under `api`.
 * @returns {Promise<void>}
 */
export async function writeApi() {
  const app = await Application.bootstrapWithPlugins({
    plugin: [fileURLToPath(import.meta.resolve("typedoc-plugin-markdown"))],
    name: "API reference",
    entryPoints: ["src/index.ts", "src/laws/index.ts"].map((file) => join(root, file).replaceAll(sep, "/")),
    tsconfig: join(root, "tsconfig.build.json"),
    out: join(generated, "api"),
    readme: "none",
    // Sources are read only for their folder, and TypeDoc wants a template if it may not ask git.
    disableGit: true,
    sourceLinkTemplate: "{path}",
    entryFileName: "index",
    logLevel: "Warn",
    validation: { notExported: false },
    excludeInternal: true,
    excludeExternals: true,
    sort: ["alphabetical"],
    hidePageHeader: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    sanitizeComments: true,
    indexFormat: "table",
    parametersFormat: "table",
    pageTitleTemplates: { member: ({ rawName }) => rawName.replace(/[<(].*/s, "") },
  });
  let members;
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    hidePhantoms(context);
    members = arrange(context);
    linkMembers(context);
  });
  app.renderer.on(Renderer.EVENT_END, () => {
    const linkOf = (member) => posix.relative("kindred-ts", app.renderer.router.getFullUrl(member));
    writeIndexPages(members.map((each) => ({ ...each, link: linkOf(each.member) })));
  });
  const project = await app.convert();
  if (project !== undefined) await app.generateOutputs(project);
  if (project === undefined || app.logger.hasErrors()) throw new Error("TypeDoc failed. Its errors are above.");
}
