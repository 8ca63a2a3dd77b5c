import assert from "node:assert/strict";
import { chapters, exercises } from "../pages/contents.js";
import { filesUnder, read } from "../paths.js";
import { phone } from "./browser.js";

const htmlOf = (file) => `/${file.replace(/\.(ts|md)$/, ".html")}`;
const chapter = htmlOf(chapters()[0]);

const kindsOfPage = [
  "/",
  "/docs/maps.html",
  "/type-tests/",
  chapter,
  "/type-tests/exercises/",
  htmlOf(exercises[0].path),
  "/examples/",
  "/examples/plugin-host.html",
  "/api/kindred-ts/",
  "/api/kindred-ts/declarations.html",
  "/api/kindred-ts/variables/Task.html",
  "/api/kindred-ts/interfaces/OptionCompanion.html",
];

export async function pageTests(it) {
  await it(
    "every kind of page fits a phone, and loads nothing of the editor",
    async (reader) => {
      for (const path of kindsOfPage) {
        await reader.visit(path);
        await reader.assertFits(".vp-doc");
        if (path === "/api/kindred-ts/") await reader.assertFits("td + td");
      }
      assert.deepEqual(
        reader.requests.filter((path) => /^\/(editor|data)\//.test(path)),
        [],
      );
    },
    phone,
  );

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

  await it("every link within the site leads to a page, and to a heading if it names one", () => {
    const pages = new Map(
      filesUnder("site/dist")
        .map((file) => [file.slice("site/dist".length), file])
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
    assert.ok(pages.has("/index.html"));
    assert.deepEqual(dead, []);
  });

  await it("the search finds a method by its name", async (reader, page) => {
    await reader.visit("/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("fromNullable");
    await page.locator('.result[href*="/OptionCompanion."]').waitFor();
  });

  await it("the sidebar lists every page of the manual", async (reader, page) => {
    await reader.visit("/");
    const links = await page.locator(".VPSidebar a").evaluateAll((all) => all.map((link) => link.pathname));
    const pages = filesUnder("docs").filter((file) => file.endsWith(".md"));
    assert.deepEqual(
      pages.map(htmlOf).filter((path) => !links.includes(path)),
      [],
    );
  });

  await it("the reference sets the types for declarations apart", async (reader, page) => {
    async function listed(path) {
      await reader.visit(path);
      const names = await page.locator("td:first-child a").allTextContents();
      return ["MapK", "Apply", "OptionK", "SavedKey", "OptionCompanion", "OptionValue", "Skolem", "Why"].filter(
        (name) => names.includes(name),
      );
    }
    assert.deepEqual(await listed("/api/kindred-ts/"), ["MapK", "Apply", "OptionK", "SavedKey"]);
    assert.deepEqual(await listed("/api/kindred-ts/declarations.html"), [
      "OptionCompanion",
      "OptionValue",
      "Skolem",
      "Why",
    ]);

    await reader.visit("/api/kindred-ts/variables/Option.html");
    await page.getByRole("link", { name: "fromNullable" }).click();
    await page.waitForURL(/OptionCompanion.html#fromnullable$/);

    await reader.visit("/api/kindred-ts/variables/Task.html");
    await page.getByRole("link", { name: "the type Task" }).click();
    await page.getByRole("link", { name: "the value Task" }).waitFor();

    await reader.visit("/api/kindred-ts/functions/savedKey.html");
    assert.ok((await page.locator("pre", { hasText: "function savedKey" }).count()) > 1);
    assert.equal(await page.locator(".vp-doc h3", { hasText: "Example" }).count(), 1);
  });
}
