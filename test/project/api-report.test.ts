import { readFileSync } from "node:fs";
import * as main from "kindred-ts";
import * as laws from "kindred-ts/laws";
import { expect, it } from "vitest";
import { VERSION } from "../../src/support/version.js";
import { apiReport } from "../../scripts/api-report.js";
import { lostExports } from "../../scripts/released.js";

const report = apiReport();

// Every line of the report is a promise. After an intended change, `npx vitest run api-report -u` rewrites it.
it("matches the built package", async () => {
  await expect(report).toMatchFileSnapshot("../../api-report.txt");
});

it("has every export of the release, and would notice a lost one", () => {
  expect(lostExports(report)).toEqual([]);
  expect(lostExports(report.replace("\ncheckLaws\n", "\n"))).toEqual(["kindred-ts/laws: checkLaws"]);
});

it("still exports as a value what the release did", () => {
  const values = JSON.parse(readFileSync("test/released/values.json", "utf8"));
  expect(Object.keys(main)).toEqual(expect.arrayContaining(values["kindred-ts"]));
  expect(Object.keys(laws)).toEqual(expect.arrayContaining(values["kindred-ts/laws"]));
});

it("has the version of package.json in its source", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});
