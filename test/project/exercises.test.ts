// The exercises are read from their solutions, so that a learner's work in `type-tests/exercises/` changes nothing here.
import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { readExercises } from "../../scripts/learn-files.js";
import { CHECKS, grades, parseExercise, type Problem } from "../../scripts/learn-format.js";
import { codeOf, type Answer, type Answers } from "./answers/answer.js";
import { further } from "./answers/further.js";
import { hiddenTypes } from "./answers/hidden-types.js";
import { kinds } from "./answers/kinds.js";
import { typeclasses } from "./answers/typeclasses.js";
import { attempts } from "./attempts.js";

const exercises = readExercises();
const answers: Answers = { ...kinds, ...hiddenTypes, ...typeclasses, ...further };
const numberOf = (name: string) => /^\d+-\d+/.exec(name)![0];
const attempt = attempts();
const messages = (problems: Problem[]) => problems.map(({ message }) => message);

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

  it("each have other answers to be tried with", () => {
    expect(Object.keys(answers)).toEqual(exercises.map(({ name }) => numberOf(name)));
  });

  it("name what a malformed solution lacks", () => {
    expect(() => parseExercise("01-1-bare", "export {};\n")).toThrow("The solution of 01-1-bare lacks an opening");
  });
});

describe.each(exercises.filter(({ name }) => numberOf(name) in answers))("$name", (exercise) => {
  const { wrong, right } = answers[numberOf(exercise.name)]!;
  const fileWith = (answer: Answer) =>
    exercise.solution.replace(exercise.answer, () => codeOf(answer, exercise.answer));
  const [unsolved, solved] = [attempt(exercise, exercise.start), attempt(exercise, exercise.solution)];
  const restyled = attempt(exercise, fileWith(right));

  it("starts unsolved, with no rule broken", async () => {
    const found = messages(await unsolved());
    expect(found).not.toEqual([]);
    expect(found.filter((message) => /^(Solve it without|Edit only)/.test(message))).toEqual([]);
  });

  it("passes its solution", async () => {
    expect(messages(await solved())).toEqual([]);
  });

  it("passes a right answer in another style", async () => {
    expect(messages(await restyled())).toEqual([]);
  });

  wrong.map(fileWith).forEach((text, index) => {
    const mistaken = attempt(exercise, text);
    // An error in the answer itself, such as a typing mistake, would show nothing about the checks.
    const isOwnError = ({ start, message }: Problem) =>
      start < text.indexOf(CHECKS) && !message.startsWith("Solve it without");

    it(`fails wrong answer ${index + 1} by a check`, async () => {
      const problems = await mistaken();
      expect(problems).not.toEqual([]);
      expect(messages(problems.filter(isOwnError))).toEqual([]);
    });
  });
});
