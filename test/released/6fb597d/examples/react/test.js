// `npm run test:react`: the example in real Chromium.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { inChromium } from "../../scripts/chromium.js";

const entry = fileURLToPath(new URL("app.tsx", import.meta.url));
const [{ text }] = buildSync({
  entryPoints: [entry],
  bundle: true,
  tsconfigRaw: { compilerOptions: { jsx: "react-jsx" } },
  alias: { "kindred-ts": fileURLToPath(new URL("../../dist/index.js", import.meta.url)) },
  write: false,
  define: { "process.env.NODE_ENV": '"production"' },
}).outputFiles;

const steps = [
  [undefined, "0 after 1 renders, Ada after 1 renders"],
  ["Add one", "1 after 2 renders, Ada after 1 renders"],
  ["Add three", "4 after 3 renders, Ada after 1 renders"],
  ["Rename", "4 after 3 renders, Grace after 2 renders"],
  ["Rename", "4 after 3 renders, Grace after 2 renders"],
];

await inChromium(chromium, async (page) => {
  await page.addScriptTag({ content: text });
  await page.waitForSelector("output[data-renders]");
  for (const [button, expected] of steps) {
    if (button) await page.getByText(button).click();
    const shown = await page.$$eval("output", (all) =>
      all.map((each) => `${each.textContent} after ${each.dataset.renders} renders`),
    );
    assert.equal(shown.join(", "), expected);
  }
});
console.log(`${steps.length} passed, 0 failed`);
