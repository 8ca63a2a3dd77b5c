import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { inspect } from "node:util";
import { describe, expect, it, vi } from "vitest";
import { linksIn, pages, runnable, snippets } from "../../scripts/snippets.js";

const squeeze = (text: string) => text.replaceAll(/\s+/g, " ").replaceAll("( ", "(").replaceAll(" )", ")").trim();

vi.stubGlobal("check", {
  shows(value: unknown, shown: string) {
    const multiline = typeof value === "string" && value.includes("\n");
    const text = multiline ? value : inspect(value, { depth: null, breakLength: Infinity, compact: 9 });
    expect(squeeze(text)).toBe(squeeze(shown));
  },
  async throws(action: () => Promise<unknown>, shown: string) {
    expect(squeeze(await action().then(() => "no error", String))).toBe(squeeze(shown));
  },
});

describe("code in the docs runs and gives what it shows", () => {
  mkdirSync(".generated/snippets", { recursive: true });
  it.each(snippets())("$name", async ({ name, code }) => {
    const path = resolve(".generated/snippets", name);
    writeFileSync(path, runnable(code));
    await expect(import(path)).resolves.toBeDefined();
  });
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
