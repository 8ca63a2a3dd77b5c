// Counts the instantiations that a program costs the checker. The counts repeat exactly.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
let programs = 0;

/** Compiles `files` against the built package. Throws if they do not compile. */
export function check(compiler, files, options = { noEmit: true }) {
  const folder = `${root}.generated/checker/${process.pid}-${programs++}`;
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2022"],
    skipLibCheck: true,
    types: [],
    ...options,
  };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: Object.keys(files) }));
  const native = compiler === "7.1";
  const tsc = `${root}node_modules/${native ? "typescript" : `typescript-${compiler}`}/bin/tsc`;
  const args = [
    "--max-old-space-size=1500",
    tsc,
    "-p",
    folder,
    "--extendedDiagnostics",
    ...(native ? ["--checkers", "1"] : []),
  ];
  const { status, stdout } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: 120_000,
    maxBuffer: 2 ** 26,
  });
  if (status !== 0) throw new Error(`TypeScript ${compiler} refused ${folder}:\n${stdout.slice(0, 2000)}`);
  return {
    folder,
    instantiations: Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]),
    seconds: Number(/Check time:\s+([\d.]+)/.exec(stdout)[1]),
  };
}

export function instantiations(compiler, text) {
  const { folder, instantiations: count } = check(compiler, { "main.ts": text });
  rmSync(folder, { recursive: true });
  return count;
}

export const times = (count, line, between = "\n") =>
  Array.from({ length: count }, (_, index) => line(index)).join(between);
