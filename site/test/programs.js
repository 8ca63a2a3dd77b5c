// Every program that the site offers, given straight to the editor's workers. Opening each page would take minutes.
import assert from "node:assert/strict";
import { chapters, examples, exercises } from "../pages/contents.js";
import { lessonAround } from "../pages/course/lesson.js";
import { outline } from "../pages/course/outline.js";
import { filesUnder, read } from "../paths.js";

/** What the build stored for the editor. The other files in that folder hold hovers. */
const published = filesUnder("site/dist/data")
  .map((file) => JSON.parse(read(file)))
  .filter(({ entry }) => entry !== undefined);

const codeOf = ({ entry, files }) => files[entry];
const withCode = ({ entry, files }, code) => ({ entry, files: { ...files, [entry]: code } });

/** Runs in the site's first page. It gives the worker's answer, or throws its failure. */
function askCompiler(request) {
  globalThis.compiler ??= new Worker("editor/compiler.js");
  return new Promise((resolve, reject) => {
    globalThis.compiler.onerror = reject;
    globalThis.compiler.onmessage = ({ data }) =>
      data.started || ("failure" in data ? reject(new Error(data.failure)) : resolve(data.value));
    globalThis.compiler.postMessage(request);
  });
}

/** Runs in that page too. It gives the printed lines, and `end` is `"done"` if the program finished. Checks give `problems`. */
function runScript(job) {
  const worker = new Worker("editor/run.js", { type: "module" });
  const lines = [];
  return new Promise((resolve) => {
    setTimeout(resolve, 120_000, { lines, end: "late" });
    worker.onmessage = ({ data }) =>
      data.end || data.problems ? resolve({ lines, ...data }) : data.alive || lines.push(data.text);
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

/** @type {(it: Function) => Promise<void>} */
export async function programTests(it) {
  /** `faultOf` says what is wrong with one item, if anything is. */
  const ofEach = (claim, items, faultOf) =>
    it(`${claim} (${items.length})`, async (reader, page) => {
      await reader.visit("/");
      async function check(program, original) {
        const { problems, script } = await page.evaluate(askCompiler, { ask: "check", program, original });
        if (script === undefined) return problems;
        const ran = await page.evaluate(runScript, { checks: script });
        return ran.problems ?? [{ message: `The checks ended as "${ran.end}".` }];
      }
      const faults = [];
      for (const item of items) faults.push(await faultOf(item, check, page));
      assert.ok(items.length > 0);
      assert.deepEqual(faults.filter(Boolean), []);
    });

  await ofEach("each exercise starts unsolved, and its solution solves it", exercises, async (exercise, check) => {
    const program = published.find(({ entry }) => entry === exercise.path);
    const start = codeOf(program);
    if ((await check(program, start)).length === 0) return `${exercise.name} starts solved.`;
    const [problem] = await check(withCode(program, exercise.solution), start);
    return problem && `${exercise.name}: ${problem.message}`;
  });

  const lessons = chapters().flatMap((file) => {
    const { imports, blocks } = outline(read(file));
    const all = blocks.filter(({ kind }) => kind === "code").map((piece) => lessonAround(piece, imports, blocks));
    return [...new Map(all.map((lesson) => [lesson.code, { file, ...lesson }])).values()];
  });
  await ofEach("each piece of a chapter opens with only the errors that it teaches", lessons, async (lesson, check) => {
    const { file, code, refusals } = lesson;
    const problems = await check(published.find((each) => each.entry === file && codeOf(each) === code));
    const lines = new Set(problems.map(({ start }) => code.slice(0, start).split("\n").length));
    const messages = problems.map(({ message }) => message).join("\n");
    return lines.size !== refusals && `${file} has ${lines.size} lines with errors, and not ${refusals}:\n${messages}`;
  });

  // A block of the manual holds those that it continues, so the last one stands for them all.
  const others = published.filter(({ entry }) => !entry.startsWith("type-tests/"));
  const isContinued = (one) =>
    others.some((other) => other !== one && other.entry === one.entry && codeOf(other).startsWith(codeOf(one)));
  const programs = others.filter((program) => !isContinued(program));
  await ofEach("each example compiles, and finishes if it can run", programs, async (program, check, page) => {
    const { entry, canRun } = program;
    const [problem] = await check(program);
    if (problem || !canRun) return problem && `${entry}: ${problem.message}`;
    const { script } = await page.evaluate(askCompiler, { ask: "script", program });
    const { lines, end } = await page.evaluate(runScript, { script, entry });
    return end !== "done" && `${entry} ended as "${end}": ${lines.at(-1)}`;
  });

  await it("every file in `examples` has an editor", () =>
    assert.deepEqual(
      examples().filter((file) => !programs.some(({ entry }) => entry === file)),
      [],
    ));
}
