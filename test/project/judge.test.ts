// The rules that hold for every exercise.
import { describe, expect, it } from "vitest";
import { readExercises } from "../../scripts/learn-files.js";
import { CHECKS, YOUR_PART, type Problem } from "../../scripts/learn-format.js";
import { attempts } from "./attempts.js";

const exercises = readExercises();
const attempt = attempts();
const messages = (problems: Problem[]) => problems.map(({ message }) => message);

describe("the judge", () => {
  const exercise = exercises.find(({ name }) => name === "03-4-bound")!;
  const { solution, answer } = exercise;
  const returning = (body: string) => solution.replace("=> value;", `=> ${body};`);
  const adding = (code: string) => solution.replace(answer, `${code}\n${answer}`);

  const refused: [way: string, text: string, message: string][] = [
    ["`any`", adding("let loose: any;"), "without `any`."],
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
    ["valueOf", adding('import { valueOf as made } from "../lesson.js"; made();'), "without `valueOf`"],
    ["valueOf by its name", adding('import * as all from "../lesson.js"; all["valueOf"]();'), "without `valueOf`"],
    ["another file", adding('import "../solutions/03-4-bound.js";'), "without an import"],
    ["@ts-ignore", adding("// @ts-ignore"), "without `@ts-ignore`"],
    ["@ts-ignore in a block comment", adding("/* Because\n * @ts-ignore */"), "without `@ts-ignore`"],
    ["@ts-ignore at the end of a line", adding("void 0; // @ts-ignore"), "without `@ts-ignore`"],
    ["@ts-ignore above a check", solution.replace(CHECKS, "// @ts-ignore"), "Put this back"],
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
    it(`refuses ${way}`, async () => expect((await problems())[0]?.message).toContain(message));
  }

  const allowed: [way: string, text: string][] = [
    ["`as const`, and the words in a comment or a string", adding('// any x as y\nconst words = ["any"] as const;')],
    [
      "destructuring",
      adding("const [a] = [1], { b, c: [d], ...rest } = { b: a, c: [2] }; for (const [e] of [[d]]) e;"),
    ],
    ["a variable whose type follows its assignments", adding("let later; later = 1; later.toFixed();")],
    ["a comment that mentions a directive", adding("// No @ts-ignore, @ts-nocheck or @ts-expect-error is needed.")],
    ["such a comment just above the checks", solution.replace(CHECKS, "/** Mind the @ts-expect-error below. */")],
    ["a directive's name in a string", adding("const text = `\n// @ts-ignore`;")],
    ["the method `valueOf`", adding("new Date().valueOf();")],
    ["a namespace import", adding('import * as K from "kindred-ts"; interface MineK extends K.Kind {} K.Option.none;')],
    ["a further import", adding('import { Option as Maybe } from "kindred-ts";')],
    ["other quotes and no semicolons", solution.replaceAll('"', "'").replaceAll(";\n", "\n")],
    ["a byte-order mark and Windows line ends", `\uFEFF${solution.replaceAll("\n", "\r\n")}`],
    ["deleted comments", solution.replace(YOUR_PART, "").replace(CHECKS, "")],
  ];
  for (const [way, text] of allowed) {
    const problems = attempt(exercise, text);
    it(`allows ${way}`, async () => expect(await problems()).toEqual([]));
  }

  const wrongType = attempt(exercise, solution.replace("Apply<F, string | undefined>", "Apply<F, string>"));
  it("prints both types of a failed check", async () => {
    expect(messages(await wrongType())).toEqual([
      "Expected the type 'readonly (string | undefined)[]', but found 'readonly string[]'.",
      "Expected the type 'Promise<string | undefined>', but found 'Promise<string>'.",
    ]);
  });

  const tooLoose = attempt(exercise, solution.replace(answer, "const orMissing = <F>(value: unknown) => [];"));
  it("says where a line that should be refused compiles", async () => {
    expect(messages(await tooLoose())).toContain("The next line should be refused, but compiles.");
  });

  const unclosed = attempt(exercise, adding("function open() {"));
  it("reports a syntax error as that, and not as edited checks", async () => {
    expect(messages(await unclosed())).toEqual(["'}' expected."]);
  });
});

describe("the checks that run", () => {
  const exercise = exercises.find(({ name }) => name === "04-2-natural")!;

  /** Declares an answer with this body. Each of its problems is then given as the code that it marks, and its message. */
  function withBody(body: string): () => Promise<string[][]> {
    const text = exercise.solution.replace(
      exercise.answer,
      `const last: FunctionK<ArrayK, OptionK> = (items) => { ${body} };`,
    );
    const problems = attempt(exercise, text);
    return async () =>
      (await problems()).map(({ start, length, message }) => [text.slice(start, start + length), message]);
  }
  const firstCheck = "expect(last([1, 2, 3])).toEqual(Option.some(3));";

  const empty = withBody("return Option.none;");
  it("mark each check that fails, and print both values", async () => {
    expect(await empty()).toEqual([
      [firstCheck, "Expected Some(3), but got None."],
      [expect.stringContaining("undefined"), "Expected Some(undefined), but got None."],
    ]);
  });

  const throwing = withBody('if (items.length === 3) BigInt("x"); return Option.none;');
  it("mark the check that throws, and stop there", async () => {
    expect(await throwing()).toEqual([
      [firstCheck, expect.stringContaining("this threw SyntaxError: Cannot convert x")],
    ]);
  });

  const endless = withBody("for (;;);");
  it("stop an endless loop", async () => {
    expect(await endless()).toEqual([[expect.anything(), expect.stringContaining("stopped after 5 seconds")]]);
  });
});
