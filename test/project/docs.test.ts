import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { linksIn, pages, snippets } from "../../scripts/snippets.js";
import { runShown } from "./shown.js";

it.each(snippets())("$name runs, and gives what it shows", async ({ name, code }) => {
  await expect(runShown(name, code)).resolves.toBeDefined();
});

describe.each(pages())("%s", (page) => {
  const text = readFileSync(page, "utf8");

  it("links only to files that exist", () => {
    expect(linksIn(text).filter((link) => !existsSync(resolve(dirname(page), link)))).toEqual([]);
  });

  it("names only scripts that exist", () => {
    const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
    const named = Array.from(text.matchAll(/npm run ([\w:-]+)/g), (match) => match[1]!);
    expect(named.filter((name) => !(name in scripts))).toEqual([]);
  });
});

it("quotes each framework's code from the React example, where it is tested", () => {
  const example = ["view", "frameworks"].map((name) => readFileSync(`examples/react/${name}.tsx`, "utf8")).join();
  const quoted = Array.from(readFileSync("docs/state.md", "utf8").matchAll(/```tsx\n([^]*?)```/g), ([, code]) => code!);
  expect(quoted.map((code) => example.includes(code))).toEqual([true, true]);
});
