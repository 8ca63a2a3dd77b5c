// Runs the code of the docs, and compares its results with those that it shows.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { inspect } from "node:util";
import { expect, vi } from "vitest";
import { runnable } from "../../scripts/snippets.js";

const squeeze = (text: string) => text.replaceAll(/\s+/g, " ").replaceAll("( ", "(").replaceAll(" )", ")").trim();

const check = {
  shows(value: unknown, shown: string) {
    const multiline = typeof value === "string" && value.includes("\n");
    const text = multiline ? value : inspect(value, { depth: null, breakLength: Infinity, compact: 9 });
    expect(squeeze(text)).toBe(squeeze(shown));
  },
  async throws(action: () => Promise<unknown>, shown: string) {
    expect(squeeze(await action().then(() => "no error", String))).toBe(squeeze(shown));
  },
};

/** Rejects where the code throws, or gives another result than it shows. */
export function runShown(name: string, code: string): Promise<unknown> {
  vi.stubGlobal("check", check);
  const path = resolve(".generated/snippets", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, runnable(code));
  return import(path);
}
