// Times each library in a process of its own, so that none shapes the code that another runs.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { do_not_optimize, measure } from "mitata";

const ROUNDS = Number(process.env.ROUNDS ?? 5);

/** The middle value, or the upper of the two in the middle. */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time of `work`, in nanoseconds for each of its `count` operations. */
export async function time(work, count = 1) {
  const { p50 } = await measure(() => do_not_optimize(work()), { min_cpu_time: 200e6, min_samples: 8 });
  return p50 / count;
}

/** Calls an export of a module in a fresh process, and returns its result. */
export function isolated(moduleUrl, name, ...args) {
  const worker = fileURLToPath(new URL("worker.js", import.meta.url));
  const call = ["--expose-gc", worker, moduleUrl, name, JSON.stringify(args)];
  return JSON.parse(execFileSync(process.execPath, call, { encoding: "utf8" }));
}

/**
 * Calls the module's `sample(library, ...args)` for each library, in several rounds that take turns,
 * and keeps each figure's lowest. Returns `{ library: { figure: value } }`.
 */
export function compare(moduleUrl, libraries, ...args) {
  const results = Object.fromEntries(libraries.map((library) => [library, {}]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const library of libraries) {
      for (const [figure, value] of Object.entries(isolated(moduleUrl, "sample", library, ...args))) {
        results[library][figure] = Math.min(results[library][figure] ?? Infinity, value);
      }
    }
  }
  return results;
}

/** `compare` for each argument, with each library's figures in one row. */
export function compareEach(moduleUrl, libraries, args) {
  const tables = args.map((arg) => compare(moduleUrl, libraries, arg));
  return Object.fromEntries(
    libraries.map((library) => [library, Object.assign({}, ...tables.map((table) => table[library]))]),
  );
}

/** A seeded shuffle, so that every library meets the same order. */
export function shuffled(items, seed) {
  const result = [...items];
  for (let index = result.length - 1; index > 0; index--) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    const other = Math.floor((seed / 2 ** 32) * (index + 1));
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}
