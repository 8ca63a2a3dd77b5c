// `npm test`, and with `--slow`, `npm run test:slow`: the checks that need only Node, two at a time.
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { run } from "./run.js";
import { released, source, typeTests, type Tally } from "./type-check.js";

const tool =
  (name: string, ...args: string[]) =>
  async (): Promise<Tally> => {
    const { ok, output } = await run(resolve("node_modules/.bin", name), args);
    return ok ? { passed: 1, failures: [] } : { passed: 0, failures: [output] };
  };

async function vitest(name: string, ...args: string[]): Promise<Tally> {
  const report = `.generated/vitest-${name}.json`;
  rmSync(report, { force: true });
  const reporters = ["--reporter=dot", "--reporter=json", `--outputFile.json=${report}`];
  const { ok, output } = await run(resolve("node_modules/.bin/vitest"), ["run", ...args, ...reporters]);
  const counts: { numPassedTests?: number } = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
  const coverage = output.indexOf("Statements");
  if (ok && coverage >= 0) console.log(output.slice(coverage).replaceAll("=", "").trim());
  return { passed: counts.numPassedTests ?? 0, failures: ok ? [] : [output] };
}

/** Compares the two searches on every generated problem, and on each compiler. */
function fullAgreement(): Promise<Tally> {
  process.env["AGREEMENT"] = "all";
  return vitest("agreement", "--project=agreement");
}

type Steps = [name: string, step: () => Promise<Tally>][];

const quick: Steps = [
  ["vitest", () => vitest("source", "--project=one copy")],
  ["types 5.9", () => typeTests("5.9")],
  ["types 7.1", () => typeTests("7.1")],
  ["source", source],
  ["lint", tool("oxlint", "--type-aware", "--deny-warnings")],
];

const slow: Steps = [
  ["coverage", () => vitest("coverage", "--project=one copy", "--project=two copies", "--coverage")],
  ["agreement", fullAgreement],
  ["compiled", () => vitest("compiled", "--project=compiled")],
  ["budgets", tool("tsx", "bench/budgets.js")],
  ["types 5.4", () => typeTests("5.4")],
  ["compiling", () => vitest("compiling", "--project=compiling")],
  ["installed", () => vitest("installed", "--project=installed")],
  ["types 6.0", () => typeTests("6.0")],
  ["tsd", tool("tsd", "--typings", "dist/index.d.ts", "--files", "type-tests/built/*.test-d.ts")],
  ["format", tool("prettier", "--check", ".")],
  ["released 5.4", () => released("5.4")],
  ["released 5.9", () => released("5.9")],
  ["released 7.1", () => released("7.1")],
  ["released runs", () => vitest("released", "--project=released")],
];

// `npm test -- lint "types 5.9"` runs only the steps whose names start so.
const steps = process.argv.includes("--slow") ? slow : quick;
const wanted = process.argv.slice(2).filter((name) => name !== "--slow");
const queue = steps.filter(([name]) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)));
if (queue.length === 0) throw new Error(`No such step. There are: ${steps.map(([name]) => name).join(", ")}`);
let [passed, failed] = [0, 0];

async function report(name: string, step: () => Promise<Tally>): Promise<void> {
  const start = Date.now();
  const tally = await step();
  passed += tally.passed;
  failed += tally.failures.length;
  for (const failure of tally.failures) console.log(failure);
  console.log(
    `${tally.failures.length ? "FAIL" : "ok  "} ${name} (${tally.passed}, ${Math.round((Date.now() - start) / 1000)} s)`,
  );
}

async function work(): Promise<void> {
  for (let next = queue.shift(); next; next = queue.shift()) await report(...next);
}

mkdirSync(".generated", { recursive: true });
await report("build", tool("tsx", "scripts/build.js"));
if (failed === 0) await Promise.all([work(), work()]);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
