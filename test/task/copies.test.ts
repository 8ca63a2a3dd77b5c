import { reactive } from "@vue/reactivity";
import { gen, Task, TaskEither } from "kindred-ts";
import * as Own from "kindred-ts";
import { describe, expect, it } from "vitest";
import { secondCopy, untyped } from "../support.js";
import { cancelledBy, never, recorder } from "./recorder.js";

const Other = await secondCopy();

describe.each([
  ["another copy's tasks in our run", Own, Other],
  ["our tasks in another copy's run", Other, Own],
])("%s", (_, Outer, Inner) => {
  const within = <A>(task: Task<A>) => Outer.Task.pure(0).flatMap(() => task);
  const abortSoon = () => {
    const controller = new AbortController();
    setTimeout(() => controller.abort("stop"), 2);
    return { signal: controller.signal };
  };

  it("skip `orElse`, `retry` and every later step once cancelled", async () => {
    const log: string[] = [];
    const waiting = Inner.Task.sleep(600_000)
      .retry({ times: 1, when: () => log.push("retry") > 0 })
      .orElse(() => Inner.Task.pure(log.push("fallback")));
    const task = within(waiting).map(() => log.push("next step"));
    await expect(task.run(abortSoon())).rejects.toBe("stop");
    expect(log).toEqual([]);
  });

  it("abort the running step, clean up, and then abort the earlier steps", async () => {
    const log: string[] = [];
    const listen = (name: string, result: unknown) =>
      Inner.Task.from((signal) => (signal.addEventListener("abort", () => log.push(name)), result));
    const task = Inner.Task.bracketCase(
      Outer.Task.pure(0),
      () => listen("earlier", 0).flatMap(() => listen("running", new Promise(() => {})).timeout(600_000)),
      (_, exit) => Outer.Task.from(() => log.push(exit.tag)),
    );
    await expect(within(task).run(abortSoon())).rejects.toBe("stop");
    expect(log).toEqual(["running", "cancelled", "earlier"]);
  });

  it("stop a traversal at a typed error", async () => {
    const refused = Inner.TaskEither.from(() => Promise.reject(1), String);
    const all = Outer.TaskEither.parTraverse([Inner.Task.sleep(600_000), refused], (task) => task);
    expect(await all.run(Inner.Task.monad).run()).toMatchObject({ tag: "left", error: "1" });
  });
});

describe("behind Vue's `reactive`", () => {
  it("a task runs, and is cancelled", async () => {
    const { log, using } = recorder();
    const state = reactive({
      one: Task.from(async () => 1),
      stuck: using("a", never),
      typed: TaskEither.from(() => Promise.reject(1), String),
    });
    const { one, stuck, typed } = untyped(state);
    const sum = gen(Task.monad, function* (bind) {
      return [yield* bind(one.timeout(600_000)), yield* bind(Task.race(stuck, Task.sleep(2), never))];
    });
    expect(await sum.run()).toEqual([1, undefined]);
    const soon = (abort: Task<unknown>) => Task.sleep(2).flatMap(() => abort);
    expect(await cancelledBy((abort) => Task.race(stuck, soon(abort)))).toBe("stop");
    expect(log).toEqual(["open a", "close a", "open a", "close a"]);
    expect(await typed.run(Task.monad).run()).toMatchObject({ error: "1" });
  });
});

it("awaits a thenable that a proxy makes up, as a query builder may", async () => {
  const then = (resolve: (rows: number) => void) => resolve(3);
  const query = new Proxy({}, { get: (_, name) => (name === "then" ? then : undefined) });
  const second = Task.from(() => 0).flatMap(() => Task.from(() => query));
  expect(await second.map((rows) => rows === 3).run()).toBe(true);
});
