// Reads an exercise from its file in `type-tests/solutions/`. It imports nothing, so that a browser can use it too.

export const grades = ["easy", "medium", "hard"] as const;
export type Grade = (typeof grades)[number];

/** The learner writes between these two lines. */
export const YOUR_PART: string = "// ---- Your part ----";
export const CHECKS: string = "// ---- Checks: leave these as they are ----";

export interface Exercise {
  /** The file's name without `.ts`, such as `01-1-first-kind`. */
  readonly name: string;
  readonly chapter: number;
  readonly title: string;
  readonly grade: Grade;
  /** What to do, in Markdown. */
  readonly task: string;
  /** In Markdown. */
  readonly hint: string;
  /** The whole file as the learner first meets it. */
  readonly start: string;
  /** The whole file, solved. */
  readonly solution: string;
  /** Only the part of the solution that the learner writes. */
  readonly answer: string;
}

/** Something that keeps an exercise from being solved. `start` and `length` are in characters of the attempt. */
export interface Problem {
  readonly start: number;
  readonly length: number;
  readonly message: string;
}

/** A problem with the checks as a whole, which points at the line that opens them. */
export function problemWithChecks(attempt: string, message: string): Problem {
  return { start: Math.max(attempt.indexOf(CHECKS), 0), length: 1, message };
}

/** How long an attempt's checks may run, and the message for those that take longer. */
export const CHECK_SECONDS: number = 5;
export const UNFINISHED: string = `The checks were stopped after ${CHECK_SECONDS} seconds. Look for an endless loop, or a promise that never settles.`;

const HEADER = /^\/\*\n# (.+)\n\nGrade: (\w+)\n\n([^]+?)\n\*\/\n/;
const FOOTER = /\n\/\*\nHint: ([^]+?)\n\nStarts as:\n\n```ts\n([^]*?)\n```\n\*\/\n$/;

/** `parseExercise("01-1-first-kind", text)`. Throws where the text is not in the format of the exercises' README. */
export function parseExercise(name: string, file: string): Exercise {
  const text = file.replaceAll("\r\n", "\n");
  const malformed = (lacks: string) => new Error(`The solution of ${name} lacks ${lacks}`);

  const [, chapter] = /^(\d\d)-\d+-/.exec(name) ?? [];
  if (chapter === undefined) throw malformed("a name such as 01-1-first-kind");
  const [, title, stated, task] = HEADER.exec(text) ?? [];
  const grade = grades.find((known) => known === stated);
  if (!title || !grade || !task) throw malformed("an opening comment with a title, a grade and a task");
  const [footer, hint, unsolved] = FOOTER.exec(text) ?? [];
  if (!footer || !hint || !unsolved) throw malformed("a closing comment with a hint and the starting code");

  const solution = text.slice(0, -footer.length);
  const [given, rest] = solution.split(YOUR_PART);
  const [answer, checks] = rest?.split(CHECKS) ?? [];
  if (!answer || !checks) throw malformed(`the lines "${YOUR_PART}" and "${CHECKS}"`);

  const start = `${given}${YOUR_PART}\n\n${unsolved}\n\n${CHECKS}${checks}`;
  return { name, chapter: Number(chapter), title, grade, task, hint, start, solution, answer: answer.trim() };
}
