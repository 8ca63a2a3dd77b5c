// Steps that do real work, in a `gen` loop. Each runs with a signal, so that it can be cancelled.
// "sync" sets `Task.from`, which also takes a promise or the signal, against `Effect.sync`, which takes neither.
import { compareEach, median } from "../timing.js";

const STEPS = 1000;
const ITEMS = Array.from({ length: STEPS }, (_, index) => index);
const { signal: runSignal } = new AbortController();

/** Listens while it waits, as an API that takes a signal does. */
async function listening(n, signal) {
  const stop = () => {};
  signal.addEventListener("abort", stop);
  try {
    return await n;
  } finally {
    signal.removeEventListener("abort", stop);
  }
}

/** One call in ten is refused. */
const refusing = async (n) => (n % 10 === 0 ? Promise.reject("busy") : n + 1);

// Each job starts from `n`, and gives `n + STEPS`. `guarded` puts the whole loop under a clean-up.
const libraries = {
  async "kindred-ts"(guarded) {
    const { gen, Task } = await import("../../dist/joined/index.js");
    const run = (task) => (guarded ? task.guarantee(Task.pure(0)) : task).run({ signal: runSignal });
    const loop = (step) => (n) =>
      run(
        gen(Task.monad, function* (bind) {
          for (let count = 0; count < STEPS; count++) n = yield* bind(step(n));
          return n;
        }),
      );
    const next = (n) => Task.from(async () => n + 1);
    return {
      sync: loop((n) => Task.from(() => n + 1)),
      async: loop(next),
      "with the signal": loop((n) => Task.from((signal) => listening(n + 1, signal))),
      "some fail": loop((n) => Task.from(() => refusing(n)).orElse(() => Task.pure(n + 1))),
      "with a timeout": loop((n) => next(n).timeout(60_000)),
      "8 at a time": (n) => run(Task.parTraverse(ITEMS, (item) => next(item + n), { concurrency: 8 }).map(last)),
      "a run each": runEach((n) => run(next(n))),
    };
  },
  async Effect(guarded) {
    const Effect = await import("effect/Effect");
    const run = (effect) =>
      Effect.runPromise(guarded ? Effect.ensuring(effect, Effect.void) : effect, { signal: runSignal });
    const loop = (step) => (n) =>
      run(
        Effect.gen(function* () {
          for (let count = 0; count < STEPS; count++) n = yield* step(n);
          return n;
        }),
      );
    const next = (n) => Effect.promise(async () => n + 1);
    const attempt = (n) => Effect.tryPromise({ try: () => refusing(n), catch: (error) => error });
    return {
      sync: loop((n) => Effect.sync(() => n + 1)),
      async: loop(next),
      "with the signal": loop((n) => Effect.promise((signal) => listening(n + 1, signal))),
      "some fail": loop((n) => Effect.catch(attempt(n), () => Effect.succeed(n + 1))),
      "with a timeout": loop((n) => Effect.timeout(next(n), 60_000)),
      "8 at a time": (n) =>
        run(
          Effect.map(
            Effect.forEach(ITEMS, (item) => next(item + n), { concurrency: 8 }),
            last,
          ),
        ),
      "a run each": runEach((n) => run(next(n))),
    };
  },
  async "plain await"() {
    return {
      sync: runEach((n) => n + 1),
      async: runEach(async (n) => n + 1),
      "with the signal": runEach((n) => listening(n + 1, runSignal)),
      "some fail": runEach((n) => refusing(n).catch(() => n + 1)),
    };
  },
};

const last = (all) => all[STEPS - 1];

const runEach = (step) => async (n) => {
  for (let count = 0; count < STEPS; count++) n = await step(n);
  return n;
};

const GUARDED = ", under a clean-up";

/** The median of 150 runs, after as many to warm up, in nanoseconds a step. */
async function timeSteps(run) {
  const times = [];
  for (let round = 0; round < 300; round++) {
    const start = performance.now();
    await run(round);
    times.push(performance.now() - start);
    // A real program has turns of the event loop too.
    await new Promise(setImmediate);
  }
  return (median(times.slice(150)) * 1e6) / STEPS;
}

/** One job a process, so that no job shapes the code that another runs. */
export async function sample(name, job) {
  const run = (await libraries[name](job.endsWith(GUARDED)))[job.replace(GUARDED, "")];
  if (run === undefined) return {};
  if ((await run(1)) !== 1 + STEPS) throw new Error(`${name} is wrong at ${job}`);
  return { [job.replace(GUARDED, "")]: await timeSteps(run) };
}

export async function* tables() {
  const jobs = Object.keys(await libraries["kindred-ts"]());
  const unit = "ns a step";
  yield { title: "Task steps", unit, rows: compareEach(import.meta.url, Object.keys(libraries), jobs) };
  const guarded = jobs.slice(0, 3).map((job) => job + GUARDED);
  yield { title: `Task steps${GUARDED}`, unit, rows: compareEach(import.meta.url, ["kindred-ts", "Effect"], guarded) };
}
