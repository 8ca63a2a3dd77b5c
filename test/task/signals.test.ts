import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners, once } from "node:events";
import { createServer } from "node:http";
import { gen, Task } from "kindred-ts";
import { describe, expect, it, onTestFinished } from "vitest";
import { isCollected, untyped } from "../support.js";
import { cancelledBy, never, recorder, tick } from "./recorder.js";

const repeat = (times: number, task: Task<unknown>) => Task.traverse(new Array<number>(times).fill(0), () => task);

/** Steps that record their signals by name. `holds` never ends. */
function watcher() {
  const signals = new Map<string, AbortSignal>();
  const opens = (name: string) => Task.from((signal) => void signals.set(name, signal));
  const holds = (name: string) => Task.from((signal) => (signals.set(name, signal), new Promise<never>(() => {})));
  const aborted = () => [...signals].filter(([, signal]) => signal.aborted).map(([name]) => name);
  return { signals, opens, holds, aborted };
}

describe.each([0, 300])("after %i other steps", (count) => {
  const before = repeat(
    count,
    Task.from((signal) => signal.aborted),
  );
  const cancelSoon = (task: Task<unknown>) =>
    cancelledBy((abort) =>
      before.flatMap(() =>
        Task.race(
          task,
          Task.sleep(2).flatMap(() => abort),
        ),
      ),
    );

  it("a cancellation aborts the running step before the clean-ups, and earlier steps after them", async () => {
    const { signals, opens, holds, aborted } = watcher();
    const seen: string[][] = [];
    const look = Task.sleep(1).map(() => seen.push(aborted()));
    const inner = before
      .flatMap(() => opens("inside"))
      .flatMap(() => holds("running"))
      .guarantee(look);
    await cancelSoon(
      before
        .flatMap(() => opens("outside"))
        .flatMap(() => inner.timeout(600_000))
        .guarantee(look),
    );
    expect(seen).toEqual([["running"], ["running"]]);
    expect(aborted()).toEqual(["outside", "inside", "running"]);
    expect(signals.get("outside")?.reason).toBe("stop");
  });

  it("a clean-up may use what was opened before its `guarantee` began", async () => {
    const { opens, holds, aborted } = watcher();
    let seen: string[] = [];
    const look = Task.from(() => (seen = aborted()));
    await cancelSoon(before.flatMap(() => opens("first")).flatMap(() => holds("running").guarantee(look)));
    expect([seen, aborted()]).toEqual([["running"], ["first", "running"]]);
  });

  it("the signals of an acquisition and of a release are never aborted", async () => {
    const { signals, opens, holds, aborted } = watcher();
    const acquire = opens("acquire").flatMap(() => opens("timed acquire").timeout(600_000));
    await cancelSoon(
      Task.bracket(
        acquire,
        () => holds("use"),
        () => opens("release"),
      ),
    );
    expect([signals.size, aborted()]).toEqual([4, ["use"]]);
  });

  it("a run that succeeds or fails aborts nothing, even if its signal aborts later", async () => {
    const { opens, aborted } = watcher();
    const controller = new AbortController();
    await before.flatMap(() => opens("a").timeout(600_000)).run(controller);
    await expect(
      before
        .flatMap(() => opens("b"))
        .flatMap(() => Task.fail("no"))
        .run(controller),
    ).rejects.toBe("no");
    controller.abort();
    expect(aborted()).toEqual([]);
  });

  it("a race aborts all of a loser's steps, and the winner's only when the run is cancelled", async () => {
    const { opens, aborted } = watcher();
    let seen: string[] = [];
    const race = Task.race(
      opens("loser").flatMap(() => never),
      opens("winner").flatMap(() => Task.sleep(1)),
    );
    await cancelledBy((abort) =>
      before
        .flatMap(() => opens("earlier"))
        .flatMap(() => race)
        .flatMap(() => ((seen = aborted()), abort)),
    );
    expect([seen, aborted()]).toEqual([["loser"], ["earlier", "loser", "winner"]]);
  });

  it("a function gets its signal however it reads its arguments", async () => {
    const withDefault = (signal: unknown = "default") => signal;
    const starts: ((signal: AbortSignal) => unknown)[] = [
      (...given) => given[0],
      withDefault,
      async (...given) => given[0],
      function () {
        return arguments[0];
      },
      {
        async(this: void) {
          return arguments[0];
        },
      }.async,
      ((signal: AbortSignal) => signal).bind(null),
      Object.assign((signal: AbortSignal) => signal, { toString: () => "() => 0" }),
    ];
    for (const start of starts) expect(await before.flatMap(() => Task.from(start)).run()).toBeInstanceOf(AbortSignal);
  });
});

