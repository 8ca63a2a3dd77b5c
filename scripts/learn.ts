// `npm run learn`: shows the progress through the exercises, and the first unsolved one with its error.
import { existsSync, readdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { emitKeypressEvents } from "node:readline";
import type ts from "typescript-5.9";
import { pathOf, programOf, readExercises } from "./learn-files.js";
import type { Exercise, Problem } from "./learn-format.js";
import { problemsOf } from "./learn-verdict.js";

const USAGE = `npm run learn                     the progress, and the first unsolved exercise
npm run learn -- NAME             the same, for one exercise or chapter: 03-2, or 03
npm run learn -- list             every exercise
npm run learn -- hint [NAME]      a hint
npm run learn -- solution [NAME]  a solution
npm run learn -- reset NAME       discards your work on it; NAME may be "all"`;

const exercises = readExercises();

interface Attempt {
  readonly text: string;
  readonly isSolved: boolean;
  /** Judges the text on the first call. */
  readonly problems: () => Promise<readonly Problem[]>;
}
const attempts = new Map<Exercise, Attempt>();

/** Judges each file that changed since the last call. A missing file is written afresh. */
async function refresh(): Promise<void> {
  const changed = new Map<Exercise, string>();
  for (const exercise of exercises) {
    const path = pathOf(exercise.name);
    if (!existsSync(path)) writeFileSync(path, exercise.start);
    const text = readFileSync(path, "utf8");
    if (text !== attempts.get(exercise)?.text) changed.set(exercise, text);
  }
  let program: ts.Program | undefined;
  for (const [exercise, text] of changed) {
    let found: Promise<Problem[]> | undefined;
    const problems = () => {
      program ??= programOf(new Map([...changed].map(([{ name }, code]) => [pathOf(name), code])));
      return (found ??= problemsOf(program, pathOf(exercise.name), exercise.start));
    };
    // Every exercise starts unsolved, so a file that nobody has edited need not be compiled.
    const isSolved = text !== exercise.start && (await problems()).length === 0;
    attempts.set(exercise, { text, isSolved, problems });
  }
}

const isSolved = (exercise: Exercise) => attempts.get(exercise)!.isSolved;
const firstUnsolved = (among: readonly Exercise[]) => among.find((exercise) => !isSolved(exercise));

function progress(): string {
  const solved = exercises.filter(isSolved).length;
  const bar = "#".repeat(Math.floor((30 * solved) / exercises.length)).padEnd(30, "-");
  return `[${bar}] ${solved} of ${exercises.length} solved`;
}

/** A problem as `file:line:column`, which editors can follow, then its message and the line that it is about. */
function printProblem(path: string, text: string, { start, length, message }: Problem): string {
  const before = text.slice(0, start).split("\n");
  const [line, column] = [before.length, before.at(-1)!.length];
  const source = text.split(/\r?\n/)[line - 1]!;
  const marks = "^".repeat(Math.max(Math.min(length, source.length - column), 1));
  return `${path}:${line}:${column + 1}: error: ${message}\n\n  ${source}\n  ${" ".repeat(column)}${marks}`;
}

async function report(among: readonly Exercise[]): Promise<string> {
  const exercise = firstUnsolved(among);
  if (!exercise)
    return `${progress()}\n\n${among.length === exercises.length ? "Every exercise is" : "That is"} solved.`;
  const attempt = attempts.get(exercise)!;
  const problems = await attempt.problems();
  const chapter = readdirSync("type-tests").find((file) => file.startsWith(exercise.name.slice(0, 3)));
  const more = problems.length > 1 ? `\n\n${problems.length - 1} more after this one.` : "";
  return [
    progress(),
    `${exercise.title} (${exercise.grade}; read type-tests/${chapter} first)`,
    exercise.task,
    printProblem(pathOf(exercise.name), attempt.text, problems[0]!) + more,
  ].join("\n\n");
}

/** Shows the report again after each save, until the learner quits. */
function watchFiles(among: readonly Exercise[]): void {
  let hinted: Exercise | undefined;
  async function show(): Promise<void> {
    await refresh();
    const hint = hinted && hinted === firstUnsolved(among) ? `\n\nHint: ${hinted.hint}` : "";
    const text = await report(among);
    console.clear();
    console.log(`${text}${hint}\n\nWatching for a save. Press h for a hint, or q to quit.`);
  }
  // A save may come while the checks of the last one still run, so the reports take turns.
  let shown = Promise.resolve();
  const draw = () => void (shown = shown.then(show));
  draw();

  // An editor saves in several steps, and the file may be absent between them.
  let pending: NodeJS.Timeout | undefined;
  watch("type-tests/exercises", () => {
    clearTimeout(pending);
    pending = setTimeout(draw, 150);
  });

  emitKeypressEvents(process.stdin);
  process.stdin.setRawMode(true);
  process.stdin.on("keypress", (_, key: { name?: string; ctrl?: boolean }) => {
    if (key.name === "q" || (key.ctrl && (key.name === "c" || key.name === "d"))) process.exit(0);
    if (key.name !== "h") return;
    hinted = firstUnsolved(among);
    draw();
  });
}

function fail(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

/** The exercises that a name picks: `3` and `03` a chapter's, `03-2` or a path one, and `all` every one. */
function pick(name: string): Exercise[] {
  const start = name.replace(/^.*[\\/]|\.ts$/g, "").replace(/^\d\b/, "0$&");
  const picked = exercises.filter((exercise) => name === "all" || `${exercise.name}-`.startsWith(`${start}-`));
  return picked.length > 0 ? picked : fail(`There is no exercise or command '${name}'.`);
}

/** The exercises of that name, or with no name the one that the learner has reached. */
async function pickOrCurrent(name: string | undefined): Promise<Exercise[]> {
  if (name !== undefined) return pick(name);
  await refresh();
  return [firstUnsolved(exercises) ?? fail("Every exercise is solved, so name one.")];
}

const [command = "all", name] = process.argv.slice(2);
switch (command) {
  case "help":
  case "--help":
    console.log(USAGE);
    break;
  case "list":
    await refresh();
    for (const exercise of exercises)
      console.log(
        `[${isSolved(exercise) ? "x" : " "}] ${exercise.name.padEnd(28)} ${exercise.grade.padEnd(7)} ${exercise.title}`,
      );
    console.log(`\n${progress()}`);
    break;
  case "hint":
    for (const exercise of await pickOrCurrent(name)) console.log(`${exercise.name}: ${exercise.hint}`);
    break;
  case "solution":
    for (const exercise of await pickOrCurrent(name)) console.log(`// ${exercise.name}\n${exercise.answer}`);
    break;
  case "reset":
    for (const exercise of pick(name ?? fail("Say which exercise to reset."))) {
      writeFileSync(pathOf(exercise.name), exercise.start);
      console.log(`Reset ${pathOf(exercise.name)}`);
    }
    break;
  default: {
    const among = pick(command);
    if (process.stdout.isTTY && process.stdin.isTTY) watchFiles(among);
    else {
      await refresh();
      const unsolved = firstUnsolved(among);
      console.log((await report(among)) + (unsolved ? `\n\nFor a hint: npm run learn -- hint ${unsolved.name}` : ""));
      process.exitCode = unsolved ? 1 : 0;
    }
  }
}
