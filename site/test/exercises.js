import assert from "node:assert/strict";
import { exercises } from "../pages/contents.js";
import { phone } from "./browser.js";
import { answering } from "./drafts.js";

const pageOf = ({ name }) => `/type-tests/exercises/${name}.html`;

const numbered = (number) => exercises.find(({ name }) => name.startsWith(number));

/** @type {(it: Function) => Promise<void>} */
export async function exerciseTests(it) {
  const [first, second] = exercises;

  await it("an exercise is solved by its solution, and not with `any` or a cast", async (reader, page) => {
    assert.match(await reader.openEditor(pageOf(first)), /error/);
    for (const [shortcut, message] of [
      ["let loose: any;", /Solve it without any/],
      ["const forced = 1 as unknown;", /Solve it without a cast/],
    ]) {
      assert.equal(
        await reader.attempt(first.solution.replace(first.answer, () => `${first.answer}\n${shortcut}`)),
        "1 error",
      );
      assert.match(await reader.text(".problems"), message);
    }
    assert.equal(await reader.attempt(first.solution), "Solved");

    await page.locator(".onward a").click();
    await page.waitForURL(`**${pageOf(second)}`);
    await page.locator('.status[data-state="bad"]').waitFor();

    await reader.visit("/type-tests/exercises/");
    await page.getByText(`1 of ${exercises.length} solved`).waitFor();
  });

  await it("an answer that compiles is solved only if its checks pass when they run", async (reader, page) => {
    const exercise = numbered("04-2");
    const withBody = (body) =>
      exercise.solution.replace(exercise.answer, `const last: FunctionK<ArrayK, OptionK> = (items) => { ${body} };`);
    await reader.openEditor(pageOf(exercise));

    assert.equal(await reader.attempt(withBody("return Option.none;")), "2 errors");
    assert.match(await reader.text(".problems"), /Line \d+\s+Expected Some\(3\), but got None\./);
    assert.equal(await reader.attempt(withBody("for (;;);")), "1 error");
    assert.match(await reader.text(".problems"), /The checks were stopped after \d+ seconds/);

    const right = "const [found = Option.none] = items.slice(-1).map((x) => Option.some(x)); return found;";
    assert.equal(await reader.attempt(withBody(`/* No @ts-ignore. */ ${right}`)), "Solved");

    await page.context().route("**/editor/run.js", (route) => route.abort());
    await reader.write(withBody(right));
    assert.equal(await reader.status(), "Not checked");
    assert.equal(await page.locator(".onward").count(), 0);
    await page.context().unrouteAll();
    await reader.press("Try again");
    assert.equal(await reader.verdict(), "Solved");
  });

  await it("a solved exercise shows its answer after a reload, and is unsolved once that breaks", async (reader, page) => {
    await reader.openEditor(pageOf(first));
    await page.keyboard.insertText('undefined | this["arg"]');
    assert.equal(await reader.verdict(), "Solved");
    await reader.press("Close");
    await page.reload();
    await page.locator(".onward").waitFor();
    assert.match(await reader.text(".editable pre"), /type: undefined \| this\["arg"\];/);

    await reader.press("Edit your answer");
    await reader.attempt(first.start);
    await reader.press("Close");
    assert.equal(await page.locator(".onward").count(), 0);
  });

  await it("the course's page shows the progress and continues from it, and clears it if asked", async (reader, page) => {
    await reader.openEditor(pageOf(first));
    await reader.attempt(first.solution);
    await reader.press("Close");
    await reader.visit("/type-tests/");
    await page.getByRole("link", { name: `Continue: ${second.title}` }).click();
    await page.waitForURL(`**${pageOf(second)}`);
    await page.goBack();

    await answering(page, "dismiss", () => reader.press("Clear progress"));
    assert.match(await reader.text(".progress"), new RegExp(`^\\s*1 of ${exercises.length} solved`));
    await answering(page, "accept", () => reader.press("Clear progress"));
    await page.getByRole("link", { name: `Start: ${first.title}` }).click();
    await page.getByRole("button", { name: "Solve it here" }).waitFor();
    assert.match(await reader.text(".editable pre"), /TODO/);
  });

  await it(
    "on a phone the verdict is in view, above the keyboard too",
    async (reader, page) => {
      async function assertAbove(limit) {
        const { y, height } = await page.locator(".status").boundingBox();
        assert.ok(y > 0 && y + height <= limit, `The verdict is at ${y}, and must be above ${limit}.`);
      }
      await reader.openEditor(pageOf(numbered("10-3")));
      await assertAbove(phone.viewport.height);

      // Chromium shows no keyboard here, so this reports the smaller view that one would leave.
      await page.evaluate(() => {
        document.querySelector(".editor").scrollIntoView();
        Object.defineProperty(visualViewport, "height", { value: 300 });
        visualViewport.dispatchEvent(new Event("resize"));
      });
      await assertAbove(300);
    },
    phone,
  );

  await it("typing replaces an exercise's first TODO, and a wrong answer shows both types", async (reader, page) => {
    await reader.openEditor(pageOf(first));
    await page.keyboard.type('this["arg"]');
    assert.equal(await reader.verdict(), "2 errors");
    assert.match(await reader.text(".problems"), /Expected the type 'number \| undefined', but found 'number'/);
    await page.keyboard.type(" | undefined");
    assert.equal(await reader.verdict(), "Solved");
  });

  await it("a long error shows its first line, in a chapter and in the editor, and unfolds", async (reader, page) => {
    async function assertFolded(error) {
      assert.match(
        await error.innerText(),
        /Type 'Apply<F, \w+>' is not assignable to type '.*'\.\s+The whole error\s*$/,
      );
      await error.getByText("The whole error").click();
      assert.match(await error.innerText(), /"~ceiling"/);
    }
    await reader.visit("/type-tests/03-variance.html");
    await assertFolded(page.locator(".refusal", { hasText: "Type 'Apply<F, Cat>'" }));
    await reader.openEditor(pageOf({ name: "03-4-bound" }));
    await assertFolded(page.locator(".problems li").first());
  });

  await it("a hint and a solution stay hidden until they are asked for", async (reader, page) => {
    await reader.visit(pageOf(first));
    const [hint, solution] = [page.locator("details p").first(), page.locator("details pre").last()];
    assert.deepEqual([await hint.isVisible(), await solution.isVisible()], [false, false]);
    await page.getByText("Show a hint").click();
    assert.deepEqual([await hint.isVisible(), await solution.isVisible()], [true, false]);
    await page.getByText("Show the solution").click();
    assert.equal((await solution.innerText()).trim(), first.answer);
  });
}
