// A step that fails ends a `gen` block as an early `return` would, in each monad that continues at most once.
import { Arr, Either, EitherT, Eval, Fn, Free, gen, Id, Ior, Option, OptionT, Reader, ReaderT } from "kindred-ts";
import { State, StateT, Str, Task, TaskEither, Writer, WriterT } from "kindred-ts";
import { describe, expect, it, onTestFinished } from "vitest";
import { untyped } from "../support.js";
import { fakeClock } from "../task/clock.js";
import { cancelledBy, never } from "../task/recorder.js";

/** A monad, a step that fails, and a way to run an effect to something with an `error`. `lift` takes a task. */
interface Stack {
  monad: any;
  fail: (error: string) => any;
  run: (effect: any, start?: (whole: Task<unknown>) => Promise<unknown>) => any;
  lift?: ((step: Task<unknown>) => unknown) | undefined;
  keepsBoth?: boolean;
  /** Whether a block runs when it is made, so that nested blocks take stack. */
  isEager?: boolean;
}

const raise = (error: string) => () => {
  throw error;
};
const thrown = (run: (effect: any) => unknown) => (effect: any) => Either.try(() => run(effect));
const task: Stack = {
  monad: Task.monad,
  fail: Task.fail,
  run: (it, start = (whole) => whole.run()) => start(it.attempt()),
  lift: (step) => step,
  keepsBoth: true,
};
const either: Stack = { monad: Either.monad(), fail: Either.left, run: (it) => it, isEager: true };
const lazy = (monad: any, run: (effect: any) => unknown): Stack => ({
  monad,
  fail: (error) => monad.map(monad.pure(0), raise(error)),
  run: thrown(run),
});
const over = (layer: any, { monad, fail, run, lift, keepsBoth = false }: Stack): Stack => ({
  monad: layer.monad(),
  fail: (error) => layer.lift(fail(error)),
  run: (it, start) => run(layer === Free ? it.foldMap(monad, (effect: unknown) => effect) : it.run(monad, 0), start),
  lift: lift && ((step) => layer.lift(lift(step))),
  keepsBoth,
});
const leftOverTask: Stack = {
  monad: EitherT.monad(),
  fail: EitherT.fail,
  run: (it, start = (whole) => whole.run()) => start(it.run(Task.monad)),
  lift: EitherT.lift,
};

const layers = Object.entries({ OptionT, EitherT, ReaderT, StateT, WriterT, Free });
const bases = Object.entries({ task, either, eval: lazy(Eval.monad, (it) => it.run()), leftOverTask });
const stacks: [string, Stack][] = [
  ...bases,
  ["Ior", { ...either, monad: Ior.monad(Str.monoid), fail: Ior.left }],
  ["Reader", lazy(Reader.monad(), (it) => it.run(0))],
  ["State", lazy(State.monad(), (it) => it.run(0))],
  ["Writer", lazy(Writer.monad(), (it) => it.run())],
  ["Fn", { ...lazy(Fn.monad(), (it) => it(0)), fail: raise, isEager: true }],
  ["a Left over Id", { monad: EitherT.monad(), fail: EitherT.fail, run: (it) => it.run(Id.monad) }],
  ...layers.flatMap(([name, layer]) =>
    bases.map(([base, stack]): [string, Stack] => [`${name} over ${base}`, over(layer, stack)]),
  ),
  ["three layers over task", over(ReaderT, over(StateT, over(EitherT, task)))],
];

