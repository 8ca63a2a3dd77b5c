import assert from "node:assert/strict";
import { exercises } from "../pages/contents.js";

const pageOf = ({ name }) => `/type-tests/exercises/${name}.html`;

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
    await page.waitForURL(pageOf(second));
    await page.locator('.status[data-state="bad"]').waitFor();

    await reader.visit("/type-tests/exercises/");
    await page.getByText(`1 of ${exercises.length} solved`).waitFor();
  });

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
