import { join, posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Comment, CommentTag, Converter, ReflectionKind } from "typedoc";
import { generated, root } from "../paths.js";

/** The main entry's sections, by folder of `src`. */
export const sections = {
  kind: "Kinds",
  map: "Maps",
  context: "Context",
  data: "Data types",
  given: "Givens",
  typeclass: "Typeclasses",
  companion: "Companions",
  transformer: "Transformers",
  codec: "Codecs",
};

/** Names each entry as it is imported, and sorts the main one's exports by subject. */
function arrange({ project }) {
  for (const entry of project.children) {
    entry.name = entry.name === "index" ? "kindred-ts" : posix.join("kindred-ts", entry.name);
    if (entry.name !== "kindred-ts") continue;
    for (const member of entry.children) {
      const [folder] = relative(join(root, "src"), member.sources[0].fullFileName).split(sep);
      const comment = ((member.signatures?.[0] ?? member).comment ??= new Comment());
      comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text: sections[folder] ?? "Other" }]));
    }
  }
  for (const reflection of project.getReflectionsByKind(ReflectionKind.All)) delete reflection.sources;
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
    groupOrder: [...Object.values(sections), "*"],
    hidePageHeader: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    sanitizeComments: true,
    indexFormat: "table",
    parametersFormat: "table",
    pageTitleTemplates: { member: ({ rawName }) => rawName.replace(/[<(].*/s, "") },
  });
  for (const step of [hidePhantoms, linkMembers, arrange]) app.converter.on(Converter.EVENT_RESOLVE_BEGIN, step);
  const project = await app.convert();
  if (project !== undefined) await app.generateOutputs(project);
  if (project === undefined || app.logger.hasErrors()) throw new Error("TypeDoc failed. Its errors are above.");
}
