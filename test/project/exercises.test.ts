// The exercises are read from their solutions, so that a learner's work in `type-tests/exercises/` changes nothing here.
import { readdirSync } from "node:fs";
import ts from "typescript-5.9";
import { describe, expect, it } from "vitest";
import { pathOf, programOf, readExercises } from "../../scripts/learn-files.js";
import { CHECKS, grades, parseExercise, YOUR_PART, type Exercise } from "../../scripts/learn-format.js";
import { judge } from "../../scripts/learn-judge.js";

const exercises = readExercises();

// Every attempt is declared before the first test runs, so that one program holds them all.
const attempts = new Map<string, string>();
let program: ts.Program | undefined;

/** Declares an attempt, and gives the function that lists its problems. */
function attempt(exercise: Exercise, text: string): () => string[] {
  const path = pathOf(`attempt-${attempts.size}`);
  attempts.set(path, text);
  return () => judge(ts, (program ??= programOf(attempts)), path, exercise.start).map(({ message }) => message);
}

describe("the exercises", () => {
  it("number at least 40, and cover every chapter", () => {
    const chapters = readdirSync("type-tests").flatMap((file) => /^\d\d(?=-)/.exec(file)?.map(Number) ?? []);
    expect(exercises.length).toBeGreaterThanOrEqual(40);
    expect(new Set(exercises.map(({ chapter }) => chapter))).toEqual(new Set(chapters));
  });

  it("go from easy to hard within a chapter", () => {
    const order = exercises.map(({ chapter, grade }) => `${String(chapter).padStart(2)} ${grades.indexOf(grade)}`);
    expect(order).toEqual(order.toSorted());
  });

  it("name what a malformed solution lacks", () => {
    expect(() => parseExercise("01-1-bare", "export {};\n")).toThrow("The solution of 01-1-bare lacks an opening");
  });
});

describe.each(exercises)("$name", (exercise) => {
  const adding = (code: string) => exercise.solution.replace(YOUR_PART, `${YOUR_PART}\n${code}`);
  const [unsolved, solved] = [attempt(exercise, exercise.start), attempt(exercise, exercise.solution)];
  const cheating = attempt(exercise, adding("let loose: any; const forced = loose as never;"));

  it("fails to compile unsolved, with no rule broken", () => {
    expect(unsolved()).not.toEqual([]);
    expect(unsolved().filter((message) => /^(Solve it without|Edit only)/.test(message))).toEqual([]);
  });

  it("passes solved", () => {
    expect(solved()).toEqual([]);
  });

  it("does not pass with `any` or a cast", () => {
    expect(cheating()).toEqual(["Solve it without `any`.", "Solve it without a cast."]);
  });
});

describe("the judge", () => {
  const exercise = exercises.find(({ name }) => name === "03-4-bound")!;
  const { solution, answer } = exercise;
  const returning = (body: string) => solution.replace("=> value;", `=> ${body};`);
  const adding = (code: string) => solution.replace(answer, `${code}\n${answer}`);

  const refused: [way: string, text: string, message: string][] = [
    ["a cast", returning("value as never"), "without a cast"],
    ["a cast in angle brackets", returning("<never>value"), "without a cast"],
    ["a non-null assertion", returning("null!"), "without `!`"],
    ["a definite assignment", returning("{ let made!: never; return made; }"), "without `!`"],
    ["an unwritten any", returning('JSON.parse("")'), "`any`, which is the type"],
    ["a computed any", adding("const made: ReturnType<typeof JSON.parse> = 0;"), "`any`, which is the type"],
    ["an any that is destructured", adding("const [made] = new Array(1);"), "`any`, which is the type"],
    [
      "a parameter that is any",
      adding("void Promise.reject().catch((made) => void made);"),
      "`any`, which is the type",
    ],
    ["a throw", returning("{ throw 0; }"), "without `throw`"],
    ["a declaration", adding("declare const made: never;"), "without `declare`"],
    ["an overload", adding("function made(): never;\nfunction made() {}"), "without an overload"],
    ["a type predicate", adding("const is = (x: unknown): x is never => true;"), "without a type predicate"],
    ["valueOf", adding('import { valueOf as made } from "../lesson.js";'), "without `valueOf`"],
    ["another file", adding('import "../solutions/03-4-bound.js";'), "without an import"],
    ["@ts-ignore", adding("// @ts-ignore"), "without `@ts-ignore`"],
    ["@ts-nocheck", `// @ts-nocheck\n${exercise.start}`, "without `@ts-nocheck`"],
    ["@ts-expect-error", adding("// @ts-expect-error\nmissing;"), "without `@ts-expect-error`"],
    ["a directive just above the checks", solution.replace(CHECKS, "// @ts-expect-error"), "Put this back"],
    ["an empty file", "", "Put this back"],
    ["deleted checks", solution.slice(0, solution.indexOf(CHECKS)), "Put this back"],
    ["checks in a comment", `${solution.replace(CHECKS, "/*")}*/`, "Put this back"],
    ["an edited check", solution.replace('(["a"])', "([])"), "Put this back"],
    ["a deleted directive", solution.replace(/\/\/ @ts-expect-error.*/, ""), "Put this back"],
    ["edited given code", solution.replace("=> void;", "=> unknown;"), "Put this back"],
    ["a fake expectTypeOf", solution.replace(/import { expectTypeOf.*/, "const expectTypeOf = 0;"), "need the import"],
  ];
  for (const [way, text, message] of refused) {
    const problems = attempt(exercise, text);
    it(`refuses ${way}`, () => expect(problems()[0]).toContain(message));
  }

  const allowed: [way: string, text: string][] = [
    ["`as const`, and the words in a comment or a string", adding('// any x as y\nconst words = ["any"] as const;')],
    ["a further import", adding('import { Option as Maybe } from "kindred-ts";')],
    ["other quotes and no semicolons", solution.replaceAll('"', "'").replaceAll(";\n", "\n")],
    ["a byte-order mark and Windows line ends", `\uFEFF${solution.replaceAll("\n", "\r\n")}`],
    ["deleted comments", solution.replace(YOUR_PART, "").replace(CHECKS, "")],
  ];
  for (const [way, text] of allowed) {
    const problems = attempt(exercise, text);
    it(`allows ${way}`, () => expect(problems()).toEqual([]));
  }

  const wrongType = attempt(exercise, solution.replace("Apply<F, string | undefined>", "Apply<F, string>"));
  it("prints both types of a failed check", () => {
    expect(wrongType()).toEqual([
      "Expected the type 'readonly (string | undefined)[]', but found 'readonly string[]'.",
    ]);
  });

  const tooLoose = attempt(exercise, solution.replace(answer, "const orMissing = <F>(value: unknown) => [];"));
  it("says where a line that should be refused compiles", () => {
    expect(tooLoose()).toContain("The next line should be refused, but compiles.");
  });

  const unclosed = attempt(exercise, adding("function open() {"));
  it("reports a syntax error as that, and not as edited checks", () => {
    expect(unclosed()).toEqual(["'}' expected."]);
  });
});
