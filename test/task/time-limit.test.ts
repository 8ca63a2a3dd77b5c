import fc from "fast-check";
import { Either, EitherT, gen, Task, TaskEither, TimeoutError } from "kindred-ts";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { fakeClock } from "./clock.js";
import { never, recorder } from "./recorder.js";

let clock: ReturnType<typeof fakeClock>;
beforeEach(() => void (clock = fakeClock()));
afterEach(() => clock.restore());

const outcome = async (task: Task<unknown>) => {
  const result = await clock.settle(task.run());
  return result.status === "fulfilled" ? result.value : result.reason;
};

describe("a limit that passes where nothing can be interrupted", () => {
  const slowCommit = () => {
    const state = { commits: 0 };
    const commit = Task.sleep(300).map(() => state.commits++);
    return [state, Task.pure("paid").guarantee(commit)] as const;
  };

  it.each<[string, (task: Task<string>) => Task<unknown>]>([
    ["alone", (task) => task],
    ["before steps that start no work", (task) => task.flatMap((paid) => Task.defer(() => Task.pure(paid)))],
    ["in a race", (task) => Task.race(task, never)],
    ["in a traversal", (task) => Task.parTraverse([task], (each) => each).map(([paid]) => paid)],
    ["inside a longer limit", (task) => task.timeout(200)],
    ["inside a shorter limit", (task) => task.timeout(50)],
    [
      "in a block",
      (task) =>
        gen(Task.monad, function* (bind) {
          return yield* bind(task);
        }),
    ],
  ])("leaves the result, and commits once: %s", async (_, around) => {
    const [state, payment] = slowCommit();
    expect([await outcome(around(payment).timeout(100).retry({ times: 2 })), state.commits]).toEqual(["paid", 1]);
  });

  it("takes effect at the next step that starts work", async () => {
    const { log, note } = recorder();
    const task = slowCommit()[1].map(() => log.push("mapped"));
    expect(await outcome(task.flatMap(() => note("late")).timeout(100))).toBeInstanceOf(TimeoutError);
    expect(log).toEqual(["mapped"]);
  });

  it("blames no clean-up where a limit for each try is inside a limit for all", async () => {
    const query = Task.sleep(5000).guarantee(Task.sleep(100));
    expect(await outcome(query.timeout(5).retry({ times: 3 }).timeout(50))).toMatchObject({ milliseconds: 50 });
    const oneTry = TaskEither.timeout(query, 5, () => "try slow");
    const result = await clock.settle(TaskEither.run(TaskEither.timeout(oneTry, 50, () => "all slow")));
    expect(result).toMatchObject({ value: Either.left("try slow") });
  });

  it("lets an uncancellable step end before the release", async () => {
    const { log, note } = recorder();
    const insert = Task.sleep(30).flatMap(() => note("INSERT"));
    const transaction = Task.bracketCase(
      note("BEGIN"),
      () => insert.uncancellable().flatMap(() => note("UPDATE")),
      (_, exit) => note(exit.tag === "success" ? "COMMIT" : "ROLLBACK"),
    );
    expect(await outcome(transaction.timeout(5))).toBeInstanceOf(TimeoutError);
    expect(log).toEqual(["BEGIN", "INSERT", "ROLLBACK"]);
  });

  it("keeps an uncancellable task's typed error", async () => {
    const refused = TaskEither.uncancellable(EitherT.lift(Task.sleep(30)).flatMap(() => EitherT.fail("no")));
    expect(await clock.settle(TaskEither.run(TaskEither.timeout(refused, 5)))).toMatchObject({
      value: { error: "no" },
    });
  });
});

describe("a loop that never reaches the event loop", () => {
  const spend = () => clock.spend(1);
  const forever = (step: Task<unknown>): Task<never> => step.flatMap(() => forever(step));
  const inBlock = (step: Task<unknown>) =>
    gen(Task.monad, function* (bind) {
      for (;;) yield* bind((spend(), step));
    });

  it.each<[string, () => Task<unknown>]>([
    ["synchronous steps", () => forever(Task.from(spend))],
    ["cached answers, each with a limit", () => inBlock(Task.from(async () => 0).timeout(60_000))],
    ["pure steps", () => forever(Task.pure(0).map(spend))],
    ["pure steps in a block", () => inBlock(Task.pure(0))],
    ["uncancellable steps", () => inBlock(Task.from(() => 0).uncancellable())],
    ["clean-ups", () => forever(Task.pure(0).guarantee(Task.from(spend)))],
    ["retries", () => Task.defer(() => Task.fail(spend())).retry({ times: Infinity })],
    ["a traversal", () => Task.parTraverse(Array.from({ length: 1e5 }), () => Task.from(spend), { concurrency: 2 })],
  ])("is stopped by the clock, with no further timer: %s", async (_, make) => {
    await expect(make().timeout(20).run()).rejects.toMatchObject({ milliseconds: 20 });
    expect([performance.now() < 60, clock.timers.size]).toEqual([true, 0]);
  });
});

it("sets its timers before `run` returns", () => {
  const waits = [never.timeout(10), Task.sleep(5).timeout(10).timeout(20), Task.race(Task.sleep(1), Task.sleep(2))];
  expect(waits.map((task) => (clock.timers.clear(), void task.run(), clock.timers.size))).toEqual([1, 3, 2]);
});