describe("a long run", () => {
  it("aborts the latest 1,024 signals of the cancelled task, in whichever fiber they were taken", async () => {
    const signals: AbortSignal[] = [];
    const opens = Task.from((signal) => signals.push(signal));
    const steps = repeat(1500, opens.timeout(600_000))
      .flatMap(() => Task.parTraverse(new Array<number>(1500).fill(0), () => opens, { concurrency: 4 }))
      .flatMap(() => repeat(500, opens));
    await cancelledBy((abort) => steps.flatMap(() => abort));
    expect(signals.map(({ aborted }) => aborted)).toEqual(signals.map((_, at) => at >= 3500 - 1024));
  });

  it("counts those signals for the task that is cancelled, and not for the run", async () => {
    const { opens, aborted } = watcher();
    const busy = repeat(3000, opens("other"));
    const quiet = opens("download").flatMap(() => never);
    await Task.race(quiet, busy).run();
    expect(aborted()).toEqual(["download"]);
  });

  it("aborts every running step, however many there are", async () => {
    const signals: AbortSignal[] = [];
    const hold = (...given: AbortSignal[]) => (signals.push(given[0]!), new Promise(() => {}));
    const tasks = Array.from({ length: 3000 }, (_, at) => Task.from(at % 2 ? hold : (signal) => hold(signal)));
    await cancelledBy((abort) => Task.race(...tasks, abort));
    expect(signals.filter(({ aborted }) => aborted)).toHaveLength(3000);
  });

  it("gives a function with no parameter its fiber's one signal, which aborts after the clean-ups", async () => {
    const seen = new Set<AbortSignal>();
    const sees = Task.from((...given) => void seen.add(given[0]));
    const aborted = () => [...seen].map((signal) => signal.aborted);
    let during: boolean[] = [];
    const look = sees.map(() => (during = aborted()));
    await cancelledBy((abort) =>
      repeat(2000, sees)
        .flatMap(() => abort)
        .guarantee(look),
    );
    expect([during, aborted()]).toEqual([
      [false, false],
      [true, false],
    ]);
  });

  it("lets go of an old signal, though it has a listener", async () => {
    let old: WeakRef<object> | undefined;
    const listens = Task.from((signal) => {
      old ??= new WeakRef(signal);
      signal.addEventListener("abort", () => {});
    });
    const worker = repeat(3000, listens).flatMap(() => Task.from(() => isCollected(old!)));
    expect(await worker.run(new AbortController())).toBe(true);
  });

  it.each<[string, (task: Task<object>) => Task<object>]>([
    ["a step", (task) => task],
    ["a timeout", (task) => task.timeout(600_000)],
    ["a guarantee", (task) => task.guarantee(Task.pure(0))],
    ["a retry", (task) => task.retry({ times: 1 })],
    ["a parallel traversal", (task) => Task.parTraverse([0], () => task)],
  ])("does not keep the result of %s", async (_, wrap) => {
    let result: WeakRef<object> | undefined;
    const page = Task.from(async (signal) => {
      const made = { aborted: signal.aborted };
      result ??= new WeakRef(made);
      return made;
    });
    const loop = gen(Task.monad, function* (bind) {
      for (let count = 0; count < 3; count++) yield* bind(wrap(page));
      return yield* bind(Task.from(() => isCollected(result!)));
    });
    expect(await loop.run(new AbortController())).toBe(true);
  });

  it("lets other promises settle between its synchronous steps", async () => {
    let ready = false;
    const polling = gen(Task.monad, function* (bind) {
      yield* bind(Task.from(() => 0));
      queueMicrotask(() => (ready = true));
      for (let polls = 0; polls < 10_000; polls++) if (yield* bind(Task.from(() => ready))) return "seen";
      return "starved";
    });
    expect(await polling.run()).toBe("seen");
  });
});

it("cancelling ends a download that an earlier step began", async () => {
  const server = createServer((_, response) => response.write("first part")).listen(0, "127.0.0.1");
  onTestFinished(() => (server.closeAllConnections(), void server.close()));
  await once(server, "listening");
  const closed = once(server, "request").then(
    ([request]) => new Promise((done) => request.socket.on("close", () => done("closed"))),
  );
  const stop = new AbortController();
  const url = `http://127.0.0.1:${untyped(server.address()).port}/`;
  const download = Task.from((signal) => fetch(url, { signal })).flatMap((response) =>
    Task.from(() => (setTimeout(() => stop.abort(), 5), response.text())),
  );
  await expect(download.run({ signal: stop.signal })).rejects.toMatchObject({ name: "AbortError" });
  await expect(
    Task.from(() => closed)
      .timeout(10_000)
      .run(),
  ).resolves.toBe("closed");
});

it("many runs on one signal share one listener, which goes with the last of them", async () => {
  const controller = new AbortController();
  const listeners = () => getEventListeners(controller.signal, "abort").length;
  await Promise.all([Task.sleep(1).run(controller), Task.sleep(2).run(controller)]);
  expect(listeners()).toBe(0);
  const runs = Array.from({ length: 20_000 }, () => never.run(controller).catch((error: unknown) => error));
  await Task.sleep(1).run(controller);
  expect(listeners()).toBe(1);
  controller.abort("stop");
  expect(new Set(await Promise.all(runs))).toEqual(new Set(["stop"]));
  expect(listeners()).toBe(0);
});

it("clean-ups run in the asynchronous context of their run, whoever cancels it", async () => {
  const storage = new AsyncLocalStorage<string>();
  const { log } = recorder();
  const look = Task.from(() => log.push(String(storage.getStore())));
  const controller = new AbortController();
  const running = storage.run("run", () => never.guarantee(look).timeout(600_000).guarantee(look).run(controller));
  await tick();
  storage.run("canceller", () => controller.abort("stop"));
  await expect(running).rejects.toBe("stop");
  expect(log).toEqual(["run", "run"]);
});

it("takes a polyfill's signal, which has no reason and no throwIfAborted", async () => {
  const signal = untyped(Object.assign(new EventTarget(), { aborted: false }));
  expect(await Task.pure(1).run({ signal })).toBe(1);
  const running = never.run({ signal });
  signal.aborted = true;
  signal.dispatchEvent(new Event("abort"));
  await expect(running).rejects.toMatchObject({ name: "AbortError" });
  await expect(Task.pure(1).run({ signal })).rejects.toMatchObject({ name: "AbortError" });
});

it("needs no WeakRef", async () => {
  const real = WeakRef;
  untyped(globalThis).WeakRef = undefined;
  onTestFinished(() => void (globalThis.WeakRef = real));
  const all = Task.parTraverse(new Array<number>(3000).fill(0), () => Task.from(async (signal) => signal.aborted));
  expect(await all.timeout(600_000).run()).toHaveLength(3000);
});
