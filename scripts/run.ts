import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

export interface Finished {
  readonly ok: boolean;
  readonly output: string;
}

/** Only to end a program that hangs: a slow or busy machine must not reach it. */
const MINUTES = 30;

/** Runs a program to its end, and never rejects. */
export function run(command: string, args: readonly string[], cwd: string = "."): Promise<Finished> {
  return new Promise((resolve) => {
    const options = { cwd, maxBuffer: 2 ** 28, timeout: MINUTES * 60_000, env: { ...process.env, NO_COLOR: "1" } };
    execFile(command, args, options, (error, stdout, stderr) => {
      const output = stdout + stderr + (error?.killed ? `\n${command} was stopped after ${MINUTES} minutes` : "");
      resolve({ ok: error === null, output: output === "" && error ? error.message : output });
    });
  });
}

/** The files below a folder whose names end so, without those of installed packages. */
export function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : filesIn(path, ending);
    return path.endsWith(ending) ? [path] : [];
  });
}
