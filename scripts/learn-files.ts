// The exercises on disk, and a compiler for attempts at them.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript-5.9";
import { parseExercise, type Exercise } from "./learn-format.js";

export function readExercises(): Exercise[] {
  const files = readdirSync("type-tests/solutions").filter((file) => file.endsWith(".ts"));
  return files
    .toSorted()
    .map((file) => parseExercise(file.slice(0, -3), readFileSync(`type-tests/solutions/${file}`, "utf8")));
}

/** The file that the learner edits. */
export function pathOf(name: string): string {
  return `type-tests/exercises/${name}.ts`;
}

/** The same options as the learner's editor finds. */
function readOptions(): ts.CompilerOptions {
  const folder = resolve("type-tests/exercises");
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, (path) => ts.sys.readFile(path));
  return ts.parseJsonConfigFileContent(config, ts.sys, folder).options;
}

/** The library's files do not change between attempts, so each is parsed once. */
const parsed = new Map<string, ts.SourceFile | undefined>();

/** One program that holds each attempt, given as text by path. No file is checked until it is asked about. */
export function programOf(attempts: ReadonlyMap<string, string>): ts.Program {
  const options = readOptions();
  const host = ts.createCompilerHost(options);
  const fromDisk = host.getSourceFile.bind(host);
  host.getSourceFile = (path, language) => {
    const attempt = attempts.get(path);
    if (attempt !== undefined) return ts.createSourceFile(path, attempt, language, true);
    if (!parsed.has(path)) parsed.set(path, fromDisk(path, language));
    return parsed.get(path);
  };
  return ts.createProgram([...attempts.keys()], options, host);
}
