// The steps of the test command that compile: the source, the type tests and the released programs.
import { readFileSync } from "node:fs";
import { normalize, sep } from "node:path";
import type { Compiler } from "./compilers.js";
import { compile, type Sources } from "./refusals.js";
import { releasedPrograms } from "./released.js";
import { filesIn } from "./run.js";
import { snippets } from "./snippets.js";

export interface Tally {
  readonly passed: number;
  readonly failures: readonly string[];
}

const { compilerOptions, exclude }: { compilerOptions: object; exclude: string[] } = JSON.parse(
  readFileSync("tsconfig.json", "utf8"),
);

/** The TypeScript files of some folders, but for those that `tsconfig.json` excludes: other steps compile them. */
function read(...folders: string[]): [string, string][] {
  const paths = folders.flatMap((folder) => filesIn(folder, ".ts"));
  const included = paths.filter((path) => !exclude.some((folder) => path.startsWith(normalize(folder) + sep)));
  return included.map((path) => [path, readFileSync(path, "utf8")]);
}

/** Each file counts as one test. */
async function typeCheck(
  compiler: Compiler,
  name: string,
  sources: Sources,
  options: object,
  quoted?: boolean,
): Promise<Tally> {
  const failures = await compile(compiler, `.generated/${name}`, sources, options, quoted);
  const clean = [...sources.keys()].filter((path) => !failures.some((failure) => failure.startsWith(path)));
  return { passed: clean.length, failures };
}

let docs: [string, string][] | undefined;

/** User code (type tests, examples and docs) is compiled as users compile it: against the built declarations. */
export function userOptions(compiler: Compiler): object {
  // The two optional strictness flags are on for 5.4 and 7.1, and off for the others.
  const strictest = compiler === "5.4" || compiler === "7.1";
  return {
    ...compilerOptions,
    paths: {
      "kindred-ts": ["../../dist/index.d.ts"],
      "kindred-ts/map": ["../../dist/map.d.ts"],
      "kindred-ts/compiled": ["../../dist/compiled/index.d.ts"],
      "kindred-ts/laws": ["../../dist/laws/index.d.ts"],
    },
    exactOptionalPropertyTypes: strictest,
    noUncheckedIndexedAccess: strictest,
  };
}

export function typeTests(compiler: Compiler): Promise<Tally> {
  docs ??= snippets().map(({ name, code }) => [`docs/${name}`, code]);
  const sources = new Map([...read("type-tests", "examples"), ...docs]);
  return typeCheck(compiler, `types-${compiler}`, sources, userOptions(compiler));
}

export function released(compiler: Compiler): Promise<Tally> {
  return typeCheck(compiler, `released-${compiler}`, releasedPrograms(), userOptions(compiler), false);
}

export function source(): Promise<Tally> {
  return typeCheck("7.1", "source", new Map(read("src", "test", "scripts", "examples")), compilerOptions);
}