describe.each(stacks)("%s", (_, { monad, fail, run, keepsBoth, isEager }) => {
  const block = (body: (bind: any) => Generator<unknown, unknown>) => untyped(gen)(monad, body);
  const errorOf = async (effect: unknown) => (await run(effect)).error;
  const step = (log: string[], entry: string) => monad.map(monad.pure(0), () => log.push(entry));

  it("runs each `finally` and its steps, closes an iterator, and reaches no `catch`", async () => {
    const log: string[] = [];
    const rows = {
      [Symbol.iterator]: () => ({
        next: () => ({ done: false, value: 1 }),
        return: () => (log.push("closed"), { done: true, value: 1 }),
      }),
    };
    const inner = () =>
      block(function* (bind) {
        try {
          for (const _row of rows) yield* bind(fail("no"));
        } catch {
          log.push("caught");
        } finally {
          yield* bind(step(log, "first"));
          yield* bind(step(log, "second"));
        }
        log.push("went on");
      });
    const outer = block(function* (bind) {
      try {
        yield* bind(inner());
      } finally {
        yield* bind(step(log, "outer"));
      }
    });
    expect([await errorOf(outer), log]).toEqual(["no", ["closed", "first", "second", "outer"]]);
  });

  it("lets no `return` undo the failure", async () => {
    const returning = block(function* (bind) {
      try {
        yield* bind(fail("no"));
      } finally {
        // oxlint-disable-next-line no-unsafe-finally
        return "fine";
      }
    });
    expect(await errorOf(returning)).toBe("no");
  });

  it("goes on to the outer `finally` where an inner one fails, and gives both errors or the later", async () => {
    const log: string[] = [];
    const twice = block(function* (bind) {
      try {
        try {
          yield* bind(fail("first"));
        } finally {
          yield* bind(fail("later"));
          log.push("went on");
        }
      } finally {
        yield* bind(step(log, "outer"));
      }
    });
    const error = await errorOf(twice);
    expect([error.errors ?? error, log]).toEqual([keepsBoth ? ["first", "later"] : "later", ["outer"]]);
  });

  it("unwinds deeply nested blocks", async () => {
    let closed = 0;
    const nest = (depth: number): unknown =>
      block(function* (bind) {
        try {
          yield* bind(depth === 1 ? fail("deep") : nest(depth - 1));
        } finally {
          closed++;
        }
      });
    const depth = isEager ? 100 : 5000;
    expect([await errorOf(nest(depth)), closed]).toEqual(["deep", depth]);
  });
});

it.each(stacks.filter(([, { lift }]) => lift))("a cancelled block of %s finishes its `finally`", async (_, stack) => {
  const [log, stop, lift] = [new Array<string>(), new AbortController(), stack.lift!];
  const cancelled = untyped(gen)(stack.monad, function* (bind: any) {
    try {
      yield* bind(lift(Task.from(() => stop.abort("stop")).flatMap(() => never)));
    } finally {
      yield* bind(lift(Task.sleep(1)));
      yield* bind(lift(Task.from(() => log.push("closed"))));
    }
  });
  await expect(stack.run(cancelled, (whole) => whole.run(stop))).rejects.toBe("stop");
  expect(log).toEqual(["closed"]);
});

it.each(stacks.filter(([, { lift }]) => lift))("the clock can stop a block of %s at any step", async (_, stack) => {
  const clock = fakeClock();
  onTestFinished(clock.restore);
  for (let before = 0; before < 40; before++) {
    let open = 0;
    const nest = (depth: number): unknown =>
      untyped(gen)(stack.monad, function* (bind: any) {
        open++;
        try {
          if (depth > 0) yield* bind(nest(depth - 1));
          for (let at = 0; at < before; at++) yield* bind(stack.monad.map(stack.monad.pure(0), String));
          clock.spend(5);
          yield* bind(stack.fail("no"));
        } finally {
          yield* bind(stack.lift!(Task.from(async () => open--)));
        }
      });
    await clock.settle(stack.run(nest(2), (whole) => whole.timeout(1).run()));
    expect(open).toBe(0);
  }
});

it("disposes what `using` declared", async () => {
  const log: string[] = [];
  const dispose: typeof Symbol.dispose = untyped(Symbol.dispose ?? Symbol.for("Symbol.dispose"));
  const reading = gen(Task.monad, function* (bind) {
    using _file = { [dispose]: () => void log.push("closed") } as any;
    yield* bind(Task.fail("cannot read"));
  });
  expect([await reading.attempt().run(), log]).toEqual([Either.left("cannot read"), ["closed"]]);
});

it("treats the steps of a `finally` as ordinary ones on the normal path", async () => {
  const waiting = gen(Task.monad, function* (bind) {
    try {
      yield* bind(Task.pure(1));
    } finally {
      yield* bind(never);
    }
  });
  await expect(waiting.timeout(1).run()).rejects.toMatchObject({ name: "TimeoutError" });
});

it("reports a `finally` that fails or throws after a cancellation", async () => {
  const error = await cancelledBy((abort) =>
    gen(Task.monad, function* (bind) {
      try {
        try {
          yield* bind(abort);
        } finally {
          yield* bind(Task.fail("failed"));
        }
      } finally {
        raise("thrown")();
      }
    }),
  );
  expect(error).toMatchObject({ errors: ["stop", "failed", "thrown"] });
});

