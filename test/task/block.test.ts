// `gen` calls a `Task.from` from inside the block. None of that may be observable.
import fc from "fast-check";
import { gen, Task } from "kindred-ts";
import { expect, it } from "vitest";
import { untyped } from "../support.js";
import { cancelledBy, tick } from "./recorder.js";

const action = fc.record({
  aborts: fc.integer({ min: 0, max: 5 }).map((n) => n === 0),
  ends: fc.constantFrom("value", "value", "value", "promise", "promise", "throw", "rejection"),
  guarded: fc.integer({ min: 0, max: 3 }).map((n) => n === 0),
});

it("runs, fails and is cancelled as a chain of flatMaps is", async () => {
  const property = fc.asyncProperty(fc.array(action, { maxLength: 6 }), async (actions) => {
    async function trace(join: (tasks: Task<number>[], see: (value: number) => void) => Task<unknown>) {
      const log: string[] = [];
      const controller = new AbortController();
      const tasks = actions.map(({ aborts, ends, guarded }, at) => {
        const task = Task.from((signal) => {
          log.push(`start ${at}`);
          signal.addEventListener("abort", () => log.push(`abort ${at}`));
          if (aborts) controller.abort("stop");
          if (ends === "throw") throw new Error(`thrown ${at}`);
          return ends === "value" ? at : ends === "promise" ? Promise.resolve(at) : Promise.reject(`rejected ${at}`);
        });
        return guarded ? task.guarantee(Task.from(() => log.push(`clean ${at}`))) : task;
      });
      const whole = join(tasks, (value) => log.push(`got ${value}`))
        .orElse((error) => Task.from(() => log.push(`handled ${String(error)}`)))
        .guarantee(Task.from(() => log.push("clean all")));
      await whole.run(controller).catch((error: unknown) => log.push(`ended by ${String(error)}`));
      await tick();
      return log;
    }
    const inBlock = await trace((tasks, see) =>
      gen(Task.monad, function* (bind) {
        try {
          for (const task of tasks) see(yield* bind(task));
        } catch {
          see(-1);
        }
      }),
    );
    expect(inBlock).toEqual(await trace((tasks, see) => Task.traverse(tasks, (task) => task.map(see))));
  });
  await fc.assert(property, { numRuns: 300 });
});

it("starts a bound task only at `yield*`, and again at each", async () => {
  let calls = 0;
  const block = gen(Task.monad, function* (bind) {
    const step = bind(Task.from(() => ++calls));
    return [calls, yield* step, yield* step, yield* step];
  });
  expect(await block.run()).toEqual([0, 1, 2, 3]);
});

it("starts no step once the block itself has cancelled the run", async () => {
  const log: string[] = [];
  const controller = new AbortController();
  const block = gen(Task.monad, function* (bind) {
    controller.abort("stop");
    yield* bind(Task.from(() => log.push("started")));
  });
  await expect(block.run(controller)).rejects.toBe("stop");
  expect(log).toEqual([]);
});

it("gives a step to the fiber of its block, whichever block's `bind` took it", async () => {
  const signals: AbortSignal[] = [];
  const holds = Task.from((signal) => (signals.push(signal), new Promise<never>(() => {})));
  const outer = gen(Task.monad, function* (bind) {
    const inner = gen(Task.monad, function* () {
      yield* bind(holds);
    });
    yield* bind(inner.timeout(1).attempt());
    return signals.map(({ aborted }) => aborted);
  });
  expect(await outer.run(new AbortController())).toEqual([true]);
});

it("goes on in its own fiber after a step has started another run", async () => {
  const signals: AbortSignal[] = [];
  const other = gen(Task.monad, function* (bind) {
    yield* bind(Task.from(() => 1));
  });
  await cancelledBy((abort) =>
    gen(Task.monad, function* (bind) {
      yield* bind(Task.from(() => 0));
      yield* bind(Task.from(() => void other.run()));
      yield* bind(Task.from((signal) => signals.push(signal)));
      yield* bind(abort);
    }),
  );
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});

it("fails where a step is no task", async () => {
  for (const wrong of [1, undefined, Promise.resolve(1)]) {
    const block = gen(Task.monad, function* (bind) {
      yield* bind(untyped(wrong));
    });
    await expect(block.run()).rejects.toThrow(TypeError);
  }
});
