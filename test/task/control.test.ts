import fc from "fast-check";
import { Either, Task, TimeoutError, type TaskExit } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { cancelledBy, never, recorder } from "./recorder.js";

describe("timeout", () => {
  it("gives the result of a task that ends in time", async () => {
    expect(
      await Task.sleep(1)
        .map(() => 1)
        .timeout(600_000)
        .run(),
    ).toBe(1);
    expect(await Task.pure(1).timeout(0).run()).toBe(1);
    await expect(Task.fail("own").timeout(600_000).run()).rejects.toBe("own");
  });

  it("cancels the task, waits for its clean-up, and fails in a way that `orElse` handles", async () => {
    const { log, using } = recorder();
    let signal: AbortSignal | undefined;
    const slow = using(
      "a",
      Task.from((own) => ((signal = own), new Promise(() => {}))),
    );
    const error = await slow.timeout(5).orElse(Task.pure).run();
    expect(error).toBeInstanceOf(TimeoutError);
    expect(error).toMatchObject({ name: "TimeoutError", milliseconds: 5 });
    expect(signal?.reason).toBe(error);
    expect(log).toEqual(["open a", "close a"]);
  });

  it("skips the task's own handlers, and reports a failed clean-up", async () => {
    const slow = never.orElse(() => Task.pure("handled")).guarantee(Task.fail("rollback"));
    await expect(slow.timeout(1).run()).rejects.toMatchObject({ errors: [{ name: "TimeoutError" }, "rollback"] });
  });

  it("lets an acquisition finish, and releases it unused", async () => {
    const { log, note } = recorder();
    const acquire = Task.sleep(10).flatMap(() => note("opened"));
    const task = Task.bracket(
      acquire,
      () => note("used"),
      () => note("closed"),
    );
    await expect(task.timeout(1).run()).rejects.toMatchObject({ name: "TimeoutError" });
    expect(log).toEqual(["opened", "closed"]);
  });

  it("limits a clean-up from the inside, in a run that is cancelled", async () => {
    const error = await cancelledBy((abort) => abort.guarantee(never.timeout(1)));
    expect(error).toMatchObject({ errors: ["stop", { name: "TimeoutError" }] });
  });

  it("starts no further step of the task once the run is cancelled", async () => {
    const { log, note } = recorder();
    const task = (abort: Task<unknown>) =>
      note("first")
        .flatMap(() => Task.from(() => 0))
        .flatMap(() => abort)
        .flatMap(() => note("late"));
    expect(await cancelledBy((abort) => task(abort).timeout(600_000).timeout(600_000))).toBe("stop");
    expect(log).toEqual(["first"]);
  });
});

