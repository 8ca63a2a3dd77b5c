// Runs the released programs. `scripts/test.ts` compiles them.
import { readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { compile, type Sources } from "../../scripts/refusals.js";
import { releasedFiles, releasedPrograms, upgrades, writeFiles } from "../../scripts/released.js";
import { run } from "../../scripts/run.js";
import { userOptions } from "../../scripts/type-check.js";
import { runShown } from "./shown.js";

/** Rejects unless the program gives its recorded results. `folder` keeps one version of it apart from another. */
async function runReleased(files: Sources, path: string, folder: string): Promise<void> {
  if (path.includes("/docs/")) return void (await runShown(`${folder}/${path}`, files.get(path)!));
  const [commit] = path.split("/");
  rmSync(`.generated/${folder}`, { recursive: true, force: true });
  writeFiles(
    `.generated/${folder}`,
    [...files].filter(([each]) => each.startsWith(`${commit}/examples/`)),
  );
  vi.stubEnv("SHOP_PORT", "8080");
  const result = await run(process.execPath, ["--import", "tsx", `.generated/${folder}/${path}`]);
  expect(result).toEqual({ ok: true, output: files.get(`${commit}/outputs/${basename(path, ".ts")}.txt`) });
}

const isProgram = (path: string) => /^\w+\/(docs|examples)\/[^/]+\.ts$/.test(path);
const files = releasedFiles();

it.each([...files.keys()].filter(isProgram))("%s gives its recorded results", async (path) => {
  await expect(runReleased(files, path, "released")).resolves.toBeUndefined();
});

it("would notice another result", async () => {
  const changed = new Map([["a/docs/sum.ts", "1 + 1; // => 3\nexport {};"]]);
  await expect(runReleased(changed, "a/docs/sum.ts", "changed")).rejects.toThrow("expected '2' to be '3'");
});

describe.each(upgrades().map((upgrade, at) => ({ ...upgrade, at })))(
  "the upgrade step $step",
  ({ step, programs, at }) => {
    it("is in the changelog", () => {
      expect(readFileSync("CHANGELOG.md", "utf8").split("\n")).toContain(`#### ${step}`);
    });

    it.each(programs)("is needed by %s", async (edited) => {
      const path = edited.replace(/outputs\/(.*)\.txt$/, "examples/$1.ts");
      const others = upgrades().toSpliced(at, 1);
      const runs = await runReleased(releasedFiles(others), path, `without-${at}`).then(
        () => true,
        () => false,
      );
      const near = [...releasedPrograms(others)].filter(([each]) => each.startsWith(path.replace(/\.ts$/, "")));
      const errors = runs
        ? await compile("7.1", ".generated/without", new Map(near), userOptions("7.1"), false)
        : ["fails"];
      expect(errors).not.toEqual([]);
    });
  },
);
