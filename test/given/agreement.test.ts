// Holds the run-time search to Scala's answers, and the checker's search to the run time's.
// The two `.jsonl` files hold generated problems, with the answers of the Scala 3.4.2 compiler.
// With AGREEMENT=all there are more problems, and a part of them also goes to the slower compilers.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generatedProblems, models } from "./generated.js";
import { problemCode, type Problem } from "./problems.js";
import { disagreements, solveAtRunTime, type Edit, type Solved } from "./solvers.js";

const everything = process.env["AGREEMENT"] === "all";

/** How many problems of each list go to 5.4 and 5.9, which take about a tenth of a second for each. */
const FOR_SLOWER_COMPILERS = 400;

const answersOf = (solved: readonly Solved[]) => solved.map(({ answer }) => answer);

function agreesWithTheChecker(name: string, all: readonly Problem[]) {
  const whole = all.filter((problem) => !problemCode(problem).circular);
  const spread = whole.filter((_, at) => at % Math.ceil(whole.length / FOR_SLOWER_COMPILERS) === 0);
  const compilers = everything ? (["5.4", "5.9", "7.1"] as const) : (["7.1"] as const);
  it.each(compilers)("has the checker of %s agree", { timeout: 900_000 }, async (compiler) => {
    const problems = compiler === "7.1" ? whole : spread;
    expect(await disagreements(name, compiler, problems, answersOf(await solveAtRunTime(problems)))).toEqual([]);
  });
}

interface ScalaProblem extends Problem {
  /** The tree of rules that Scala used; `null` where it refused; `"crashed"` where it found one and failed to build it. */
  readonly found: string | null;
  readonly output?: string;
  /** Set where `docs/givens.md` says that we differ. */
  readonly departure?: string;
}

