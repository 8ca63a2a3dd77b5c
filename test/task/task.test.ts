import { getEventListeners } from "node:events";
import { callbackify } from "node:util";
import { Arr, Either, Task } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { never, recorder, tick } from "./recorder.js";

describe("a task", () => {
  it("starts only when run, and afresh each time", async () => {
    const { log, note } = recorder();
    const task = Task.defer(() => note("ran"));
    await tick();
    expect(log).toEqual([]);
    await Promise.all([task.run(), task.run()]);
    expect(log).toEqual(["ran", "ran"]);
  });

  it("keeps a promise as a value, through every combinator", async () => {
    const promise = Promise.resolve(1);
    const held = [
      Task.pure(promise),
      Task.pure(0).map(() => promise),
      Task.fromCallback<typeof promise>((resolve) => resolve(promise)),
      Task.bracket(Task.pure(promise), Task.pure, Task.pure),
      Task.parTraverse([promise], Task.pure).map((all) => all[0]),
    ];
    expect(await Task.traverse(held, (task) => task.map((value) => value === promise)).run()).toEqual(
      held.map(() => true),
    );
    expect(await Task.pure(promise).run()).toBe(1);
  });

  it("does not start the third of three after the second fails, and sequences 10,000", async () => {
    const { log, note } = recorder();
    await expect(Task.traverse([note("1"), Task.fail("no"), note("3")], (task) => task).run()).rejects.toBe("no");
    expect(log).toEqual(["1"]);
    const many = Array.from({ length: 10_000 }, (_, at) => Task.from(async () => at));
    expect(await Arr.traversable.traverse(Task.monad, many, (task) => task).run()).toHaveLength(10_000);
  });

  it("is a facade for a callback API and a promise API, and becomes either again", async () => {
    const legacy = (name: string, done: (error: Error | null, size?: number) => void) =>
      setTimeout(() => (name ? done(null, name.length) : done(new Error("empty"))));
    const sizeOf = (name: string) =>
      Task.fromCallback<number>(
        (resolve, reject) => void legacy(name, (error, size = 0) => (error ? reject(error) : resolve(size))),
      );
    expect(
      await Task.from(async () => "four")
        .flatMap(sizeOf)
        .run(),
    ).toBe(4);
    const again = callbackify((name: string) => sizeOf(name).run());
    expect(await new Promise((resolve) => again("", (error) => resolve(error)))).toEqual(new Error("empty"));
  });

  it("names a wrong argument", async () => {
    expect(() => Task.sleep(-1)).toThrow("Argument 'milliseconds' must be a number from 0");
    expect(() => untyped(Task).from(Promise.resolve())).toThrow("Argument 'start' must be a function, not Promise");
    expect(() => untyped(Task).bracket(Promise.resolve())).toThrow("Argument 'acquire' must be a Task");
    for (const concurrency of [0, 1.5, NaN])
      expect(() => Task.parTraverse([], Task.pure, { concurrency })).toThrow(
        `Argument 'concurrency' must be a whole number from 1, not ${concurrency}`,
      );
    await expect(untyped(never).run({ signal: {} })).rejects.toThrow("Argument 'signal' must be an AbortSignal");
    await expect(
      untyped(Task.pure(1))
        .flatMap(async () => 1)
        .run(),
    ).rejects.toThrow("must return a value of the same monad");
  });
});

describe("resources", () => {
  const boom = () => {
    throw "boom";
  };
  it.each([
    ["a throwing map", Task.pure(1).map(boom)],
    ["a throwing flatMap", Task.pure(1).flatMap(boom)],
    ["a throwing start", Task.from(boom)],
    ["a rejection", Task.from(async () => boom())],
    ["a throwing registration", Task.fromCallback(boom)],
    ["a throwing handler", Task.fail(1).orElse(boom)],
    ["a throw in parallel", Task.parTraverse([1], boom)],
  ])("are released, innermost first, after %s", async (_, task) => {
    const { log, using } = recorder();
    expect(await using("a", using("b", task)).attempt().run()).toEqual(Either.left("boom"));
    expect(log).toEqual(["open a", "open b", "close b", "close a"]);
  });

  it("lose neither error when the clean-up fails too", async () => {
    await expect(Task.fail("first").guarantee(Task.fail("second")).run()).rejects.toMatchObject({
      errors: ["first", "second"],
    });
    await expect(Task.pure(1).guarantee(Task.fail("second")).run()).rejects.toBe("second");
  });
});