describe("retry", () => {
  function flaky(failures: number) {
    const state = { tries: 0 };
    return [state, Task.defer(() => (++state.tries <= failures ? Task.fail(state.tries) : Task.pure("done")))] as const;
  }

  it("makes `times` further tries at most, and then gives the last error", async () => {
    const property = fc.asyncProperty(fc.nat(6), fc.nat(6), async (failures, times) => {
      const [state, task] = flaky(failures);
      const result = await task.retry({ times }).attempt().run();
      expect(result).toEqual(failures > times ? Either.left(times + 1) : Either.right("done"));
      expect(state.tries).toBe(Math.min(failures, times) + 1);
    });
    await fc.assert(property, { seed: 20_261_225 });
  });

  it("counts afresh in each run", async () => {
    const [state, task] = flaky(Infinity);
    const retried = task.retry({ times: 2 }).attempt();
    await Promise.all([retried.run(), retried.run()]);
    expect(state.tries).toBe(6);
  });

  it("asks for a delay before each retry, and none after the last try", async () => {
    const asked: unknown[] = [];
    const delay = (retry: number, error: unknown) => (asked.push([retry, error]), 1);
    await expect(flaky(9)[1].retry({ times: 2, delay }).run()).rejects.toBe(3);
    expect(asked).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  it("stops at an error that `when` refuses", async () => {
    await expect(
      flaky(9)[1]
        .retry({ times: 5, when: (error) => error !== 2 })
        .run(),
    ).rejects.toBe(2);
  });

  it("releases each try's resource before the next, also after a timeout", async () => {
    const { log, using } = recorder();
    await expect(using("a", never).timeout(2).retry({ times: 1 }).run()).rejects.toMatchObject({ milliseconds: 2 });
    expect(log).toEqual(["open a", "close a", "open a", "close a"]);
  });

  it("is cancelled in a delay, and never retries a cancellation", async () => {
    const [state, task] = flaky(9);
    await expect(task.retry({ times: 5, delay: 600_000 }).timeout(5).run()).rejects.toMatchObject({ milliseconds: 5 });
    expect(state.tries).toBe(1);
    const { log, note } = recorder();
    expect(
      await cancelledBy((abort) =>
        note("try")
          .flatMap(() => abort)
          .retry({ times: 5 }),
      ),
    ).toBe("stop");
    expect(log).toEqual(["try"]);
  });

  it("takes no stack, and lets a timeout end an endless series", async () => {
    expect(await flaky(100_000)[1].retry({ times: Infinity }).run()).toBe("done");
    await expect(Task.fail(0).retry({ times: Infinity }).timeout(5).run()).rejects.toMatchObject({ milliseconds: 5 });
  });
});

describe("race", () => {
  it("gives the first success or failure, after the others have cleaned up", async () => {
    const { log, using } = recorder();
    expect(
      await Task.race(
        using("a", never),
        Task.sleep(2).map(() => "won"),
        using("b", never),
      ).run(),
    ).toBe("won");
    expect(log).toEqual(["open a", "open b", "close a", "close b"]);
    await expect(
      Task.race(
        using("c", never),
        Task.sleep(2).flatMap(() => Task.fail("no")),
      ).run(),
    ).rejects.toBe("no");
    expect(log.slice(4)).toEqual(["open c", "close c"]);
  });

  it("prefers the earlier of two that are ready, and keeps `undefined` and promises as values", async () => {
    const promise = Promise.resolve();
    expect(await Task.race(Task.pure(undefined), Task.pure(2)).run()).toBeUndefined();
    expect(
      await Task.race(never, Task.pure(promise))
        .map((value) => value === promise)
        .run(),
    ).toBe(true);
  });

  it("fails if a loser's clean-up fails", async () => {
    const loser = (error: string) => never.guarantee(Task.fail(error));
    await expect(Task.race(loser("a"), Task.sleep(1)).run()).rejects.toBe("a");
    await expect(Task.race(loser("a"), loser("b"), Task.sleep(1)).run()).rejects.toMatchObject({ errors: ["a", "b"] });
  });

  it("is cancelled as a whole", async () => {
    const { log, using } = recorder();
    expect(
      await cancelledBy((abort) =>
        Task.race(
          using("a", never),
          Task.sleep(2).flatMap(() => abort),
        ),
      ),
    ).toBe("stop");
    expect(log).toEqual(["open a", "close a"]);
  });
});

describe("bracketCase", () => {
  it("tells the release how the use ended", async () => {
    const exits: TaskExit<unknown>[] = [];
    const holding = (use: Task<unknown>) =>
      Task.bracketCase(
        Task.pure("r"),
        () => use,
        (_, exit) => Task.from(() => exits.push(exit)),
      );
    expect(await holding(Task.pure(1)).run()).toBe(1);
    await expect(holding(Task.fail(undefined)).run()).rejects.toBeUndefined();
    expect(await cancelledBy(holding)).toBe("stop");
    await holding(never).timeout(1).attempt().run();
    expect(exits).toMatchObject([
      { tag: "success", value: 1 },
      { tag: "failure", error: undefined },
      { tag: "cancelled", reason: "stop" },
      { tag: "cancelled", reason: { name: "TimeoutError" } },
    ]);
  });

  it("releases nothing if the acquisition fails, and acquires nothing in a run cancelled at its start", async () => {
    const { log, note, using } = recorder();
    await expect(Task.bracketCase(Task.fail("no"), Task.pure, () => note("closed")).run()).rejects.toBe("no");
    const controller = new AbortController();
    const runs = [using("a", never), Task.from(() => 1)].map((task) => task.run({ signal: controller.signal }));
    controller.abort("stop");
    expect(await Promise.allSettled(runs)).toMatchObject([{ reason: "stop" }, { reason: "stop" }]);
    expect(log).toEqual([]);
  });

  it("leaves `bracket` to pass its release the resource alone", async () => {
    const release = (...given: unknown[]) => Task.fail(given);
    await expect(Task.bracket(Task.pure("r"), Task.pure, release).run()).rejects.toEqual(["r"]);
  });
});

describe("many failed clean-ups", () => {
  it("are all reported, 150,000 of them, through an outer group", async () => {
    const stuck = Task.fromCallback<void>(() => {}).guarantee(Task.fail("closed"));
    const inner = Task.parTraverse(new Array<number>(150_000).fill(0), () => stuck);
    const error = await cancelledBy((abort) =>
      Task.parTraverse([inner, Task.sleep(1).flatMap(() => abort)], (task) => task),
    );
    expect(error).toBeInstanceOf(AggregateError);
    expect(untyped(error).errors.length).toBe(150_001);
  });

  it("are all reported where they nest 20,000 deep", async () => {
    const nest = (task: Task<unknown>) =>
      Array.from({ length: 20_000 }).reduce<Task<unknown>>((inner) => inner.guarantee(Task.fail("closed")), task);
    expect(untyped(await cancelledBy(nest)).errors.length).toBe(20_001);
  });
});

it("names a wrong argument", async () => {
  expect(() => never.timeout(NaN)).toThrow("Argument 'milliseconds' must be a number from 0 to 2147483647, not NaN");
  expect(() => untyped(never).retry(3)).toThrow("Argument 'policy' must be an object of named fields, not number");
  for (const times of [-1, 1.5, NaN, undefined, "2"])
    expect(() => untyped(never).retry({ times })).toThrow("Argument 'times' must be a whole number from 0");
  expect(() => never.retry({ times: 1, delay: -1 })).toThrow("Argument 'delay' must be a number from 0");
  expect(() => untyped(never).retry({ times: 1, when: true })).toThrow("Argument 'when' must be a function");
  await expect(
    Task.fail(0)
      .retry({ times: 1, delay: () => NaN })
      .run(),
  ).rejects.toThrow("Argument 'delay' must be");
  expect(() => Task.race()).toThrow("Argument 'tasks[0]' must be a Task, not undefined");
  expect(() => untyped(Task).race([never])).toThrow("Argument 'tasks[0]' must be a Task, not Array");
  expect(() => untyped(Task).bracketCase(never, Task.pure)).toThrow("Argument 'release' must be a function");
});
