import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { run } from "../../scripts/run.js";

it.each(readdirSync("examples").filter((name) => name.endsWith(".ts")))("%s prints what it should", async (name) => {
  const { ok, output } = await run(process.execPath, ["--import", "tsx", `examples/${name}`]);
  await expect(output).toMatchFileSnapshot(`outputs/${name.replace(".ts", ".txt")}`);
  expect(ok).toBe(true);
});
