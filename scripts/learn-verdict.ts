// Judges an attempt under Node: it is compiled here, and its checks run in a thread of their own.
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { buildSync } from "esbuild";
import ts from "typescript-5.9";
import { CHECK_SECONDS, problemWithChecks, UNFINISHED, type Problem } from "./learn-format.js";
import { judge } from "./learn-judge.js";

let workerCode: string | undefined;

/** `learn-worker.ts` and the library as one script, which a thread can start with no loader for TypeScript. */
function bundleWorker(): string {
  const entry = fileURLToPath(new URL("learn-worker.ts", import.meta.url));
  return buildSync({ entryPoints: [entry], bundle: true, platform: "node", write: false }).outputFiles[0]!.text;
}

/** The failed checks of `script`, which was made from the text `attempt`. What the attempt prints is dropped. */
function runInThread(script: string, attempt: string): Promise<Problem[]> {
  const worker = new Worker((workerCode ??= bundleWorker()), {
    eval: true,
    workerData: script,
    execArgv: [],
    stdout: true,
    stderr: true,
    resourceLimits: { maxOldGenerationSizeMb: 256 },
  });
  let timer: NodeJS.Timeout | undefined;
  return new Promise<Problem[]>((resolve) => {
    const fail = (message: string) => resolve([problemWithChecks(attempt, message)]);
    worker.on("error", (error) => fail(`The checks ended with ${String(error)}`));
    worker.on("message", (message: "started" | Problem[]) => {
      if (message === "started") timer = setTimeout(fail, CHECK_SECONDS * 1000, UNFINISHED);
      else resolve(message);
    });
  }).finally(() => {
    clearTimeout(timer);
    return worker.terminate();
  });
}

/**
 * What keeps the file at `path` from solving an exercise, with the most useful problem first. Empty once it is solved.
 * `start` is the exercise as the learner first met it.
 */
export async function problemsOf(program: ts.Program, path: string, start: string): Promise<Problem[]> {
  const { problems, script } = judge(ts, program, path, start);
  return script === undefined ? problems : runInThread(script, program.getSourceFile(path)!.text);
}
