// The compiler's thread. Each request carries its whole program, so the page may end this worker at any time.
import ts from "typescript";
import { compilerErrors, judge } from "../../../scripts/learn-judge.ts";
import { toScript } from "../run/script.js";
import { dependenciesOf, Language, packageOf } from "./language.js";

const language = new Language();

async function fetchJson(name) {
  const response = await fetch(new URL(`types/${encodeURIComponent(name.replace("/", "__"))}.json`, location.href));
  if (!response.ok) throw new Error(`The types of ${name} could not be loaded (${response.status}).`);
  return response.json();
}

/** The packages whose declarations the site has, and this worker has not yet fetched. */
let available;

async function installTypes(program) {
  available ??= new Set(await fetchJson("index"));
  const wanted = new Set(["typescript", "kindred-ts", ...dependenciesOf(program).map(packageOf)]);
  const missing = [...wanted].filter((name) => available.delete(name));
  for (const declarations of await Promise.all(missing.map(fetchJson))) language.install(declarations);
}

/**
 * An exercise is held to the rules of `npm run learn`. Only it has an `original`: its text as the learner first met it.
 * @returns {import("../../../scripts/learn-judge.ts").Verdict}
 */
function check({ program: { entry }, original }) {
  const { program } = language;
  if (original !== undefined) return judge(ts, program, `/${entry}`, original);
  return { problems: compilerErrors(ts, program, program.getSourceFile(`/${entry}`)) };
}

const answers = {
  check,
  hover: ({ position }) => language.hover(position),
  complete: ({ position }) => language.completions(position),
  script: ({ program }) => toScript(program),
};

async function answer(request) {
  await installTypes(request.program);
  language.open(request.program);
  // The time limit starts here, so that a slow download is never taken for a runaway type.
  postMessage({ started: true });
  return answers[request.ask](request);
}

addEventListener("message", ({ data }) => {
  answer(data).then(
    (value) => postMessage({ value }),
    (error) => postMessage({ failure: error.message }),
  );
});