describe("cancellation", () => {
  it("rejects with the reason after the clean-up, skips `orElse`, and reaches the running step", async () => {
    const { log, note, using } = recorder();
    const controller = new AbortController();
    const waiting = Task.from(
      (signal) =>
        new Promise((_, reject) =>
          signal.addEventListener("abort", () => (log.push("told"), reject(new Error("own")))),
        ),
    );
    const running = using("a", waiting)
      .orElse(() => note("recovered"))
      .run({ signal: controller.signal });
    await tick();
    controller.abort("stop");
    await expect(running).rejects.toBe("stop");
    expect([log, getEventListeners(controller.signal, "abort")]).toEqual([["open a", "told", "close a"], []]);
    await expect(note("late").run({ signal: controller.signal })).rejects.toBe("stop");
    expect(log).toHaveLength(3);
  });

  it("lets an acquisition finish, and then releases it unused", async () => {
    const { log, note } = recorder();
    const controller = new AbortController();
    const acquire = Task.from(() => controller.abort("stop")).flatMap(() => note("opened"));
    await expect(
      Task.bracket(
        acquire,
        () => note("used"),
        () => note("closed"),
      ).run({ signal: controller.signal }),
    ).rejects.toBe("stop");
    expect(log).toEqual(["opened", "closed"]);
  });

  it("is not forgotten after a clean-up that outlasts it, or that fails", async () => {
    const { log, note } = recorder();
    const abortIn = (task: (abort: Task<void>) => Task<unknown>) => {
      const controller = new AbortController();
      return task(Task.from(() => controller.abort("stop")))
        .orElse(() => note("recovered"))
        .map(() => log.push("went on"))
        .run({ signal: controller.signal });
    };
    await expect(abortIn((abort) => Task.pure(1).guarantee(abort))).rejects.toBe("stop");
    await expect(abortIn((abort) => abort.guarantee(Task.fail("a")).guarantee(Task.fail("b")))).rejects.toMatchObject({
      errors: ["stop", "a", "b"],
    });
    await expect(
      abortIn((abort) => Task.fail("own").guarantee(abort.flatMap(() => Task.fail("a")))),
    ).rejects.toMatchObject({ errors: ["stop", "own", "a"] });
    const throwing = Task.fromCallback(() => () => {
      throw "a";
    });
    await expect(
      abortIn((abort) => Task.parTraverse<Task<unknown>, unknown>([throwing, abort], (task) => task)),
    ).rejects.toMatchObject({ errors: ["stop", "a"] });
    expect(log).toEqual([]);
  });

  it("aborts no step that has finished, and reports a cancelled sibling's failed clean-up", async () => {
    const signals: AbortSignal[] = [];
    const tasks: Task<unknown>[] = [
      Task.from((signal) => signals.push(signal)),
      never.guarantee(Task.fail("rollback")),
      Task.sleep(2).flatMap(() => Task.fail("first")),
    ];
    await expect(Task.parTraverse(tasks, (task) => task).run()).rejects.toMatchObject({
      errors: ["first", "rollback"],
    });
    expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
  });

  it.each<[string, (abort: () => void) => Task<unknown>]>([
    ["map", (abort) => Task.pure(1).map(abort)],
    ["flatMap", (abort) => Task.pure(1).flatMap(() => (abort(), Task.pure(1)))],
    ["a handler", (abort) => Task.fail(1).orElse(() => (abort(), Task.fail(2)))],
    ["a callback that then throws", (abort) => Task.pure(1).map(() => (abort(), JSON.parse("{")))],
    ["a traversal", (abort) => Task.traverse([1, 2], (n) => (abort(), Task.pure(n)))],
    ["a parallel traversal", (abort) => Task.parTraverse([1, 2], (n) => Task.pure(n).map(abort))],
  ])("is noticed when it comes from %s", async (_, aborting) => {
    const { log, note, using } = recorder();
    const controller = new AbortController();
    const task = aborting(() => controller.abort("stop"))
      .map(() => log.push("went on"))
      .orElse(() => Task.pure(log.push("handled")));
    await expect(using("a", task).guarantee(note("last")).run({ signal: controller.signal })).rejects.toBe("stop");
    expect(log).toEqual(["open a", "close a", "last"]);
  });

  it("abandons a callback operation and a timer", async () => {
    let abandoned = 0;
    const waiting = Task.fromCallback(() => () => void abandoned++);
    await expect(
      Task.parTraverse<Task<unknown>, unknown>([waiting, Task.sleep(600_000), never], (task) => task).run({
        signal: AbortSignal.timeout(5),
      }),
    ).rejects.toMatchObject({ name: "TimeoutError" });
    expect(abandoned).toBe(1);
  });
});

describe("parallel traversal", () => {
  it.each([
    [2, 2],
    [Infinity, 20],
  ])("with a limit of %s runs %i at once, and keeps order", async (concurrency, expected) => {
    let [running, most] = [0, 0];
    const items = Array.from({ length: 20 }, (_, at) => at);
    const slow = (item: number) =>
      Task.defer(() => ((most = Math.max(most, ++running)), Task.sleep(item % 3))).map(() => (running--, item));
    expect([await Task.parTraverse(items, slow, { concurrency }).run(), most]).toEqual([items, expected]);
    expect(await Task.parTraverse([], slow).run()).toEqual([]);
  });

  it("cancels the others at the first failure, waits for their clean-up, and starts no more", async () => {
    const { log, note, using } = recorder();
    const tasks: Task<unknown>[] = [using("a", never), Task.sleep(2).flatMap(() => Task.fail("no")), note("third")];
    await expect(Task.parTraverse(tasks, (task) => task, { concurrency: 2 }).run()).rejects.toBe("no");
    expect(log).toEqual(["open a", "close a"]);
  });

  it("nests 20,000 deep, and is cancelled through it", async () => {
    const nest = (start: Task<number>) =>
      Array.from({ length: 20_000 }).reduce<Task<number>>(
        (sum) => Task.parallel.applicative.map2(sum, Task.pure(1), (a, b) => a + b),
        start,
      );
    expect(await nest(Task.pure(0)).run()).toBe(20_000);
    await expect(nest(never).run({ signal: AbortSignal.timeout(1) })).rejects.toMatchObject({ name: "TimeoutError" });
  });
});
