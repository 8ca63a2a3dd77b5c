// `npm run learn`, outside a terminal. It runs on a copy of the course, so that a learner's files are left alone.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { pathOf, readExercises } from "../../scripts/learn-files.js";
import { run } from "../../scripts/run.js";

const copy = ".generated/learn";
const exercises = readExercises();
const [first, second] = [exercises[0]!, exercises[1]!];
const firstFile = `${copy}/${pathOf(first.name)}`;

const learn = (...args: string[]) =>
  run(process.execPath, ["--import", "tsx", resolve("scripts/learn.ts"), ...args], copy);

beforeAll(() => {
  rmSync(copy, { recursive: true, force: true });
  mkdirSync(copy, { recursive: true });
  cpSync("type-tests", `${copy}/type-tests`, { recursive: true, filter: (path) => !/exercises.\d/.test(path) });
  cpSync("tsconfig.json", `${copy}/tsconfig.json`);
  symlinkSync(resolve("src"), `${copy}/src`, "junction");
});

it("shows the progress and the first unsolved file's error, and fails", { timeout: 120_000 }, async () => {
  writeFileSync(firstFile, first.solution);
  const { ok, output } = await learn();
  expect(output).toContain(`1 of ${exercises.length} solved`);
  expect(output).toMatch(new RegExp(`^${pathOf(second.name)}:\\d+:\\d+: error: Type 'F' is not generic`, "m"));
  expect(ok).toBe(false);
});

it("succeeds once the exercises that were asked for are solved", { timeout: 120_000 }, async () => {
  writeFileSync(firstFile, first.solution);
  expect(await learn("1-1")).toEqual({ ok: true, output: expect.stringContaining("That is solved.") });
});

it("runs the checks of an answer that compiles, and shows the one that fails", { timeout: 120_000 }, async () => {
  const { name, solution } = exercises.find(({ name }) => name.startsWith("09-1"))!;
  writeFileSync(`${copy}/${pathOf(name)}`, solution.replace("default: 0", "default: 1"));
  const { ok, output } = await learn(name);
  expect(output).toContain("error: Expected 0, but got 1.\n\n  expect(state.getOrDefault(visits)).toEqual(0);");
  expect(ok).toBe(false);
});

it("resets an exercise only when it is named", { timeout: 120_000 }, async () => {
  writeFileSync(firstFile, "// my work");
  expect(await learn("reset")).toEqual({ ok: false, output: expect.stringContaining("Say which exercise") });
  expect(readFileSync(firstFile, "utf8")).toBe("// my work");

  await learn("reset", first.name);
  expect(readFileSync(firstFile, "utf8")).toBe(first.start);
});
