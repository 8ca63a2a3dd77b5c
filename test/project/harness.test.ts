// The checks that guard everything else must themselves be able to fail.
import { describe, expect, it } from "vitest";
import { compile } from "../../scripts/refusals.js";
import { runnable } from "../../scripts/snippets.js";

describe("a quoted error", () => {
  const check = (quotation: string, line: string) =>
    compile("7.1", ".generated/harness", new Map([["a.ts", `\n// @ts-expect-error ${quotation}\n${line}\n`]]), {
      noEmit: true,
      types: [],
    });

  it("passes when the compiler says so", async () => {
    expect(await check("'string' is not … 'number'", 'export const n: number = "a";')).toEqual([]);
  });

  it("passes for any error in a released program, and fails for none", async () => {
    const released = (line: string) =>
      compile(
        "7.1",
        ".generated/harness",
        new Map([["a.ts", `// @ts-expect-error old words\n${line}\n`]]),
        { noEmit: true, types: [] },
        false,
      );
    expect(await released('export const n: number = "a";')).toEqual([]);
    expect(await released("export const n = 1;")).toEqual([expect.stringContaining("Unused")]);
  });

  it("fails for another error, for none, and with no quotation", async () => {
    expect(await check("is not assignable", "export const n: number = typo;")).toEqual([
      expect.stringContaining("typo"),
    ]);
    expect(await check("is not assignable", "export const n = 1;")).toEqual(["a.ts:3 compiles, but should not"]);
    expect(await check("", "typo;")).toEqual([expect.stringContaining("should quote")]);
  });
});

it("turns each shown result into a check, or refuses it", () => {
  expect(runnable("1 + 1; // => 2")).toBe('check.shows(1 + 1, "2");');
  expect(() => runnable("const two = 1 + 1; // => 2")).toThrow("must follow an expression");
});
