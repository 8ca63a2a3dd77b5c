import assert from "node:assert/strict";
import { chapters, exercises } from "../pages/contents.js";
import { filesUnder, read } from "../paths.js";
import { phone } from "./browser.js";

const htmlOf = (file) => `/${file.replace(/\.(ts|md)$/, ".html")}`;
const chapter = htmlOf(chapters()[0]);

const kindsOfPage = [
  "/",
  "/docs/start.html",
  "/docs/maps.html",
  "/docs/errors.html",
  "/docs/performance.html",
  "/type-tests/",
  chapter,
  "/type-tests/exercises/",
  htmlOf(exercises[0].path),
  "/examples/",
  "/examples/plugin-host.html",
  "/api/",
  "/api/inferred.html",
  "/api/Task.html",
  "/api/functions/traversableWithIndexLaws.html",
];

export async function pageTests(it) {
  await it(
    "every kind of page fits a phone, and loads nothing of the editor",
    async (reader) => {
      for (const path of kindsOfPage) {
        await reader.visit(path);
        await reader.assertFits(".vp-doc");
        if (path === "/api/") await reader.assertFits("td + td");
      }
      assert.deepEqual(
        reader.requests.filter((path) => /^\/(editor|data)\//.test(path)),
        [],
      );
    },
    phone,
  );

  await it("the sidebar is whole at each width of a desktop", async (reader, page) => {
    await reader.visit("/api/");
    for (const width of [1000, 1280, 1440, 1536, 1920]) {
      await page.setViewportSize({ width, height: 800 });
      const [frame, links] = await Promise.all(
        [".VPSidebar", ".VPSidebar .group"].map((each) => page.locator(each).first().boundingBox()),
      );
      assert.ok(links.x + links.width <= frame.x + frame.width, `The sidebar is cut short at ${width} pixels.`);
    }
  });

  await it("a chapter is prose and short code, with hovers and real errors", async (reader, page) => {
    await reader.visit(chapter);
    const pieces = await page.locator(".lesson pre").allTextContents();
    assert.ok(pieces.length > 5);
    assert.doesNotMatch(pieces.join("\n"), /^\s*(import |describe\(|it\(|\/\*\s)|@ts-expect-error/m);
    assert.ok((await page.locator(".vp-doc h3").count()) > 3);
    assert.match(await reader.text(".refusal"), /Type 'F' is not generic/);

    await page
      .locator("[data-hover]", { hasText: /^Apply$/ })
      .first()
      .hover();
    assert.match(await reader.text(".hover-popup .hover-card"), /^Applies the kind[^]*type Apply<F extends Kind/);

    const piece = page.locator(".lesson", { has: page.locator(".refusal") }).first();
    await piece.locator(".open").click();
    assert.equal(await reader.verdict(), "1 error");
    assert.match(await reader.text(".problems"), /Type 'F' is not generic/);
  });

  await it("every link within the site leads to a page, and to a heading if it names one", ({ base }) => {
    const pages = new Map(
      filesUnder("site/dist")
        .map((file) => [base + file.slice("site/dist/".length), file])
        .map(([path, file]) => [path, path.endsWith(".html") ? read(file) : ""]),
    );
    const dead = [...pages].flatMap(([path, html]) =>
      Array.from(html.matchAll(/<a [^>]*?href="(?!\w+:)([^"]+)"/g), ([, href]) => new URL(href, `file://${path}`))
        .filter(({ pathname, hash }) => {
          const target = pages.get(decodeURI(pathname).replace(/\/$/, "/index.html"));
          return target === undefined || (hash !== "" && !target.includes(` id="${decodeURI(hash.slice(1))}"`));
        })
        .map(({ pathname, hash }) => `${path} links to ${pathname}${hash}`),
    );
    assert.ok(pages.has(`${base}index.html`));
    assert.deepEqual(dead, []);
  });

  await it("the sidebar lists every page of the manual", async (reader, page) => {
    await reader.visit("/");
    const links = await page.locator(".VPSidebar a").evaluateAll((all) => all.map((link) => link.pathname));
    const pages = filesUnder("docs").filter((file) => file.endsWith(".md"));
    assert.deepEqual(
      pages.map(htmlOf).filter((path) => !links.some((link) => reader.pathOf(link) === path)),
      [],
    );
  });
}
