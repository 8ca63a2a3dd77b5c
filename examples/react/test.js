// `npm run test:react`: the notes app in two tabs of Chromium, and `select` in three frameworks.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { inChromium } from "../../scripts/chromium.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const bundle = (entry, options) =>
  buildSync({
    entryPoints: [here(entry)],
    bundle: true,
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx" } },
    alias: { "kindred-ts": here("../../dist/index.js") },
    write: false,
    define: { "process.env.NODE_ENV": '"production"' },
    ...options,
  }).outputFiles[0].text;

execFileSync(process.execPath, { input: bundle("frameworks.tsx", { platform: "node" }), stdio: "pipe" });

const script = bundle("app.tsx", { format: "esm" });
const server = createServer(({ url }, response) => {
  response.setHeader("content-type", url === "/app.js" ? "text/javascript" : "text/html");
  response.end(url === "/app.js" ? script : '<body><script type="module" src="/app.js"></script>');
}).listen(0, "127.0.0.1");
await once(server, "listening");

const errors = [];
let passed = 1;

await inChromium(chromium, async (blank) => {
  const context = await blank.context().browser().newContext();
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) {
    tab.on("pageerror", (error) => errors.push(error)).on("console", (line) => errors.push(line.text()));
    await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  }
  const [one, two] = tabs;
  const press = (tab, name) => tab.getByRole("button", { name }).first().click();

  async function bothShow(notes, summary) {
    for (const tab of tabs) {
      await tab.getByText(summary, { exact: true }).waitFor();
      const shown = await tab.$$eval("textarea", (all) => all.map((each) => each.value));
      assert.deepEqual(shown.sort(), notes);
    }
    passed++;
  }

  await press(one, "Add");
  await one.getByLabel("Note").fill("Dear Ada");
  await bothShow(["Dear Ada"], "1 notes, 2 words");
  await press(two, "Add");
  await two.getByLabel("Note").last().fill("Milk");
  await bothShow(["Dear Ada", "Milk"], "2 notes, 3 words");

  // Each tab undoes only its own edits.
  await press(one, "Undo");
  await bothShow(["", "Milk"], "2 notes, 1 words");
  await press(one, "Redo");
  await bothShow(["Dear Ada", "Milk"], "2 notes, 3 words");
  await press(two, "Delete");
  await bothShow(["Milk"], "1 notes, 1 words");
  await press(two, "Undo");
  await bothShow(["Dear Ada", "Milk"], "2 notes, 3 words");

  for (const tab of tabs) await tab.reload();
  await bothShow(["Dear Ada", "Milk"], "2 notes, 3 words");
  assert.equal(await one.getByRole("button", { name: "Undo" }).isDisabled(), true);
}).finally(() => server.close());

assert.deepEqual(errors, []);
console.log(`${passed} passed, 0 failed`);
