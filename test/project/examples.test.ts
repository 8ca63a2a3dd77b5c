import { readdirSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { run } from "../../scripts/run.js";

it.each(readdirSync("examples").filter((name) => name.endsWith(".ts")))("%s prints what it should", async (name) => {
  vi.stubEnv("SHOP_PORT", "8080");
  const { ok, output } = await run(process.execPath, ["--import", "tsx", `examples/${name}`]);
  await expect(output).toMatchFileSnapshot(`outputs/${name.replace(".ts", ".txt")}`);
  expect(ok).toBe(true);
});
