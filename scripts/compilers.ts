import { resolve } from "node:path";
import { run, type Finished } from "./run.js";

export type Compiler = "5.4" | "5.9" | "6.0" | "7.1";

/** Runs `tsc`. The heap is capped, so that a runaway type ends; 7.1 is native and has no such cap. */
export function tsc(compiler: Compiler, args: readonly string[], cwd?: string): Promise<Finished> {
  const home = compiler === "7.1" ? "typescript" : `typescript-${compiler}`;
  const program = resolve("node_modules", home, "bin/tsc");
  return run(process.execPath, ["--max-old-space-size=1500", program, "--pretty", "false", ...args], cwd);
}
