import assert from "node:assert/strict";
import { exec } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { baseFrom } from "../base.js";
import { entries } from "../entries.js";
import { phone } from "./browser.js";

/** The colour of the left edge of an element, as it is on the screen: 0 is black, and 255 white. */
async function brightnessOf(page, element) {
  const picture = (await element.screenshot()).toString("base64");
  return page.evaluate(async (data) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return canvas.getImageData(2, image.height >> 1, 1, 1).data[1];
  }, picture);
}

export async function publishingTests(it) {
  await it("the base may be written with or without its slashes, and must be a path", () => {
    assert.deepEqual([undefined, "/", "docs", "/a/b", "/a/"].map(baseFrom), ["/", "/", "/docs/", "/a/b/", "/a/"]);
    for (const wrong of ["https://example.org/a/", "./", "/a/../b"]) assert.throws(() => baseFrom(wrong), /SITE_BASE/);
  });

  await it("the site has its styles and its navigation under its base", async (reader, page) => {
    await reader.visit("/");
    assert.equal(await page.locator(".VPNav").evaluate((nav) => getComputedStyle(nav).position), "fixed");
    const count = await page.locator(".VPNavBarMenuLink").count();
    assert.ok(count > 0);
    for (let at = 0; at < count; at++) {
      const link = page.locator(".VPNavBarMenuLink").nth(at);
      const address = await link.evaluate(({ href }) => href);
      await link.click();
      await page.waitForURL(address);
      assert.ok((await page.reload()).ok(), address);
    }
  });

  await it("the command that a visitor copies installs the library from the site", async (reader, page) => {
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await reader.visit("/docs/start.html");
    await page.locator(".install .copy").click();
    await page.locator(".install .copied").waitFor();
    const [command, address] = /^npm install (\S+)/m.exec(await page.evaluate(() => navigator.clipboard.readText()));
    assert.ok(address.startsWith(new URL(reader.base, page.url()).href), address);

    const cwd = await mkdtemp(join(tmpdir(), "visitor-"));
    const run = (line) => promisify(exec)(line, { cwd });
    try {
      await writeFile(join(cwd, "package.json"), "{}");
      await run(`${command} --prefix . --cache cache --noproxy 127.0.0.1 --no-audit --no-fund --no-update-notifier`);
      const program = `import { key, MapK } from "${entries[0].specifier}"; console.log(MapK.of([key("port"), 80]));`;
      await writeFile(join(cwd, "main.mjs"), program);
      assert.equal((await run("node main.mjs")).stdout.trim(), "MapK(port -> 80)");
    } finally {
      await rm(cwd, { recursive: true });
    }
  });

  await it(
    "each diagram of the hierarchy is drawn, and fits a phone at its full size",
    async (reader, page) => {
      await reader.visit("/docs/instances.html");
      await page.locator(".vp-doc pre", { hasText: "graph TD" }).first().waitFor({ state: "detached" });
      const diagrams = await page.locator(".diagram").evaluateAll((all) =>
        all.map((each) => ({
          names: Array.from(each.querySelectorAll(".node"), ({ textContent }) => textContent),
          isWhole: each.scrollWidth <= each.clientWidth,
          scale: each.querySelector("svg").getScreenCTM().a,
        })),
      );
      assert.deepEqual(
        diagrams.filter(({ isWhole, scale }) => !isWhole || scale < 0.99),
        [],
      );
      assert.deepEqual(diagrams.at(-1).names.toSorted(), ["Arrow", "Category", "Profunctor"]);
      assert.doesNotMatch(await reader.text("#the-hierarchy + p"), /Category|Profunctor/);
    },
    phone,
  );

  await it(
    "a wide table keeps its first column in view, and room beside it",
    async (reader, page) => {
      await reader.visit("/docs/performance.html");
      const scrolled = await page.locator(".vp-doc table").evaluateAll((all) =>
        all
          .filter((table) => table.scrollWidth > table.clientWidth)
          .map((table) => {
            table.scrollLeft = table.scrollWidth;
            const [whole, first] = [table, table.querySelector("td")].map((each) => each.getBoundingClientRect());
            return { shift: Math.abs(first.left - whole.left), share: first.width / whole.width };
          }),
      );
      assert.ok(scrolled.length > 0);
      assert.deepEqual(
        scrolled.filter(({ shift, share }) => shift > 1 || share > 0.55),
        [],
      );
    },
    phone,
  );

  await it(
    "a chart has a labelled axis, can be read on a phone, and follows the site's colours",
    async (reader, page) => {
      await reader.visit("/docs/performance.html");
      const charts = await page.locator(".vp-doc img").all();
      assert.ok(charts.length > 0);
      for (const chart of charts) {
        const svg = await chart.evaluate(async ({ src }) => (await fetch(src)).text());
        assert.match(svg, />1\/4×<[^]*>4×<[^]*log scale/);
        const scale = (await chart.boundingBox()).width / Number(/viewBox=.0 0 (\d+)/.exec(svg)[1]);
        const sizes = Array.from(svg.matchAll(/font-size=.(\d+)/g), ([, size]) => size * scale);
        assert.ok(Math.min(...sizes) >= 10, `Its smallest text is ${Math.min(...sizes)} pixels high.`);
        assert.ok((await brightnessOf(page, chart)) > 200);
      }
      // The reader chooses the dark scheme on the site, while the device's stays light.
      await page.getByRole("button", { name: "mobile navigation" }).click();
      await page.locator(".VPNavScreen .VPSwitchAppearance").click();
      await reader.visit("/docs/performance.html");
      for (const chart of charts) assert.ok((await brightnessOf(page, chart)) < 60);
    },
    phone,
  );
}
