// The course can be read from front to back: a reader meets each of the library's names in the text before the code.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readExercises } from "../../scripts/learn-files.js";

const PROSE = /^ *\/\*\n[^]*?\*\/|^ *(?:describe|it)\(".*/gm;
const IMPORT = /^import (?:type )?{([^}]*)} from "kindred-ts";/gm;

const importsOf = (text: string) =>
  [...text.matchAll(IMPORT)].flatMap((match) => match[1]!.replaceAll(/\btype |\w+ as /g, "").match(/\w+/g) ?? []);

/** The words that Markdown sets as code, outside the notes on Scala: for "call `key<T>`", `key` and `T`. */
function namedIn(markdown: string): string[] {
  const spans = markdown.replaceAll(/^ *>.*/gm, "").match(/`[^`]+`/g) ?? [];
  return spans.flatMap((span) => span.match(/\w+/g) ?? []);
}

/** The imported names that some section's code uses before any text, up to the end of that section, has named them. */
function untaught(chapter: string, taught: Set<string>): string[] {
  const imported = new Set(importsOf(chapter));
  return chapter.split(/^(?= *(?:describe|it)\(")/m).flatMap((section) => {
    for (const name of (section.match(PROSE) ?? []).flatMap(namedIn)) taught.add(name);
    const code = section
      .replaceAll(PROSE, "")
      .replaceAll(IMPORT, "")
      .replaceAll(/\/\/.*|".*?"/g, "");
    return [...new Set(code.match(/(?<![.\w])\w+/g))].filter((name) => imported.has(name) && !taught.has(name));
  });
}

const files = readdirSync("type-tests").filter((file) => /^\d\d-/.test(file));
const exercises = readExercises();
const taughtSoFar = new Set<string>();
const chapters = files.toSorted().map((file) => {
  const early = untaught(readFileSync(`type-tests/${file}`, "utf8"), taughtSoFar);
  return { file, early, taught: new Set(taughtSoFar) };
});

describe.each(chapters)("$file", ({ file, early, taught }) => {
  it("names each import in its text before using it", () => {
    expect(early).toEqual([]);
  });

  it("has exercises that import only what has been taught", () => {
    const own = exercises.filter(({ chapter }) => chapter === parseInt(file));
    expect(own.flatMap(({ solution }) => importsOf(solution)).filter((name) => !taught.has(name))).toEqual([]);
  });

  it("is in the table of contents", () => {
    expect(readFileSync("type-tests/README.md", "utf8")).toContain(`](${file})`);
  });
});

it("notices a name that is explained only after its first use", () => {
  const chapter = `import { key, MapK } from "kindred-ts";
it("\`MapK\` is a map", () => {
  MapK.of([key("port"), 80]);
});
it("\`key\` makes a key", () => {
  key("host");
});`;
  expect(untaught(chapter, new Set())).toEqual(["key"]);
});
