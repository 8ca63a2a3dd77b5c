import { getCurrentTest, startTests } from "@vitest/runner";
import { printReport } from "../report.js";

const config = {
  root: "/",
  setupFiles: [],
  tags: [],
  sequence: { hooks: "stack" },
  maxConcurrency: 5,
  testTimeout: 120_000,
  hookTimeout: 240_000,
};

/** For each test that called something which this runtime lacks, its name. */
const lacked = new Map();

// The stand-ins of node-modules.js call this. The record keeps a test that catches the error from passing.
globalThis.lacks = (name) => {
  const test = getCurrentTest();
  if (test && !lacked.has(test)) lacked.set(test, name);
  throw new Error(`This runtime lacks ${name}.`);
};

globalThis.gc ??= () => globalThis.lacks("a precise garbage collector");

function describeError({ name, message, diff, stack }) {
  const frames = (stack ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  return [`${name}: ${message}`, diff, ...frames.slice(0, 6)].filter(Boolean).join("\n");
}

function outcomesOf(task, name) {
  const detail = (task.result?.errors ?? []).map(describeError).join("\n");
  if (task.type === "suite") {
    const inner = task.tasks.flatMap((child) => outcomesOf(child, `${name} > ${child.name}`));
    return detail === "" ? inner : [{ name, state: "failed", detail }, ...inner];
  }
  const state = task.result?.state ?? task.mode;
  if (lacked.has(task)) return [{ name, state: "skipped", detail: `needs ${lacked.get(task)}` }];
  if (state === "skip" || state === "todo") return [{ name, state: "skipped", detail: task.result?.note ?? "not run" }];
  return [{ name, state: state === "pass" ? "passed" : "failed", detail }];
}

/** Runs the tests that `importFile` declares, and prints their report. */
export async function runFile(path, importFile) {
  const [file] = await startTests([`/${path}`], { config, importFile });
  // A rejection that nothing handles is raised after the current job.
  await new Promise((resolve) => setTimeout(resolve, 0));
  printReport(outcomesOf(file, path));
}