it("waits 0 for a retry's delay that has passed, and keeps the failure where the delay is no time", async () => {
  expect(await outcome(Task.fail("503").retry({ times: 3, delay: () => -5 }))).toBe("503");
  expect(await outcome(Task.fail("503").retry({ times: 3, delay: () => NaN }))).toMatchObject({ cause: "503" });
});

describe("a random program, cancelled at a random moment", () => {
  type Program =
    | { is: "wait" | "tick" | "fail"; time: number }
    | { is: "uncancellable" | "timeout"; time: number; first: Program }
    | {
        is: "then" | "race" | "both" | "guarantee" | "bracket" | "finally";
        time: number;
        first: Program;
        second: Program;
      };

  const time = fc.nat(6);
  const { program } = fc.letrec<{ program: Program }>((tie) => ({
    program: fc.oneof(
      { maxDepth: 4 },
      fc.record({ is: fc.constantFrom("wait", "wait", "tick", "fail"), time }),
      fc.record({ is: fc.constantFrom("uncancellable", "timeout"), time, first: tie("program") }),
      ...[1, 2].map(() =>
        fc.record({
          is: fc.constantFrom("then", "race", "both", "guarantee", "bracket", "finally"),
          time,
          first: tie("program"),
          second: tie("program"),
        }),
      ),
    ),
  }));

  /** Builds the task. `seen` counts what is open, and lists the errors with which clean-ups ended. */
  function build(from: Program, seen: { open: number; cleanUpErrors: unknown[]; interrupted: number }): Task<unknown> {
    if (from.is === "fail") return Task.defer(() => Task.fail(new Error("own")));
    if (from.is === "tick")
      return Task.from(() => Promise.all(Array.from({ length: from.time }, async () => await Promise.resolve())));
    if (!("first" in from)) {
      return Task.fromCallback<void>((resolve) => {
        const timer = setTimeout(resolve, from.time);
        return () => (seen.interrupted++, clearTimeout(timer));
      });
    }
    const first = build(from.first, seen);
    if (!("second" in from)) return from.is === "timeout" ? first.timeout(from.time) : first.uncancellable();
    const second = build(from.second, seen);
    const open = Task.from(() => seen.open++);
    const cleanUp = Task.defer(() => (seen.open--, second)).orElse(
      (error) => (seen.cleanUpErrors.push(error), Task.fail(error)),
    );
    if (from.is === "then") return first.flatMap(() => second);
    if (from.is === "race") return Task.race(first, second);
    if (from.is === "both")
      return Task.parTraverse([first, second], (task) => task, { concurrency: 1 + (from.time % 2) });
    if (from.is === "bracket")
      return Task.bracket(
        open,
        () => first,
        () => cleanUp,
      );
    if (from.is === "guarantee") return Task.bracket(open, Task.pure, () => cleanUp).flatMap(() => first);
    return gen(Task.monad, function* (bind) {
      let failed = true;
      seen.open++;
      try {
        yield* bind(first);
        failed = false;
      } finally {
        if (failed) yield* bind(cleanUp);
        else seen.open--;
      }
    });
  }

  const within = (error: unknown): unknown[] =>
    error instanceof AggregateError ? [error, ...error.errors.flatMap(within)] : [error];

  it("closes all that it opened, reports every failed clean-up, and blames none that passed", async () => {
    const moment = fc.record({ by: fc.constantFrom("signal", "limit"), time: fc.nat(12), ticks: fc.nat(12) });
    const property = fc.asyncProperty(program, moment, async (from, { by, time, ticks }) => {
      const seen = { open: 0, cleanUpErrors: [], interrupted: 0 };
      const stop = new AbortController();
      const abort = async () => {
        for (let tick = 0; tick < ticks; tick++) await Promise.resolve();
        stop.abort("stop");
      };
      clock.timers.clear();
      if (by === "signal") void (time === 0 ? abort() : setTimeout(() => void abort(), time - 1));
      const task = build(from, seen);
      const result = await clock.settle((by === "limit" ? task.timeout(time) : task).run(stop));
      const reported = result.status === "rejected" ? within(result.reason) : [];
      expect(seen.open).toBe(0);
      expect(
        seen.cleanUpErrors
          .flatMap(within)
          .filter((error) => !(error instanceof AggregateError || reported.includes(error))),
      ).toEqual([]);
      expect(seen.cleanUpErrors.length > 0 || !reported.some((error) => error instanceof AggregateError)).toBe(true);
    });
    await fc.assert(property, { seed: 20_261_230, numRuns: 1500 });
  });

  it("gives its own result where the limit interrupted nothing, and no work was left", async () => {
    const property = fc.asyncProperty(program, fc.nat(12), async (from, limit) => {
      const run = async (around: (task: Task<unknown>) => Task<unknown>) => {
        const seen = { open: 0, cleanUpErrors: [], interrupted: 0 };
        const result = await clock.settle(around(build(from, seen).uncancellable()).run());
        return [result.status === "rejected" && within(result.reason).map(String), seen.interrupted];
      };
      expect(await run((task) => task.timeout(limit))).toEqual(await run((task) => task));
    });
    await fc.assert(property, { seed: 20_261_230, numRuns: 300 });
  });
});
