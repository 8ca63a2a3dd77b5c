// What an editor waits for after one keystroke, in a file of 30 linked types, by TypeScript 5.9's language service.
import { fileURLToPath } from "node:url";
import ts from "typescript-5.9";
import { times } from "../checker.js";
import { compare, median } from "../timing.js";

const [SIZE, EDITS] = [30, 25];
const held = (at) => [...new Set([at - 1, at - 2, at >> 1])].filter((n) => n >= 0 && n < at);

/** Each program ends by decoding the last type into `value`. */
const programs = {
  "kindred-ts": `import { Arr, Decoder, Int, optional, Str, struct, summon } from "kindred-ts";
${times(
  SIZE,
  (at) =>
    `const S${at} = struct("S${at}", { id: Int, name: Str, note: optional(Str), ${held(at)
      .map((n) => `s${n}: Arr(S${n})`)
      .join(", ")} });`,
)}
const value = summon(Decoder(S${SIZE - 1})).decode({}).getOrThrow();`,
  zod: `import * as z from "zod";
${times(
  SIZE,
  (at) =>
    `const S${at} = z.object({ id: z.int(), name: z.string(), note: z.string().optional(), ${held(at)
      .map((n) => `s${n}: z.array(S${n})`)
      .join(", ")} });`,
)}
const value = S${SIZE - 1}.parse({});`,
};

export function sample(name) {
  const folder = fileURLToPath(new URL("..", import.meta.url)).replaceAll("\\", "/");
  const file = `${folder}edited.mts`;
  const paths = { "kindred-ts": [`${folder}../dist/index.d.ts`] };
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    skipLibCheck: true,
    types: [],
    paths,
  };
  let version = 0;
  const text = () => `${programs[name]}\nexport const edited = ${version % 10};\nvalue.name;`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => String(path === file ? version : 0),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(path === file ? text() : ts.sys.readFile(path)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const end = text().length - "name;".length;
  const requests = {
    diagnostics: () => service.getSemanticDiagnostics(file).length === 0,
    hover: () => ts.displayPartsToString(service.getQuickInfoAtPosition(file, end - 2).displayParts).includes("name"),
    completions: () => service.getCompletionsAtPosition(file, end, {}).entries.some((entry) => entry.name === "note"),
  };
  const afterAnEdit = (request) => {
    version++;
    const start = performance.now();
    if (!request()) throw new Error(`${name} gave a wrong answer`);
    return performance.now() - start;
  };
  return Object.fromEntries(
    Object.entries(requests).map(([job, request]) => [
      job,
      median(Array.from({ length: EDITS }, () => afterAnEdit(request))),
    ]),
  );
}

export function* tables() {
  const title = "The language service after a one-character edit, with 30 linked types";
  yield { title, unit: "ms", rows: compare(import.meta.url, Object.keys(programs)) };
}
