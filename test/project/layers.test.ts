// Holds the source to the table of layers in CONTRIBUTING.md.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";
import { filesIn } from "../../scripts/run.js";

const layers = Array.from(
  readFileSync("CONTRIBUTING.md", "utf8").matchAll(/^\| `([\w/-]+\/)` /gm),
  ([, name]) => name!,
);

/** The place in the table of a file's innermost folder there. The entries, such as `index.ts`, come last. */
function layerOf(path: string): number {
  const [folder] = layers.filter((name) => path.startsWith(`src/${name}`)).sort((a, b) => b.length - a.length);
  return folder === undefined ? Infinity : layers.indexOf(folder);
}

function laterImports(path: string, code: string): string[] {
  const imports = Array.from(
    code.matchAll(/^(?:import|export|\})[^"\n]* from "(\.[^"]+|kindred-ts[^"]*)"/gm),
    ([, to]) => to!,
  );
  return imports.filter((to) => !to.startsWith(".") || layerOf(posix.join(posix.dirname(path), to)) > layerOf(path));
}

it("refuses an import from a later layer or an entry, and takes one from an earlier", () => {
  const imports = ["../option.js", "../../index.js", "kindred-ts", "../../kind/kind.js", "./either.js"];
  const code = imports.map((to) => `import { a } from "${to}";`).join("\n");
  expect(laterImports("src/data/values/option.ts", code)).toEqual(imports.slice(0, 3));
});

it("finds each file in a layer, and importing only from that and earlier ones", () => {
  const files = filesIn("src", ".ts").filter((path) => posix.dirname(path) !== "src");
  expect(files.filter((path) => layerOf(path) === Infinity)).toEqual([]);
  expect(files.flatMap((path) => laterImports(path, readFileSync(path, "utf8")).map((to) => `${path}: ${to}`))).toEqual(
    [],
  );
});
