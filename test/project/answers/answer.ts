/** The whole of the learner's part, or replacements in the solution's: `{ flatMap: "map" }` changes its first `flatMap`. */
export type Answer = string | Readonly<Record<string, string>>;

/** Other answers than the solution, by the exercise's number, such as `04-2`. */
export type Answers = Readonly<
  Record<
    string,
    {
      /** Each has no error of its own, so only a check can catch it. */
      readonly wrong: readonly Answer[];
      /** Solves the exercise in another style. */
      readonly right: Answer;
    }
  >
>;

/** The code of an answer, given that of the solution. Throws for a replacement that finds nothing. */
export function codeOf(answer: Answer, solution: string): string {
  if (typeof answer === "string") return answer;
  return Object.entries(answer).reduce((code, [from, to]) => {
    if (!code.includes(from)) throw new Error(`The solution has no ${JSON.stringify(from)}:\n${solution}`);
    return code.replace(from, () => to);
  }, solution);
}
