import assert from "node:assert/strict";
import { entries } from "../entries.js";
import { sourceOf } from "../pages/api/exports.js";
import { exampleOf, manualOf } from "../pages/api/guides.js";
import { membersOf } from "../pages/api/members.js";
import { things } from "../pages/api/things.js";
import { exists } from "../paths.js";

/** Each line names the file to mend. */
const lacking = (listed, has) => listed.filter((thing) => !has(thing)).map(({ source, name }) => `${source}: ${name}`);

export async function referenceTests(it) {
  await it("every export and every member has a summary", () => {
    const members = things
      .flatMap(membersOf)
      .map(({ title, comment, declarations }) => ({ ...comment, name: title, source: sourceOf(declarations[0]) }));
    assert.deepEqual([...new Set(lacking([...things, ...members], ({ summary }) => summary))], []);
  });

  await it("every export has a category and a link to the manual, and an example unless it is inferred", () => {
    assert.deepEqual(
      lacking(things, ({ category }) => category),
      [],
    );
    assert.deepEqual(
      lacking(things, (thing) => thing.homes.every(exists) && manualOf(thing).length > 0),
      [],
    );
    assert.deepEqual(
      lacking(things, (thing) => thing.isInferred || exampleOf(thing)),
      [],
    );
  });

  await it("every value of every entry is listed once", async (reader, page) => {
    await reader.visit("/api/");
    const listed = await page.locator("td:first-child a").allTextContents();
    for (const { built } of entries) {
      const names = Object.keys(await import(`../../${built}`));
      assert.deepEqual(
        names.filter((name) => listed.filter((each) => each === name).length !== 1),
        [],
      );
    }
  });

  await it("the lists go by the tags in the source", async (reader, page) => {
    /** The heading that each name is listed under, or `null`. */
    const headingsOf = (names) =>
      page.evaluate((wanted) => {
        const found = new Map();
        let heading;
        for (const { tagName, id, textContent } of document.querySelectorAll(".vp-doc :is(h2, td:first-child a)"))
          if (tagName === "H2") heading = id;
          else found.set(textContent, heading);
        return wanted.map((name) => found.get(name) ?? null);
      }, names);
    // `mapKEq` is in `src/data`, whose index gives it another category than the folder's.
    const names = ["Task", "mapKEq", "Option", "OptionCompanion", "Skolem"];
    await reader.visit("/api/");
    assert.deepEqual(await headingsOf(names), ["tasks", "typed-maps", "data-types", null, null]);
    await reader.visit("/api/inferred.html");
    assert.deepEqual(await headingsOf(names), [null, null, null, null, "tokens-and-rules"]);
  });

  await it("a type, its value and its kind share a page, with members, an example and the manual", async (reader, page) => {
    await reader.visit("/api/Task.html");
    for (const id of ["taskrace", "retry", "taskk", "taskcompanion"]) await page.locator(`h3#${id}`).waitFor();
    assert.match(await reader.text("#example + div"), /Task\.from\(/);
    assert.match(await reader.text("#taskrace + p"), /^Runs the tasks at once/);
    assert.match(await reader.text("#retry + p + div"), /retry\(policy: RetryPolicy\): Task<A>/);
    await page.locator("p", { hasText: "Read more:" }).getByRole("link").first().click();
    await page.waitForURL(/docs\/tasks\.html$/);

    await reader.visit("/api/Monad.html");
    await page.locator("p", { hasText: "From Functor:" }).getByRole("link", { name: "map" }).click();
    await page.waitForURL(/api\/Functor\.html#map$/);

    await reader.visit("/api/Option.html");
    assert.match(await reader.text("#optioneq + p + div"), /Eq<Option<A>>/);
  });
}
