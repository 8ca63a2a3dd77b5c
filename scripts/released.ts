// The release guard. A program that was written against a release must still compile, and give the results that were
// recorded with it. The only changes allowed are the upgrade steps in `test/released/upgrades.json`.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Sources } from "./refusals.js";
import { filesIn } from "./run.js";

export const RELEASED = "test/released";

/** An edit that a released program needs. `step` is the heading in `CHANGELOG.md` that tells users to make it. */
export interface Upgrade {
  readonly step: string;
  /** Paths below `test/released`. */
  readonly programs: readonly string[];
  readonly from: string;
  readonly to: string;
}

export const upgrades = (): Upgrade[] => JSON.parse(readFileSync(join(RELEASED, "upgrades.json"), "utf8"));

/** The commits that were released. */
export const releases = (): string[] => readdirSync(RELEASED).filter((name) => /^[\da-f]{7}$/.test(name));

/** Every frozen file by its path below `test/released`, with the upgrade steps made. */
export function releasedFiles(steps: readonly Upgrade[] = upgrades()): Sources {
  const paths = releases().flatMap((commit) => filesIn(join(RELEASED, commit), ""));
  const files = new Map(
    paths.map((path) => [relative(RELEASED, path).replaceAll("\\", "/"), readFileSync(path, "utf8")]),
  );
  for (const { step, programs, from, to } of steps) {
    for (const path of programs) {
      const text = files.get(path);
      if (!text?.includes(from)) throw new Error(`The upgrade step "${step}" does not apply to ${path}`);
      files.set(path, text.split(from).join(to));
    }
  }
  return files;
}

/** The programs that need no package but ours. `released-app.ts` runs the others. */
export function releasedPrograms(steps?: readonly Upgrade[]): Sources {
  const standsAlone = (path: string): boolean => path.endsWith(".ts") && !/examples\/(react|service)\//.test(path);
  return new Map([...releasedFiles(steps)].filter(([path]) => standsAlone(path)));
}

export function writeFiles(folder: string, files: Iterable<readonly [path: string, text: string]>): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The exports that an API report lists, such as `"kindred-ts/laws: checkLaws"`. */
export function exportsOf(report: string): string[] {
  return Array.from(report.matchAll(/^\/\/ Exports of (\S+)\n((?:.+\n)+)/gm)).flatMap(([, entry, names]) =>
    names!
      .trim()
      .split("\n")
      .map((name) => `${entry}: ${name}`),
  );
}

/** The exports of any release that `report` no longer has. */
export function lostExports(report: string): string[] {
  const current = new Set(exportsOf(report));
  const lists = releases().map((commit) => readFileSync(join(RELEASED, commit, "exports.txt"), "utf8"));
  return [...new Set(lists.flatMap((list) => list.trim().split("\n")))].filter((name) => !current.has(name));
}
