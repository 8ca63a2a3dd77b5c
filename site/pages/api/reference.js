import { join, posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Comment, Converter, ReflectionKind, Renderer } from "typedoc";
import { generated, root } from "../../paths.js";
import { isForDeclarations } from "./audience.js";
import { writeIndexPages } from "./index-pages.js";
import { inferredSection, sections } from "./sections.js";
import { dropInheritedComment, summaryOf } from "./summaries.js";
import { CompactTheme } from "./theme.js";

/** @returns {Omit<import("./index-pages.js").Export, "url">} */
function describeExport(member) {
  const [folder, file] = relative(join(root, "src"), member.sources[0].fullFileName).replace(/\.ts$/, "").split(sep);
  return {
    member,
    name: member.name,
    entry: member.parent.name,
    section: sections[`${folder}/${file}`] ?? sections[folder] ?? "Other",
    summary: summaryOf(member),
    isValue: !member.kindOf(ReflectionKind.TypeAlias | ReflectionKind.Interface),
    isInferred: isForDeclarations(member),
  };
}

/** Names each entry as it is imported, and returns the exports of all the entries. */
function arrange(context) {
  const { project } = context;
  for (const entry of project.children)
    entry.name = entry.name === "index" ? "kindred-ts" : posix.join("kindred-ts", entry.name);
  const exported = project.children.flatMap(({ children }) => children);
  for (const member of exported) dropInheritedComment(context, member);
  const members = exported.map(describeExport);
  for (const { member } of members.filter(({ isInferred }) => isInferred)) {
    const text = `_This name is one of the [${inferredSection.toLowerCase()}](/api/kindred-ts/declarations.md): the compiler infers it, so you should not need to write it._\n\n`;
    (member.comment ??= new Comment()).summary.unshift({ kind: "text", text });
  }
  for (const reflection of project.getReflectionsByKind(ReflectionKind.All)) delete reflection.sources;
  return members.toSorted((one, other) => one.name.localeCompare(other.name, "en"));
}

/** Drops the members that exist only for the checker. `~standard` is Standard Schema's, and is public. */
function hidePhantoms({ project }) {
  for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember))
    if (member.name.startsWith("~") && member.name !== "~standard") project.removeReflection(member);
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
    theme: "compact",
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
  app.renderer.defineTheme("compact", CompactTheme);
  let members;
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => {
    hidePhantoms(context);
    members = arrange(context);
  });
  app.renderer.on(Renderer.EVENT_END, () => {
    writeIndexPages(members.map((each) => ({ ...each, url: app.renderer.router.getFullUrl(each.member) })));
  });
  const project = await app.convert();
  if (project !== undefined) await app.generateOutputs(project);
  if (project === undefined || app.logger.hasErrors()) throw new Error("TypeDoc failed. Its errors are above.");
}
