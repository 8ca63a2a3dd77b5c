// `scala-searches.jsonl` holds 400 generated problems, with the answers of the Scala 3.4.2 compiler.
// With AGREEMENT=all, every problem also goes to the slower compilers.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { declarations, disagreements, runTimeAnswers, type Problem, type ProblemRule } from "./problems.js";

const everything = process.env["AGREEMENT"] === "all";

function agreesWithTheChecker(name: string, problems: readonly Problem[]) {
  it.each(["5.4", "5.9", "7.1"] as const)("has the checker of %s agree", { timeout: 280_000 }, async (compiler) => {
    const sample =
      everything || compiler === "7.1" ? problems : problems.filter((_, at) => at % 16 === Number(compiler.at(-1)));
    const answers = await runTimeAnswers(`${name}-for-${compiler}`, sample);
    expect(await disagreements(name, compiler, sample, answers)).toEqual([]);
  });
}

describe("Scala's searches", () => {
  const lines = readFileSync("test/given/scala-searches.jsonl", "utf8").trim().split("\n");
  const problems: (Problem & { found: string | null })[] = lines.map((line) => JSON.parse(line));

  it("get Scala's answer at run time", async () => {
    const answers = await runTimeAnswers("scala", problems);
    const squeezed = (tree: string | null) => tree?.replaceAll(" ", "") ?? null;
    expect(answers.map((answer) => ("tree" in answer ? squeezed(answer.tree) : null))).toEqual(
      problems.map(({ found }) => squeezed(found)),
    );
    expect(answers).toHaveLength(400);
  });

  agreesWithTheChecker("scala", problems);
});

describe("searches with companions, subclasses, subtypes, derivation, outputs and cycles", () => {
  const names = Object.keys(declarations);
  const type = (leaves: string[], depth: number): fc.Arbitrary<string> =>
    depth === 0
      ? fc.constantFrom(...leaves)
      : fc.oneof(
          { weight: 6, arbitrary: type(leaves, 0) },
          { weight: 3, arbitrary: type(leaves, depth - 1).map((inner) => `Box<${inner}>`) },
          { weight: 1, arbitrary: fc.tuple(type(leaves, 0), type(leaves, 0)).map(([a, b]) => `Pair<${a}, ${b}>`) },
        );
  const goal = (leaves: string[], depth: number, outputs = leaves) =>
    fc
      .tuple(fc.constantFrom("C", "C", "C", "D", "E", "F", "To", "To"), type(leaves, depth), type(outputs, 1))
      .map(([name, first, second]) => (name === "To" ? `To<${first}, ${second}>` : `${name}<${first}>`));
  const need = fc
    .tuple(
      fc.constantFrom("", "", "", "", "", "NotGiven", "MaybeGiven", "ByName"),
      goal(["A", "A", "A", "B", "X", "Y"], 1, ["B", "B", "A"]),
    )
    .map(([wrapper, wanted]) => (wrapper ? `${wrapper}<${wanted}>` : wanted));
  const rule = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.record({ goal: goal(["X", "X", "Y", "Y", "A", "S"], 1, ["X", "Y"]), needs: fc.constant([]) }),
    },
    {
      weight: 5,
      arbitrary: fc.record({
        goal: goal(["A", "A", "A", "X"], 1, ["B", "Y"]),
        needs: fc.array(need, { minLength: 1, maxLength: 2 }),
      }),
    },
    { weight: 2, arbitrary: fc.record({ goal: fc.constantFrom("derive", "bySupertype"), needs: fc.constant(["C"]) }) },
  );
  const problem = fc
    .record({
      placed: fc.array(fc.tuple(rule, fc.nat(2)), { minLength: 8, maxLength: 14 }),
      goal: goal(["X", "Y", "Z", "S"], 2, ["_", "_", "_", "X"]).filter((text) => text.split("_").length <= 2),
    })
    .map(({ placed, goal: wanted }): Problem => {
      const scopes: ProblemRule[][] = [[], []];
      const companions: Record<string, ProblemRule[]> = {};
      placed.forEach(([made, place], at) => {
        const words: string[] = [made.goal, ...made.needs].join().match(/\w+/g)!;
        const owner = names.findLast((name) => words.includes(name))!;
        (scopes[place] ?? (companions[owner] ??= [])).push({ ...made, id: `r${at}` });
      });
      return { scopes, companions, goal: wanted };
    });
  const problems = fc.sample(problem, { seed: 20_261_225, numRuns: everything ? 600 : 320, unbiased: true });

  it("cover every sort of outcome", async () => {
    const seen = JSON.stringify(await runTimeAnswers("generated", problems));
    for (const outcome of [
      '"tree":"r\\d+\\(',
      '"solved":"To',
      "No given",
      "Ambiguous",
      "Cyclic",
      "Endless",
      "Unwanted",
      "needed by S\\.",
    ]) {
      expect(seen).toMatch(new RegExp(outcome));
    }
  });

  agreesWithTheChecker("generated", problems);
});
