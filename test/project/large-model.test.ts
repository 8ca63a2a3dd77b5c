// Programs of the size of a real app, compiled against the built package and then run.
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript-5.9";
import { beforeAll, describe, expect, it } from "vitest";
import { tsc } from "../../scripts/compilers.js";
import { run } from "../../scripts/run.js";

const compilerOptions = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  skipLibCheck: true,
  types: [],
  outDir: "out",
  rootDir: ".",
};

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

/** Writes a package that depends on this one, and gives its folder. */
function project(name: string, files: Record<string, string>, options: object = {}): string {
  const folder = resolve(".generated/large-model", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(resolve("."), join(folder, "node_modules/kindred-ts"), "junction");
  const config = { compilerOptions: { ...compilerOptions, ...options }, files: Object.keys(files) };
  const all = { ...files, "package.json": '{ "type": "module" }', "tsconfig.json": JSON.stringify(config) };
  for (const [path, text] of Object.entries(all)) writeFileSync(join(folder, path), text);
  return folder;
}

async function outputOf(folder: string, ...args: string[]): Promise<string> {
  return (await run(process.execPath, args, folder)).output.trim();
}

describe("100 types that refer to each other, each in its own file", () => {
  const classes = "[typeof Decoder, typeof Encoder, typeof Eq]";
  const typeFile = (at: number, [next, far] = [(at + 1) % 100, (at * 7 + 4) % 100]) => `
import { Arr, Decoder, Encoder, Eq, Int, optional, recursive, struct, type Derives } from "kindred-ts";
${[...new Set([next, far])].map((other) => (other === at ? "" : `import { T${other} } from "./t${other}.js";`)).join("\n")}
export interface T${at} { readonly id: number; readonly next: readonly T${next}[]; readonly far?: T${far} }
export const T${at}: Derives<"T${at}", T${at}, ${classes}> = recursive("T${at}")
  .of<T${at}>()
  .derives(Decoder, Encoder, Eq)
  .as(() => struct("T${at}", { id: Int, next: Arr(T${next}), far: optional(T${far}) }));`;
  // The value goes once around the ring of types, and a little further.
  const main = `
import { Decoder, Encoder, Eq, summon } from "kindred-ts";
import { T0 } from "./t0.js";
const around = (last: unknown) => Array.from({ length: 110 }).reduce((inner) => ({ id: 1, next: [inner] }), last);
const decoder = summon(Decoder(T0));
const decoded = decoder.decode(around({ id: 1, next: [], far: { id: 2, next: [] } }));
const copied = decoded.flatMap((value) =>
  decoder.decode(summon(Encoder(T0)).encode(value)).map((copy) => summon(Eq(T0)).equals(value, copy)),
);
const refused = decoder.decode(around({ id: "1", next: [] })).mapError(({ issues }) => issues[0]?.path.length);
console.log(String(copied), String(refused));`;
  const files = { ...Object.fromEntries(upTo(100).map((at) => [`t${at}.ts`, typeFile(at)])), "main.ts": main };

  let folder: string;
  beforeAll(async () => {
    folder = project("ring", files, { declaration: true, isolatedDeclarations: true });
    const { output } = await tsc("7.1", ["-p", "."], folder);
    if (output !== "") throw new Error(output);
  });

  it("have declarations of one line", () => {
    const declared = readFileSync(join(folder, "out/t42.d.ts"), "utf8").split("\n");
    expect(declared).toContain(`export declare const T42: Derives<"T42", T42, ${classes}>;`);
  });

  it.each(["t0", "t57"])("run, with %s loaded first", async (first) => {
    expect(await outputOf(folder, "--import", `./out/${first}.js`, "out/main.js")).toBe("Right(true) Left(221)");
  });

  it("have no error in an editor, and hover as one line", () => {
    const { options, fileNames } = ts.parseJsonConfigFileContent(
      JSON.parse(readFileSync(join(folder, "tsconfig.json"), "utf8")),
      ts.sys,
      folder,
    );
    const editor = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCompilationSettings: () => options,
      getScriptFileNames: () => fileNames,
      getScriptVersion: () => "1",
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, "utf8")),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const hover = (file: string, text: string) => {
      const position = readFileSync(join(folder, file), "utf8").indexOf(text);
      return ts.displayPartsToString(editor.getQuickInfoAtPosition(join(folder, file), position)?.displayParts);
    };
    expect(hover("t42.ts", "T42: Derives")).toBe(
      'const T42: Derives<"T42", T42, [DecoderCompanion, EncoderCompanion, EqCompanion]>',
    );
    expect(hover("main.ts", "decoder =")).toBe("const decoder: Decoder<T0>");
    const errors = ["t0.ts", "t42.ts", "main.ts"].flatMap((file) => editor.getSemanticDiagnostics(join(folder, file)));
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });
});

it("runs the long chains of rules and of types that it compiles", async () => {
  const lines = (count: number, line: (at: number) => string) => upTo(count).map(line).join("\n");
  const main = `
import { Arr, Decoder, Int, optional, rule, scope, struct, summon, typeToken } from "kindred-ts";
${lines(400, (at) => `const R${at} = typeToken("R${at}").of<number>();`)}
const app = scope(rule(R0, [], () => 1), ${lines(399, (at) => `rule(R${at + 1}, [R${at}], (below) => below + 1),`)});
${lines(200, (at) => `const T${at} = struct("T${at}", { inner: ${at ? `optional(Arr(T${at - 1}))` : "Int"} });`)}
const deepest = Array.from({ length: 199 }).reduce((inner) => ({ inner: [inner] }), { inner: 1 });
console.log(app.summon(R399), summon(Decoder(T199)).decode(deepest).tag);`;
  const folder = project("chains", { "main.ts": main });
  expect((await tsc("7.1", ["-p", "."], folder)).output).toBe("");
  expect(await outputOf(folder, "out/main.js")).toBe("400 right");
});
