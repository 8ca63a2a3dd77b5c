import { chromium } from "playwright-core";
import { inChromium } from "../scripts/chromium.js";
import { serving } from "./server.js";

async function runInPage(page, address, bundle) {
  const [lines, errors] = [[], []];
  page.on("console", (message) => lines.push(message.text()));
  page.on("pageerror", (error) => errors.push(error));
  // A test that never yields cannot time itself out. Closing its browser context ends it.
  const timer = setTimeout(() => void page.context().close(), 280_000);
  try {
    await page.goto(address);
    await page.evaluate((url) => import(url).then(() => undefined), address + bundle);
    // Chromium reports an unhandled rejection in a later task, which must still count against this file.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)));
  } catch (error) {
    errors.push(error);
  } finally {
    clearTimeout(timer);
    page.removeAllListeners();
  }
  return { ok: errors.length === 0, output: [...lines, ...errors.map(String)].join("\n") };
}

/** Chromium, as a runtime. Each bundle runs in a freshly loaded page. */
export const browser = {
  name: "chromium",
  run: (bundles) =>
    serving((address) =>
      inChromium(chromium, async (page) => {
        const version = page.context().browser().version();
        const runs = [];
        for (const bundle of bundles) runs.push(await runInPage(page, address, bundle));
        return { version, runs };
      }),
    ),
};
