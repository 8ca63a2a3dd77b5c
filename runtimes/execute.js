import { execFile } from "node:child_process";

const env = { ...process.env, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", BUN_ENABLE_CRASH_REPORTING: "0" };

/** Runs a program to its end, and never rejects. */
export function execute(command, args, variables = {}) {
  return new Promise((resolve) => {
    execFile(
      command,
      args,
      { env: { ...env, ...variables }, maxBuffer: 2 ** 28, timeout: 280_000 },
      (error, stdout, stderr) => {
        const ending = error?.killed ? "It was stopped for taking too long." : "";
        resolve({ ok: error === null, output: `${stdout}\n${error?.message ?? stderr}${ending}` });
      },
    );
  });
}