it("gives both errors where one is a Left and the other a task's", async () => {
  const both = (first: any, later: any) =>
    TaskEither.run(
      untyped(gen)(EitherT.monad(), function* (bind: any) {
        try {
          yield* bind(first);
        } finally {
          yield* bind(later);
        }
      }),
    );
  const [left, failure] = [EitherT.fail("left"), EitherT.lift(Task.fail("failure"))];
  await expect(both(left, failure)).rejects.toMatchObject({ errors: ["left", "failure"] });
  await expect(both(failure, left)).rejects.toMatchObject({ errors: ["failure", "left"] });
});

it("gives a `finally` the latest state, and the block's own environment", () => {
  const seen: number[] = [];
  const counting = gen(StateT.monad<never, number>(), function* (bind) {
    try {
      yield* bind(StateT.set(7));
      yield* bind(StateT.lift(Option.none));
    } finally {
      seen.push(yield* bind(StateT.get<never, number>()));
    }
  });
  expect(counting.run(Option.monad, 0)).toEqual(Option.none);
  for (const [Layer, failing, run] of [
    [ReaderT, ReaderT.lift(Option.none), (it: any) => it.run(Option.monad, 1)],
    [Reader, Reader.from(raise("no")), thrown((it) => it.run(1))],
  ] as any) {
    run(
      untyped(gen)(Layer.monad(), function* (bind: any) {
        try {
          yield* bind(failing.local(() => 2));
        } finally {
          seen.push(yield* bind(Layer.ask()));
        }
      }),
    );
  }
  expect(seen).toEqual([7, 1, 1]);
});

it("keeps the warnings of an Ior before, and in, its `finally`", () => {
  const result = gen(Ior.monad(Str.monoid), function* (bind) {
    try {
      yield* bind(Ior.both("a", 0));
      yield* bind(Ior.left("c"));
    } finally {
      yield* bind(Ior.both("b", 0));
    }
  });
  expect(result).toEqual(Ior.left("abc"));
});

describe("a helper generator, called by `yield*`", () => {
  const withHelper = (cleanUp: Task<unknown>, log: string[]) =>
    gen(Task.monad, function* (bind) {
      function* failing() {
        try {
          yield* bind(Task.fail("no"));
        } finally {
          yield* bind(cleanUp);
          log.push("helper closed");
        }
      }
      try {
        yield* failing();
        log.push("went on");
      } finally {
        yield* bind(Task.sleep(1));
        log.push("block closed");
      }
    }).run();

  it("runs its `finally` where that does not wait", async () => {
    const log: string[] = [];
    await expect(
      withHelper(
        Task.from(() => 0),
        log,
      ),
    ).rejects.toBe("no");
    expect(log).toEqual(["helper closed", "block closed"]);
  });

  it("is refused where it waits, since its caller would then go on", async () => {
    const log: string[] = [];
    const error = await withHelper(
      Task.sleep(1).map(() => log.push("step")),
      log,
    ).catch((it) => it);
    expect(error.errors.map(String)).toEqual(["no", expect.stringContaining("make the helper a gen block")]);
    expect(log).toEqual(["step", "block closed"]);
  });

  it("is still told from the block itself once the engine has optimised both", async () => {
    const log: string[] = [];
    for (let run = 0; run < 2000; run++)
      await withHelper(
        Task.from(async () => 0),
        log,
      ).catch(() => {});
    expect(log).toEqual(Array(2000).fill("block closed"));
  });

  it("may wait when the block's own `finally` calls it", async () => {
    const log: string[] = [];
    const closing = gen(Task.monad, function* (bind) {
      function* close() {
        yield* bind(Task.sleep(1));
        log.push("closed");
      }
      try {
        yield* bind(Task.fail("no"));
      } finally {
        yield* close();
      }
    });
    expect([await closing.attempt().run(), log]).toEqual([Either.left("no"), ["closed"]]);
  });
});

it("leaves a block over arrays to be replayed", () => {
  const sums = gen(EitherT.monad(), function* (bind) {
    const n: number = yield* bind(untyped(EitherT.lift)([1, 2, 3]) as EitherT<never, never, number>);
    return n === 2 ? yield* bind(EitherT.fail("two")) : n;
  });
  expect(sums.run(Arr.monad)).toEqual([Either.right(1), Either.left("two"), Either.right(3)]);
});
