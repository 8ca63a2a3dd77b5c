import { Either, EitherT, Task, TaskEither, type TaskExit, type TaskK } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { cancelledBy, never, recorder } from "./recorder.js";

const run = <E, A>(task: TaskEither<E, A>) => task.run(Task.monad).run();
const fail = <E>(error: E) => EitherT.fail<TaskK, E>(error);
const failSoon = <E>(error: E) => EitherT.lift<TaskK, void>(Task.sleep(2)).flatMap(() => fail(error));

describe("from", () => {
  it("types a rejection and a throw, and is lazy", async () => {
    let starts = 0;
    const counted = TaskEither.from(async () => ++starts, String);
    expect(starts).toBe(0);
    expect([await run(counted), await run(counted)]).toEqual([Either.right(1), Either.right(2)]);
    expect(await run(TaskEither.from(() => Promise.reject(1), String))).toEqual(Either.left("1"));
    expect(
      await run(
        TaskEither.from(
          () => JSON.parse("{"),
          () => "bad",
        ),
      ),
    ).toEqual(Either.left("bad"));
  });

  it("does not make a typed error of a cancellation", async () => {
    const log: unknown[] = [];
    const waiting = TaskEither.from(
      (signal) => new Promise((_, reject) => signal.addEventListener("abort", () => (log.push("told"), reject(1)))),
      (error) => log.push(error),
    );
    await expect(waiting.run(Task.monad).timeout(1).run()).rejects.toMatchObject({ name: "TimeoutError" });
    expect(log).toEqual(["told"]);
  });
});

describe("a typed error", () => {
  it("stops a parallel traversal, which waits for the clean-ups and starts no more", async () => {
    const { log, note, using } = recorder();
    const tasks = [using("a", never), failSoon("no"), note("third")];
    expect(await run(TaskEither.parTraverse(tasks, (task) => task, { concurrency: 2 }))).toEqual(Either.left("no"));
    expect(log).toEqual(["open a", "close a"]);
    expect(await run(TaskEither.parTraverse([3, 1], (n) => Task.sleep(n).map(() => n)))).toEqual(Either.right([3, 1]));
  });

  it("ends a race, and is the reason that the others are given", async () => {
    let signal: AbortSignal | undefined;
    const loser = Task.from((own) => ((signal = own), new Promise(() => {})));
    expect(await run(TaskEither.race(loser, failSoon("no")))).toEqual(Either.left("no"));
    expect(signal?.reason).toBe("no");
    expect(await run(TaskEither.race(failSoon("no"), Task.pure(1)))).toEqual(Either.right(1));
  });

  it("releases a resource as a failure, and acquires none", async () => {
    const exits: TaskExit<unknown>[] = [];
    const release = (_: unknown, exit: TaskExit<unknown>) => Task.from(() => exits.push(exit));
    expect(await run(TaskEither.bracketCase(Task.pure(1), () => fail("no"), release))).toEqual(Either.left("no"));
    expect(await run(TaskEither.bracketCase(Task.pure(1), Task.pure, release))).toEqual(Either.right(1));
    expect(await run(TaskEither.bracketCase(fail("shut"), () => never, release))).toEqual(Either.left("shut"));
    await expect(run(TaskEither.bracketCase(Task.pure(1), () => Task.fail("bug"), release))).rejects.toBe("bug");
    expect(exits).toEqual([
      { tag: "failure", error: "no" },
      { tag: "success", value: 1 },
      { tag: "failure", error: "bug" },
    ]);
  });

  it("runs a clean-up, and may come from one", async () => {
    const { log, note } = recorder();
    expect(await run(TaskEither.guarantee(fail("no"), note("cleaned")))).toEqual(Either.left("no"));
    expect(await run(TaskEither.bracket(Task.pure("r"), () => fail("no"), note))).toEqual(Either.left("no"));
    expect(log).toEqual(["cleaned", "r"]);
    expect(await run(TaskEither.guarantee(Task.pure(1), fail("late")))).toEqual(Either.left("late"));
  });

  it("is listed as itself beside a failed clean-up", async () => {
    await expect(run(TaskEither.guarantee(fail("a"), fail("b")))).rejects.toMatchObject({ errors: ["a", "b"] });
    const tasks = [never.guarantee(Task.fail("b")), failSoon("a")];
    await expect(run(TaskEither.parTraverse(tasks, (task) => task))).rejects.toMatchObject({ errors: ["a", "b"] });
    const error = await cancelledBy((abort) => TaskEither.guarantee(abort, fail("b")).run(Task.monad));
    expect(error).toMatchObject({ errors: ["stop", "b"] });
  });
});

describe("timeout", () => {
  it("is a typed error, after the clean-ups", async () => {
    const { log, using } = recorder();
    expect(await run(TaskEither.timeout(using("a", never), 2))).toMatchObject({ error: { name: "TimeoutError" } });
    expect(log).toEqual(["open a", "close a"]);
    expect(await run(TaskEither.timeout(never, 1, () => "slow"))).toEqual(Either.left("slow"));
    expect(await run(TaskEither.timeout(fail("own"), 600_000))).toEqual(Either.left("own"));
  });

  it("leaves an inner task's own timeout as a failure", async () => {
    await expect(run(TaskEither.timeout(never.timeout(1), 600_000))).rejects.toMatchObject({ milliseconds: 1 });
  });
});

describe("retry", () => {
  it("passes the typed error to `when` and `delay`", async () => {
    let tries = 0;
    const delayed: unknown[] = [];
    const flaky = TaskEither.from(() => Promise.reject(++tries), Number);
    const delay = (retry: number, error: number) => (delayed.push([retry, error]), 1);
    expect(await run(TaskEither.retry(flaky, { times: 9, delay, when: (error) => error < 3 }))).toEqual(Either.left(3));
    expect(delayed).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(await run(TaskEither.retry(flaky, { times: 1 }))).toEqual(Either.left(5));
  });

  it("does not retry a failure of the task beneath", async () => {
    let tries = 0;
    const broken = EitherT.lift<TaskK, never>(Task.defer(() => Task.fail(++tries)));
    await expect(run(TaskEither.retry(broken, { times: 3 }))).rejects.toBe(1);
  });
});

it("names a wrong argument", async () => {
  const loose = untyped(TaskEither);
  expect(() => loose.from(() => 1)).toThrow("Argument 'onError' must be a function, not undefined");
  expect(() => loose.timeout(Promise.resolve(), 1)).toThrow(
    "'task' must be a Task, or an EitherT over Task, not Promise",
  );
  expect(() => loose.retry(fail(0), {})).toThrow("Argument 'times' must be a whole number from 0");
  expect(() => loose.bracket(never, Task.pure)).toThrow("Argument 'release' must be a function");
  await expect(run(loose.parTraverse([1], () => 1))).rejects.toThrow("Argument 'f()' must be a Task");
});
