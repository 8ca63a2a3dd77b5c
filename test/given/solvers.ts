// Gives problems to each half of the search.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, type Plugin } from "esbuild";
import type { Compiler } from "../../scripts/compilers.js";
import { compile } from "../../scripts/refusals.js";
import { prelude, problemCode, type Problem } from "./problems.js";

/** The error; or the winning candidate as the checker names it, and the goal's key with its holes filled. */
export type Answer = { readonly error: string } | { readonly winner: string; readonly solved: string };

export interface Solved {
  readonly answer: Answer;
  /** Builds the instance. */
  readonly summon: () => { readonly id: string; readonly tree: (byName: number) => string };
}

/** A change to the source: in a file of `src/given/`, one text for another. */
export type Edit = readonly [file: string, from: string, to: string];

const answering = `import { solve } from "./src/given/search/runtime/search.js";
function solved(app: any, goal: any) {
  const plan: any = solve({ layers: app["~rules"], memo: new WeakMap() }, goal["~node"]);
  const { by } = plan;
  const winner = by && [by.owner ? "c" : by.place, by.tier, (by.owner?.name ?? "") + "#" + by.position].join("/");
  const answer = plan.status === "found" ? { winner, solved: plan.goal.key.replaceAll(", ", ",") } : { error: plan.why + plan.trail };
  return { answer, summon: () => app.summon(goal) };
}`;

function edited([file, from, to]: Edit, root: string): string {
  const source = readFileSync(`${root}/given/${file}`, "utf8");
  if (!source.includes(from)) throw new Error(`src/given/${file} no longer holds: ${from}`);
  return source.replace(from, to);
}

function editing(edit: Edit): Plugin {
  const [path, contents] = [resolve("src/given", edit[0]), edited(edit, "src")];
  return {
    name: "edit",
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/ }, (loaded) => (loaded.path === path ? { contents, loader: "ts" } : undefined)),
  };
}

export async function solveAtRunTime(problems: readonly Problem[], edit?: Edit): Promise<Solved[]> {
  const solvers = problems.map((each) => `() => { ${problemCode(each).text} return solved(app, goal); }`);
  const { outputFiles } = await build({
    stdin: {
      contents: `${prelude}${answering}\nexport const all = [${solvers.join(",\n")}];`,
      loader: "ts",
      resolveDir: ".",
    },
    alias: { "kindred-ts": resolve("src/index.ts") },
    plugins: edit ? [editing(edit)] : [],
    bundle: true,
    globalName: "problems",
    write: false,
    logLevel: "error",
  });
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- the bundle that was just made
  const all: (() => Solved)[] = new Function(`${outputFiles[0]!.text}; return problems.all;`)();
  return all.map((solve) => solve());
}

/** The checker keeps every type that it makes, so all the problems in one program would exhaust its memory. */
const PROBLEMS_IN_A_PROGRAM = 300;

/** The checker picks one route to a failure, in an order of its own, and shortens it. These make it list them all. */
const EVERY_ROUTE: Edit[] = [
  ["search/checker/message.ts", "Several<TextOf<F>> extends never", "true extends true"],
  ["search/checker/message.ts", 'Shortened<Shortened<TextOf<OneFailure<O>>, typeof NEEDED_BY>, ".">', "TextOf<O>"],
];

/** Where the checker does not find the same candidate and outputs, or does not have the run time's message. */
export async function disagreements(
  name: string,
  compiler: Compiler,
  problems: readonly Problem[],
  answers: readonly Answer[],
  ...edits: Edit[]
): Promise<string[]> {
  const source = resolve(`.generated/problems/source-${name}-${compiler}`);
  rmSync(source, { recursive: true, force: true });
  cpSync("src", source, { recursive: true });
  for (const edit of [...EVERY_ROUTE, ...edits]) writeFileSync(`${source}/given/${edit[0]}`, edited(edit, source));
  const lines = problems.map((problem, at) => {
    const answer = answers[at]!;
    const claim =
      "error" in answer
        ? `const why: Why<typeof goal, typeof app> = ${JSON.stringify(answer.error)};`
        : `app.summon(goal); const plan: Plan<typeof goal, typeof app> = ${JSON.stringify([answer.winner, answer.solved])};`;
    return `{ ${problemCode(problem).text} ${claim} }`;
  });
  const planning = `import type { Scope, Term } from "kindred-ts";
import type { Search } from "src/given/search/checker/summon.js";
import type { Found } from "src/given/search/checker/outcome.js";
import type { TermKey } from "src/given/token/term.js";
type Plan<Goal extends Term, S> = S extends Scope<infer Layers> ? Named<Search<Layers, Goal>> : never;
type Named<O> = O extends Found ? [O["by"]["id"], TermKey<O["goal"]>] : never;
`;
  const options = { strict: true, noEmit: true, module: "nodenext", target: "es2022", skipLibCheck: true, types: [] };
  const paths = { "kindred-ts": [`${source}/index.ts`], "src/*": [`${source}/*`] };
  const found: string[] = [];
  for (let from = 0; from < lines.length; from += PROBLEMS_IN_A_PROGRAM) {
    const text = prelude + planning + lines.slice(from, from + PROBLEMS_IN_A_PROGRAM).join("\n");
    const folder = `.generated/problems/${name}-${compiler}-from-${from}`;
    found.push(...(await compile(compiler, folder, new Map([["problems.ts", text]]), { ...options, paths })));
  }
  return found;
}
