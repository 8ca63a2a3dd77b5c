// Guards the release: every program that compiled against it must still compile, and every export must still exist.
import { readFileSync } from "node:fs";
import { normalize } from "node:path";
import type { Sources } from "./refusals.js";
import { filesIn } from "./run.js";

const HOME = "test/released";

/** Lines that the release refused and that are now sound to accept, as `file:line` of the directive, with the reason. */
const NOW_ALLOWED: Readonly<Record<string, string>> = {};

/** Lines that the release accepted though they got a value of the wrong type, as `file:line`, with that value. */
const NOW_REFUSED: Readonly<Record<string, string>> = {
  "docs/docs-holes-md-9.ts:24": "a string under a number's key, written through a narrowed wildcard",
};

/** The released programs, without the directives of the lines that are now allowed, or the lines now refused. */
export function releasedPrograms(): Sources {
  return new Map(
    filesIn(HOME, ".ts").map((path) => {
      const name = normalize(path)
        .slice(HOME.length + 1)
        .replaceAll("\\", "/");
      const lines = readFileSync(path, "utf8").split("\n");
      const isDropped = (place: string): boolean => place in NOW_ALLOWED || place in NOW_REFUSED;
      return [name, lines.map((line, at) => (isDropped(`${name}:${at + 1}`) ? "" : line)).join("\n")];
    }),
  );
}

/** The exports that an API report lists, such as `"kindred-ts/laws: checkLaws"`. */
function exportsOf(report: string): string[] {
  return Array.from(report.matchAll(/^\/\/ Exports of (\S+)\n((?:.+\n)+)/gm)).flatMap(([, entry, names]) =>
    names!
      .trim()
      .split("\n")
      .map((name) => `${entry}: ${name}`),
  );
}

/** The exports of the release that `report` no longer has. */
export function lostExports(report: string): string[] {
  const current = new Set(exportsOf(report));
  return exportsOf(readFileSync(`${HOME}/api-report.txt`, "utf8")).filter((name) => !current.has(name));
}
