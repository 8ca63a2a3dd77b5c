// Search problems as programs, so that the run time and the checker get the very same text.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Compiler } from "../../scripts/compilers.js";
import { compile } from "../../scripts/refusals.js";

export interface ProblemRule {
  readonly id: string;
  readonly goal: string;
  readonly needs: readonly string[];
}

export interface Problem {
  /** Outermost first. */
  readonly scopes: readonly (readonly ProblemRule[])[];
  /** Rules that a token carries. Each may mention its owner, and the tokens declared before it. */
  readonly companions?: Readonly<Record<string, readonly ProblemRule[]>>;
  readonly goal: string;
}

/** In the order of declaration. `E` and `F` are subclasses of `C`, `Z` is a subtype of `X`, and `S` a struct. */
export const declarations = {
  C: 'typeConstructor("C").of<OneK>()',
  D: 'typeConstructor("D").of<OneK>()',
  E: 'typeConstructor("E").extends(C).of<OneK>()',
  F: 'typeConstructor("F").extends(C).of<OneK>()',
  To: 'typeConstructor("To").of2<TwoK>()',
  Box: 'typeConstructor("Box").of<BoxK>()',
  Bag: 'typeConstructor("Bag").of<BoxK>()',
  Pair: 'typeConstructor("Pair").of2<PairK2>()',
  X: 'typeToken("X").of<"x">()',
  Y: 'typeToken("Y").of<"y">()',
  Z: 'typeToken("Z").of<"x">().subtypeOf(X)',
  S: 'struct("S", { y: Y, pair: Pair(Z, Y) })',
};

const prelude = `import { ByName, bySupertype, derive, hole, MaybeGiven, NotGiven, preciseGiven, rule, scope, struct, typeConstructor, typeToken, variable } from "kindred-ts";
import type { Contravariant, Kind, Kind2, PairK2, Why } from "kindred-ts";
interface One<A> { readonly tree: string; readonly "~a"?: Contravariant<A> }
interface OneK extends Kind { readonly type: One<this["arg"]> }
interface Two<A, B> extends One<A> { readonly "~b"?: (b: B) => B }
interface TwoK extends Kind2 { readonly type: Two<this["arg1"], this["arg2"]> }
interface BoxK extends Kind { readonly type: [this["arg"]] }
const [A, B] = [variable("A"), variable("B")];
const node = (id: string) => (...found: unknown[]) => {
  const trees = found.flatMap((each: any) => each?.tree ?? each?.value?.tree ?? []);
  return { tree: trees.length ? id + "(" + trees.join(", ") + ")" : id };
};
`;

const code = (term: string) => term.replaceAll("<", "(").replaceAll(">", ")").replace("_", "hole");

function ruleCode({ id, goal, needs }: ProblemRule): string {
  if (goal === "derive") return `derive(${needs[0]}, () => ({ tree: "${id}" }))`;
  if (goal === "bySupertype") return `bySupertype(${needs[0]})`;
  if (needs.length === 0) return `preciseGiven(${code(goal)}, { tree: "${id}" as const })`;
  return `rule(${code(goal)}, [${needs.map(code).join(", ")}], node("${id}"))`;
}

function problemCode({ scopes, companions = {}, goal }: Problem, claim: string): string {
  const tokens = Object.entries(declarations).map(([name, make]) => {
    const own = companions[name]?.length ? `.with((${name}) => [${companions[name].map(ruleCode).join(", ")}])` : "";
    return `const ${name} = ${make}${own};`;
  });
  const layers = scopes.map((rules) => `(${rules.map(ruleCode).join(", ")})`).join(".extend");
  return `${tokens.join(" ")} const app = scope${layers}; const goal = ${code(goal)}; ${claim}`;
}

export type Answer = { readonly tree: string; readonly solved: string } | { readonly error: string };

export async function runTimeAnswers(name: string, problems: readonly Problem[]): Promise<Answer[]> {
  const claim = `try { return { tree: app.summon(goal).tree, solved: app.explain(goal).split(":")[0] }; }
    catch (error) { if (error.problem !== "missing" && error.problem !== "ambiguous") throw error; return { error: error.message }; }`;
  const path = resolve(`.generated/problems/${name}.ts`);
  mkdirSync(".generated/problems", { recursive: true });
  writeFileSync(
    path,
    `${prelude}export default [${problems.map((each) => `() => { ${problemCode(each, claim)} }`).join(",\n")}];`,
  );
  const solvers: (() => Answer)[] = (await import(path)).default;
  return solvers.map((solve) => solve());
}

/** Where the checker does not find the same given and outputs, or does not give the same sentence. */
export function disagreements(
  name: string,
  compiler: Compiler,
  problems: readonly Problem[],
  answers: readonly Answer[],
): Promise<string[]> {
  const lines = problems.map((problem, at) => {
    const answer = answers[at]!;
    if ("error" in answer)
      return `{ ${problemCode(problem, `const why: Why<typeof goal, typeof app> = ${JSON.stringify(answer.error)};`)} }`;
    const claim = `const found = app.summon(goal); const tree: typeof found.tree = "${answer.tree}";
      const solved = ${code(answer.solved)}; const output: ReturnType<(typeof solved)["~type"]> = found;`;
    return `{ ${problemCode(problem, claim.replace("\n", ""))} }`;
  });
  const options = { strict: true, noEmit: true, module: "nodenext", target: "es2022", skipLibCheck: true, types: [] };
  const paths = { "kindred-ts": [resolve("src/index.ts")] };
  return compile(
    compiler,
    `.generated/problems/${name}-${compiler}`,
    new Map([["problems.ts", prelude + lines.join("\n")]]),
    { ...options, paths },
  );
}
