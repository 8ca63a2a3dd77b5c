import { join } from "node:path";
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import ts from "typescript";
import { refusalMark } from "../pages/code.js";
import { root } from "../paths.js";

/** Names whose types are about the test harness and not the lesson. */
const scaffolding = /^(describe|it|not|toEqualTypeOf|toExtend|toMatchTypeOf|toBe[A-Z]\w+)$/;

const fenced = (code = "") => (code.includes("```") ? code : `\`\`\`ts\n${code}\n\`\`\``);

const hovers = transformerTwoslash({
  twoslashOptions: {
    vfsRoot: join(root, "type-tests"),
    compilerOptions: {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      target: ts.ScriptTarget.ES2022,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
      paths: { "kindred-ts": [join(root, "dist/index.d.ts")], "kindred-ts/laws": [join(root, "dist/laws/index.d.ts")] },
    },
    handbookOptions: { noErrorValidation: true },
    shouldGetHoverInfo: (name) => !scaffolding.test(name),
    filterNode(node) {
      if (node.type !== "hover") return true;
      node.tags = node.tags?.map(([tag, text]) => [tag, tag === "example" ? fenced(text) : text]);
      // Its hover shows the type under test, which its long manual would bury.
      if (node.target === "expectTypeOf") node.docs = node.tags = undefined;
      return true;
    },
  },
});

/** Fails the build unless the lines with errors are exactly the refused ones. */
const refusals = {
  name: "refusals",
  pre() {
    if (this.meta.twoslash === undefined) return;
    const { code, errors } = this.meta.twoslash;
    const lines = code.split("\n");
    lines.forEach((text, line) => {
      const error = errors.find((found) => found.line === line);
      if ((error !== undefined) !== (lines[line - 1]?.trim() === refusalMark))
        throw new Error(`In the course, \`${text.trim()}\` ${error ? `fails: ${error.text}` : "is not refused."}`);
    });
  },
};

/**
 * Gives the course its hovers and errors, from the built declarations.
 * @type {import("shiki").ShikiTransformer[]}
 */
export const courseTransformers = [hovers, refusals];