describe("Scala's searches", () => {
  const problems: ScalaProblem[] = ["searches", "features"]
    .flatMap((name) => readFileSync(`test/given/scala-${name}.jsonl`, "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line));

  it("get Scala's answer at run time, but for the listed departures", async () => {
    const solved = await solveAtRunTime(problems);
    const differing = problems.filter(({ goal, found, output }, at) => {
      const { answer, summon } = solved[at]!;
      if ("error" in answer) return found !== null;
      if (output !== undefined && answer.solved !== goal.replace("_", output).replaceAll(" ", "")) return true;
      return found !== "crashed" && summon().tree(0).replaceAll(" ", "") !== found?.replaceAll(" ", "");
    });
    expect(differing.filter(({ departure }) => departure === undefined)).toEqual([]);
    expect([problems.length, differing.length]).toEqual([797, 43]);
  });

  agreesWithTheChecker("scala", problems);
});

describe("a rule that `NotGiven` or `Outer` leaves out, when its parent class is asked for", () => {
  const rule = (id: string, goal: string, ...needs: string[]) => ({ id, goal, needs });
  const problems: Problem[] = [
    { scopes: [[rule("r0", "F<X>", "C<Box<X>>")], [rule("r1", "F<A>", "NotGiven<F<A>>")]], goal: "F<X>" },
    {
      scopes: [[rule("r0", "F<X>", "C<Box<X>>")], [rule("r1", "F<Box<A>>", "Outer<F<X>>")]],
      goal: "F<Box<X>>",
    },
  ];

  it("stays out at run time", async () => {
    expect(answersOf(await solveAtRunTime(problems))).toEqual([
      { winner: "0/exact/#0", solved: "F<X>" },
      { error: "Cyclic givens for F<X>, needed by C<Box<X>>, needed by F<X>, needed by F<Box<X>>" },
    ]);
  });

  agreesWithTheChecker("left-out", problems);
});

describe("generated searches", () => {
  const problems = generatedProblems(everything ? 2730 : 1040);

  it("build what they find", async () => {
    const built = (await solveAtRunTime(problems)).flatMap(({ answer, summon }, at) => {
      // The body of a `derives` type is searched only now, and may lack a class that is derived later.
      return "error" in answer || /Listed|^(Service|Eq|Ord|Hash)/.test(problems[at]!.goal) ? [] : [summon().id];
    });
    expect(built.length).toBeGreaterThan(problems.length / 4);
    for (const id of built) expect(id).toMatch(/^r\d+$/);
  });

  agreesWithTheChecker("generated", problems);

  it("get the same answers with no memo", async () => {
    const many = generatedProblems(everything ? 7000 : 700);
    const forgetful = await solveAtRunTime(many, ["search/runtime/memo.ts", "each.key === key", "false"]);
    expect(answersOf(await solveAtRunTime(many))).toEqual(answersOf(forgetful));
  });

  // The checker agrees with every answer above. So where an edit to the run time changes one, that test would fail.
  const runtime = "search/runtime";
  it.for<[string, ...Edit]>([
    ["recursion", `${runtime}/path.ts`, "&& !generic)", "&& !generic || subject.shape?.recursive)"],
    ["recursive generic types", `${runtime}/path.ts`, "&& !generic)", ")"],
    ["the goals that led to a generic type", "description/template.ts", "key.includes(before", "false && (before"],
    ["the constructors inside a field", "description/over-kind.ts", "...stepsIn(args.at(-1)!, `${label}[]`)", ""],
    ["the refusal of an optional item", "description/over-kind.ts", "first !== ITEM &&", ""],
    ["fields that need no source", "description/pairs.ts", "!isOptional(node) &&", ""],
    ["cases with no namesake", "description/pairs.ts", "partAt(to, label) ?? to", "partAt(to, label) ?? node"],
    ["wider enumerations", "description/pairs.ts", ".every(fits)", ".some(fits)"],
    ["sums", "description/derive.ts", 'is === "sum"', "false"],
    ["the option to leave out refinements", "description/derive.ts", "refinements !== false && (is", "(is"],
    ["supertypes", "description/derive.ts", "!!definition.supertype", "false"],
    ["derives", "description/derive.ts", "!subject.definition.body &&", ""],
    ["a subclass's second argument", `${runtime}/places.ts`, "rule.goal.args.slice(0, 1)", "rule.goal.args"],
    ["fallbacks coming last", `${runtime}/places.ts`, "last.push(...inTiers", "yield* (inTiers"],
    ["derivations coming after every given", `${runtime}/places.ts`, "derived.push(...inTiers", "yield* (inTiers"],
    ["services that are never passed over", `${runtime}/service.ts`, 'status: "unmet" }', 'status: "missing" }'],
    ["services that wrap", `${runtime}/skip.ts`, "by.place - 1", "by.place"],
    ["a type's own equality", `${runtime}/skip.ts`, "!isGivenFor(goal.args[0]!, other)", "true"],
    ["Outer", `${runtime}/skip.ts`, "outer && isUpToPlaceOf(by, other)", "false"],
    ["NotGiven of a rule's own goal", `${runtime}/skip.ts`, 'mode === "not" && isOwnGoal', "false"],
    ["knots", `${runtime}/search.ts`, "defer(query.inner)", "query.inner"],
    ["endless searches", `${runtime}/path.ts`, "size < now.size", "size + 2 < now.size"],
    ["an ambiguous output", `${runtime}/search.ts`, "blind && hasHole(wanted)", "false"],
    ["partly known outputs", `${runtime}/match.ts`, "fits(earlier, term)", "earlier.key === term.key"],
    ["ties that needs break", `${runtime}/choose.ts`, "coversNeeds(other.needs, needs) &&", "false &&"],
    ["the memo's check of the path", `${runtime}/memo.ts`, "each.verdicts === verdictsOn(path, each.watched)", "true"],
  ])("notice a run time without %s", async ([, ...edit]) => {
    expect(answersOf(await solveAtRunTime(problems, edit))).not.toEqual(await unedited);
  });
  const unedited = solveAtRunTime(problems).then(answersOf);
});

describe("the checker's quick proof", () => {
  const problems = fc.sample(models, { seed: 20_261_230, numRuns: everything ? 600 : 300, unbiased: true });
  const compared = ["Eq", "Ord", "Hash"].flatMap((goal) =>
    ["Eq<Name>", "Eq<Card>", "Ord<Name>", "Eq<optional<A>>", "Eq<Str>"].map((given) => ({
      scopes: [[{ id: "r0", goal: given, needs: [] }]],
      goal: `${goal}<tuple<Str, optional<Name>>>`,
    })),
  );
  const rule = (id: string, goal: string, ...needs: string[]) => ({ id, goal, needs });
  const meddling = {
    scopes: [[rule("r0", "C<Y>")]],
    companions: { Box: [rule("r1", "C<Box<A>>", "C<A>")], Y: [rule("r2", "C<Box<Y>>"), rule("r3", "C<Box<Y>>")] },
    goal: "C<Box<Y>>",
  };
  const needy = { scopes: [[rule("r0", "C<Y>"), rule("r1", "C<Box<A>>", "D<A>")]], goal: "C<Box<Y>>" };
  const all = [meddling, needy, ...compared, ...problems].filter((problem) => !problemCode(problem).circular);

  agreesWithTheChecker("models", all);

  it.for<[string, string, string]>([
    ["the names that have a rule", "  ? never\n  : true;", "  ? never\n  : never;"],
    ["rules for one argument", "  : PeekedAt<PatternOf<C>>", "  : never"],
    ["ties", 'Several<General<Group, T>["id"]> extends never', "true extends true"],
    ["a rule's other needs", "    ? never\n    : N\n  : N;", "    ? never\n    : never\n  : never;"],
    [
      "a token's rules for other types",
      "? false : true;\n\ninterface NoFacts",
      "? false : false;\n\ninterface NoFacts",
    ],
    ["a given Eq beside a derived Hash", "Class | UngivenClass<General<Group, T>>", "Class"],
  ])("is caught if it ignores %s", { timeout: 900_000 }, async ([, from, to]) => {
    const sample = all.slice(0, 300);
    const edit: Edit = ["search/checker/quick-proof.ts", from, to];
    const found = await disagreements("careless", "7.1", sample, answersOf(await solveAtRunTime(sample)), edit);
    expect(found.filter((line) => line.startsWith("problems.ts"))).not.toEqual([]);
  });
});
