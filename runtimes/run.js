// `npm run test:runtimes`: the behaviour tests on the built package, in every runtime, two runtimes at a time.
import { browser } from "./browser.js";
import { behaviourTests, bundle } from "./bundle.js";
import { forbidden } from "./forbidden.js";
import { forms } from "./forms.js";
import { metro } from "./metro.js";
import { neighbours } from "./neighbours.js";
import { programs } from "./programs.js";
import { readReport } from "./report.js";

// `npm run test:runtimes -- node bun test/task` uses only the runtimes and the test files whose names start so.
const runtimes = [...programs, browser, forms, forbidden, metro, neighbours];
const paths = process.argv.slice(2).filter((word) => word.startsWith("test/"));
const wanted = process.argv.slice(2).filter((word) => !paths.includes(word));
const unknown = wanted.find((start) => !runtimes.some(({ name }) => name.startsWith(start)));
if (unknown)
  throw new Error(`No runtime is called ${unknown}. There are: ${runtimes.map(({ name }) => name).join(", ")}`);
const queue = runtimes.filter(({ name }) => wanted.length === 0 || wanted.some((start) => name.startsWith(start)));

const files = behaviourTests().filter((file) => paths.length === 0 || paths.some((start) => file.startsWith(start)));
if (files.length === 0) throw new Error("There are no test files.");
const bundles = await Promise.all(files.map(bundle));
const everything = [];

const anyFailed = (outcomes) => outcomes.some(({ state }) => state === "failed");

function tally(outcomes) {
  const count = (state) => `${outcomes.filter((outcome) => outcome.state === state).length} ${state}`;
  return ["passed", "failed", "skipped"].map(count).join(", ");
}

async function attempt({ name, run }) {
  try {
    const { version, runs, outcomes } = await run(bundles);
    return {
      title: `${name} ${version}`,
      outcomes: outcomes ?? runs.flatMap((each, index) => readReport(files[index], each)),
    };
  } catch (error) {
    return { title: name, outcomes: [{ name: "cannot be run", state: "failed", detail: error.message }] };
  }
}

async function report(runtime) {
  const start = Date.now();
  const { title, outcomes } = await attempt(runtime);
  everything.push(...outcomes);
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`${anyFailed(outcomes) ? "FAIL" : "ok  "} ${title} (${tally(outcomes)}, ${seconds} s)`);
  for (const { name, state, detail } of outcomes) {
    if (state === "skipped") console.log(`  skipped ${name}: ${detail}`);
    if (state === "failed") console.log(`  failed  ${name}\n${detail.replace(/^/gm, "    ")}`);
  }
}

async function work() {
  for (let next = queue.shift(); next; next = queue.shift()) await report(next);
}

await Promise.all([work(), work()]);
console.log(tally(everything));
process.exitCode = anyFailed(everything) ? 1 : 0;
