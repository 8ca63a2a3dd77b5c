// `npm run test:site`: the built site, served on loopback under the path that it was built for, in real Chromium.
import assert from "node:assert/strict";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { inChromium } from "../../scripts/chromium.js";
import { serve } from "../serve.js";
import { desktop, Reader } from "./browser.js";
import { editorTests } from "./editor.js";
import { exerciseTests } from "./exercises.js";
import { pageTests } from "./pages.js";
import { programTests } from "./programs.js";
import { publishingTests } from "./publishing.js";
import { referenceTests } from "./reference.js";
import { searchTests } from "./search.js";

const { origin, base, close } = await serve(0);

await inChromium(chromium, async (blank) => {
  /** Every test also fails on an uncaught error, a missing file, or a request to any other host. */
  const it = (claim, proof, device = desktop) =>
    test(claim, async () => {
      const reader = await Reader.arrive(blank.context().browser(), { origin, base }, device);
      try {
        await proof(reader, reader.page);
        assert.deepEqual(reader.faults, []);
      } finally {
        await reader.page.context().close();
      }
    });
  const suites = [pageTests, publishingTests, referenceTests, searchTests, editorTests, exerciseTests, programTests];
  for (const tests of suites) await tests(it);
}).finally(close);
