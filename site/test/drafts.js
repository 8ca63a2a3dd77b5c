// No work is lost without a question.
import assert from "node:assert/strict";

const example = "/examples/plugin-host.html";

/**
 * Does something that makes the browser ask a question, and answers it. It gives the question's type and text.
 * @type {(page: import("playwright-core").Page, reply: "accept" | "dismiss", act: () => Promise<unknown>) => Promise<string>}
 */
export async function answering(page, reply, act) {
  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog[reply]();
    return `${dialog.type()}: ${dialog.message()}`;
  });
  return (await Promise.all([asked, act()]))[0];
}

/** @type {(it: Function) => Promise<void>} */
export async function draftTests(it) {
  await it("work survives a reload, and Reset asks first and can be undone", async (reader, page) => {
    await reader.openEditor(example);
    await reader.write("const mine = 1;");
    await page.reload();
    assert.match(await answering(page, "dismiss", () => reader.press("Reset")), /Discard your changes/);
    assert.equal(await reader.text(".cm-content"), "const mine = 1;");

    await answering(page, "accept", () => reader.press("Reset"));
    assert.match(await reader.text(".cm-content"), /from "kindred-ts"/);
    await page.keyboard.press("ControlOrMeta+z");
    await reader.press("Close");
    await reader.visit(example);
    await reader.press("Continue your work");
    assert.equal(await reader.text(".cm-content"), "const mine = 1;");
  });

  await it("a key pressed in a second tab adds to the first tab's work", async (reader, page) => {
    await reader.openEditor(example);
    const second = await page.context().newPage();
    await second.goto(page.url());
    await second.waitForFunction(() => document.querySelector("#app").__vue_app__);
    await second.locator(".editable .open").click();
    await second.locator(".cm-content").waitFor();

    await reader.write("const mine = 1;");
    await second.locator(".cm-content", { hasText: "const mine = 1;" }).press("ControlOrMeta+End");
    await second.keyboard.type(";");
    await page.locator(".cm-content", { hasText: "const mine = 1;;" }).waitFor();
    await page.reload();
    assert.equal(await reader.text(".cm-content"), "const mine = 1;;");
  });

  await it("work that the browser refuses to store outlasts Close, and leaving asks first", async (reader, page) => {
    await page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await reader.openEditor(example);
    await reader.write("const mine = 1;");
    assert.match(await reader.text(".editor .note:visible"), /refuses to store your work/);
    await reader.press("Close");
    await reader.press("Continue your work");
    assert.equal(await reader.text(".cm-content"), "const mine = 1;");
    assert.match(await answering(page, "dismiss", () => page.close({ runBeforeUnload: true })), /^beforeunload/);
  });
}
