import assert from "node:assert/strict";
import { read } from "../paths.js";
import { downloadSeconds } from "../shared/patience.js";
import { phone } from "./browser.js";
import { draftTests } from "./drafts.js";

const example = "/examples/plugin-host.html";

const portMap = `import { key, MapK } from "kindred-ts";
const port = key<number>("port");
const config = MapK.of([port, 80]);
`;

/** Each alias doubles its work forty times. The compiler gives up on one only after millions of steps. */
const runaway = [
  'type Fork<N extends 0[], P extends string> = N["length"] extends 40 ? never : Fork<[...N, 0], `${P}a`> | Fork<[...N, 0], `${P}b`>;',
  ...Array.from({ length: 60 }, (_, index) => `type Endless${index} = Fork<[], "${index}">;`),
].join("\n");

/** @type {(it: Function) => Promise<void>} */
export async function editorTests(it) {
  await it("errors, hovers and completions follow the typing", async (reader, page) => {
    assert.equal(await reader.openEditor(example), "No errors");
    await reader.write(portMap);
    await page.keyboard.type('config.set(port, "80");');
    assert.equal(await reader.verdict(), "1 error");
    assert.match(await reader.text(".problems"), /Line 4\s+.*'string' is not assignable to parameter of type 'number'/);
    assert.equal(await reader.text(".cm-lintRange-error"), '"80"');

    await page
      .locator(".cm-line span", { hasText: /^port$/ })
      .first()
      .hover();
    assert.match(await reader.text(".cm-tooltip .hover-card"), /^const port: Key<number>/);

    await page.keyboard.type("\nconfig.getOrT");
    await page.getByRole("option", { name: "getOrThrow" }).waitFor();

    await page.context().setOffline(true);
    assert.equal(await reader.attempt(""), "No errors");
  });

  await it("the compiler is fetched when an editor opens, and the runner on Run", async (reader) => {
    const hasFetched = (file) => reader.requests.some((path) => path.endsWith(`/editor/${file}`));
    const fetched = () => ["editor", "compiler", "run"].filter((name) => hasFetched(`${name}.js`));
    await reader.visit(example);
    assert.deepEqual(fetched(), []);
    await reader.openEditor(example);
    assert.deepEqual(fetched(), ["editor", "compiler"]);
    assert.ok(!hasFetched("types/node.json"));
    await reader.run();
    assert.deepEqual(fetched(), ["editor", "compiler", "run"]);
  });

  await it("Run prints what Node prints, and waits for timers", async (reader) => {
    await reader.openEditor(example);
    const { lines, ending } = await reader.run();
    assert.equal(lines.join("\n"), read("test/project/outputs/plugin-host.txt").trimEnd());
    assert.equal(ending, "Finished.");

    await reader.write('setTimeout(() => console.log("late"), 300);\nconsole.log(await Promise.resolve([1n]));');
    assert.deepEqual(await reader.run(), { lines: ["[ 1n ]", "late"], ending: "Finished." });

    await reader.write('console.log("<b>text</b>");\nthrow new RangeError("no");');
    assert.deepEqual(await reader.run(), {
      lines: ["<b>text</b>", "Uncaught RangeError: no"],
      ending: "Ended with an error.",
    });
  });

  await it("a block of the manual runs, and shows its results", async (reader) => {
    assert.equal(await reader.openEditor("/docs/maps.html"), "No errors");
    assert.equal((await reader.run()).ending.startsWith("Finished"), true);
    await reader.write(
      `${portMap}config.get(port); // => 1\n// @ts-expect-error\nmissing();\nJSON.parse(""); // throws JSON`,
    );
    const { lines } = await reader.run();
    assert.equal(lines[0], "config.get(port) => 80");
    assert.match(lines[1], /^JSON.parse\(""\) throws SyntaxError/);
  });

  await it("an example that needs Node has its types, and says why it cannot run", async (reader, page) => {
    assert.equal(await reader.openEditor("/examples/hono-context.html"), "No errors");
    assert.match(
      await reader.text(".editor .note:visible"),
      /cannot run in the browser: it imports node:.*only Node has/,
    );
    assert.equal(await page.getByRole("button", { name: "Run", exact: true }).count(), 0);
  });

  await it("Run leaves out only a refused statement, and prints each console method and cause", async (reader) => {
    await reader.openEditor(example);
    await reader.write(`// This needs no @ts-expect-error.
console.assert(true, "unseen"), console.assert(false, "%d left", 2);
console.group("outer"), console.count(), console.count(), console.groupEnd();
console.trace("here");
console.time("work"), console.timeEnd("work");
const inner = Object.assign(new TypeError("inner"), { code: 7 });
console.log(new AggregateError([1], "all", { cause: inner }));
throw (inner.cause = new Error("outer", { cause: inner }));`);
    const { lines } = await reader.run();
    assert.deepEqual(
      lines.map((line) => line.replace(/[\d.]+ms$/, "1ms")),
      [
        "Assertion failed: 2 left",
        "outer",
        "  default: 1",
        "  default: 2",
        "Trace: here",
        "work: 1ms",
        "AggregateError: all\n  [errors][0]: 1\n  [cause]: TypeError: inner\n    code: 7",
        "Uncaught Error: outer\n  [cause]: TypeError: inner\n    code: 7\n    [cause]: [Circular]",
      ],
    );
  });

  await it("a chapter's block says why it has no Run, and that its errors are intended", async (reader, page) => {
    await reader.visit("/type-tests/01-kinds.html");
    await page
      .locator(".lesson", { has: page.locator(".refusal") })
      .first()
      .locator(".open")
      .click();
    assert.match(await reader.text(".editor .note:visible"), /error on one line, which is intended.*There is no Run/);
  });

  await it("each download that hangs offers a retry", async (reader, page) => {
    // The first request for each of these is never answered.
    const hanging = new Set(["editor.js", "compiler.js", "kindred-ts.json", "run.js"]);
    await page.context().route("**/editor/**", (route) => {
      if (!hanging.delete(route.request().url().split("/").at(-1))) return route.continue();
    });
    await page.clock.install();
    /** Waits until `file` has been asked for, lets the reader's patience run out, and presses the button that appears. */
    async function retry(file, label) {
      while (hanging.has(file)) await page.waitForTimeout(50);
      await page.clock.fastForward(downloadSeconds * 1000);
      await reader.press(label);
    }

    await reader.visit(example);
    await reader.press("Edit and run");
    await retry("editor.js", "Still loading. Try again");
    await retry("compiler.js", "Try again");
    await retry("kindred-ts.json", "Try again");
    assert.equal(await reader.verdict(), "No errors");
    const [{ ending }] = await Promise.all([reader.run(), retry("run.js", "Try again")]);
    assert.equal(ending, "Finished.");
    assert.equal(await page.locator(".slow").isVisible(), false);
  });

  await draftTests(it);

  await it("an endless loop is stopped with a message", async (reader, page) => {
    await reader.openEditor(example);
    await reader.write('console.log("before");\nwhile (true) {}');
    const { lines, ending } = await reader.run();
    assert.deepEqual(lines, ["before"]);
    assert.match(ending, /^Stopped: .* endless loop/);

    await reader.write('while (true) console.log("again");');
    assert.match((await reader.run()).ending, /^Stopped: the program printed too much/);

    await reader.write('setInterval(() => console.log("tick"), 100);');
    await reader.press("Run");
    await page.locator(".output", { hasText: "tick" }).waitFor();
    await reader.press("Stop");
    assert.equal(await reader.text(".ending"), "Stopped.");
  });

  await it("a runaway type is stopped with a message, and the compiler recovers", async (reader) => {
    await reader.openEditor(example);
    await reader.write(runaway);
    assert.equal(await reader.status(), "Not checked");
    assert.match(await reader.text(".problems"), /The compiler was stopped after \d+ seconds/);
    assert.equal(await reader.attempt('const size: number = "big";'), "1 error");
  });

  await it(
    "on a phone the editor fits, runs, and shows a type on a tap",
    async (reader, page) => {
      await reader.openEditor(example);
      assert.equal(await reader.attempt(`${portMap}console.log(config.set(port, "80").size);`), "1 error");
      assert.deepEqual((await reader.run()).lines, ["1"]);
      await page
        .locator(".cm-line span", { hasText: /^config$/ })
        .first()
        .tap();
      assert.match(await reader.text(".cm-tooltip .hover-card"), /^const config: MapK/);
      for (const part of [".editor", ".bar", ".problems", ".cm-tooltip-hover"]) await reader.assertFits(part);
    },
    phone,
  );
}
