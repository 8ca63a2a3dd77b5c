// What the tests do as a reader, in Chromium, on the built site.
import assert from "node:assert/strict";

/** The longest wait for any one thing. It is generous, for a slow machine. */
const patience = 120_000;

export const desktop = { viewport: { width: 1280, height: 800 } };
export const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** One reader's tab, with empty storage. */
export class Reader {
  /** The path of each request, from the root of the site, the workers' too. */
  requests = [];
  /** Uncaught errors, and requests that were missing or that left the site. */
  faults = [];
  /** The path that the site is served under. */
  base = "/";

  static async arrive(browser, { origin, base }, device) {
    const reader = new Reader();
    reader.base = base;
    const context = await browser.newContext({ ...device, baseURL: origin + base });
    context.setDefaultTimeout(patience);
    context.on("request", (request) => {
      const url = new URL(request.url());
      if (url.origin === origin && url.pathname.startsWith(base)) reader.requests.push(reader.pathOf(url.pathname));
      // A worker loads a program from a `blob:` URL of the site's own origin.
      else if (url.protocol === "blob:") reader.requests.push(url.pathname);
      else if (url.protocol !== "data:") reader.faults.push(`A request left the site: ${url}`);
    });
    context.on("response", (response) => response.status() >= 400 && reader.faults.push(`Missing: ${response.url()}`));
    context.on("weberror", (error) => reader.faults.push(error.error().message));
    reader.page = await context.newPage();
    return reader;
  }

  /** A URL's path from the root of the site: `/kindred-ts/docs/` gives `/docs/`. */
  pathOf(pathname) {
    return pathname.slice(this.base.length - 1);
  }

  /** `path` is from the root of the site, whatever its base. */
  async visit(path) {
    await this.page.goto(`.${path}`);
    // A button does nothing until Vue has taken the page over.
    await this.page.waitForFunction(() => document.querySelector("#app").__vue_app__);
  }

  async openEditor(path) {
    await this.visit(path);
    await this.page.locator(".editable .open").first().click();
    return this.verdict();
  }

  /** The status line, once the compiler has answered or was stopped. */
  status() {
    return this.page.locator('.status:is([data-state="good"], [data-state="bad"])').textContent();
  }

  /** The compiler's answer. A busy machine can reach the time limit with any program, so this allows more, twice. */
  async verdict() {
    for (let tries = 0; tries < 2 && (await this.status()) === "Not checked"; tries++)
      await this.press(/^Allow \d+ seconds$/);
    return this.status();
  }

  async write(code) {
    await this.page.locator(".cm-content").focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(code);
  }

  /** Replaces the editor's text, and gives the verdict on it. */
  async attempt(code) {
    await this.write(code);
    return this.verdict();
  }

  text(selector) {
    return this.page.locator(selector).first().innerText();
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).first().click();
  }

  /** What the program printed, and how it ended. */
  async run() {
    await this.press("Run");
    await this.page.locator(".ending", { hasNotText: "Running…" }).waitFor();
    return {
      lines: await this.page.locator(".output pre > div").allTextContents(),
      ending: await this.text(".ending"),
    };
  }

  /** Checks that an element is within the screen's width, and that the page does not scroll sideways. */
  async assertFits(selector) {
    const { width } = this.page.viewportSize();
    const box = await this.page.locator(selector).first().boundingBox();
    assert.ok(box.x >= 0 && box.x + box.width <= width + 1, `${selector} sticks out of ${this.page.url()}`);
    assert.equal(await this.page.evaluate(() => document.documentElement.scrollWidth), width, this.page.url());
  }
}
