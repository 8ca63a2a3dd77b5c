// Each library is used as its own docs advise: methods where it has them, `pipe` where it does not.
import { compareEach, isolated, time } from "../timing.js";

const ITEMS = Array.from({ length: 1000 }, (_, index) => index);
const STEPS = 1000;

function chain(start, bind) {
  let result = start;
  for (let count = 0; count < STEPS; count++) result = bind(result);
  return result;
}

// Each job takes a number, so that nothing can be computed ahead, and returns a number that is checked.
const libraries = {
  async "kindred-ts"() {
    const { Arr, Either, gen, Option, State, Task } = await import("../../dist/joined/index.js");
    const tick = (n) => State.from((s) => [s + 1, n + 1]);
    const block = (monad) => (n) =>
      gen(monad, function* (bind) {
        const a = yield* bind(monad.pure(n));
        const b = yield* bind(monad.pure(a + 1));
        return a + b + (yield* bind(monad.pure(1)));
      });
    const [option, either] = [block(Option.monad), block(Either.monad())];
    return {
      "Option chain": (n) =>
        Option.some(n)
          .map((x) => x + 1)
          .flatMap((x) => (x > 0 ? Option.some(x * 2) : Option.none))
          .map((x) => x - 1)
          .getOrElse(() => 0),
      "Either chain": (n) =>
        Either.right(n)
          .map((x) => x + 1)
          .flatMap((x) => (x > 0 ? Either.right(x * 2) : Either.left("no")))
          .map((x) => x - 1)
          .getOrElse(() => 0),
      "Option traverse": (n) => Arr.traversable.traverse(Option.monad, ITEMS, (x) => Option.some(x + n)).value[9],
      "Either traverse": (n) => Arr.traversable.traverse(Either.monad(), ITEMS, (x) => Either.right(x + n)).value[9],
      "State binds": (n) => chain(State.pure(n), (state) => state.flatMap(tick)).run(0)[1],
      "Option gen": (n) => option(n).value,
      "Either gen": (n) => either(n).value,
      "async gen": (n) =>
        gen(Task.monad, function* (bind) {
          for (let count = 0; count < STEPS; count++) n = yield* bind(Task.pure(n + 1));
          return n;
        }).run(),
    };
  },
  async "fp-ts"() {
    const [{ pipe }, O, E, S] = await Promise.all(
      ["function", "Option", "Either", "State"].map((name) => import(`fp-ts/lib/${name}.js`)),
    );
    const tick = (n) => (s) => [n + 1, s + 1];
    return {
      "Option chain": (n) =>
        pipe(
          O.some(n),
          O.map((x) => x + 1),
          O.flatMap((x) => (x > 0 ? O.some(x * 2) : O.none)),
          O.map((x) => x - 1),
          O.getOrElse(() => 0),
        ),
      "Either chain": (n) =>
        pipe(
          E.right(n),
          E.map((x) => x + 1),
          E.flatMap((x) => (x > 0 ? E.right(x * 2) : E.left("no"))),
          E.map((x) => x - 1),
          E.getOrElse(() => 0),
        ),
      "Option traverse": (n) => O.traverseArray((x) => O.some(x + n))(ITEMS).value[9],
      "Either traverse": (n) => E.traverseArray((x) => E.right(x + n))(ITEMS).right[9],
      "State binds": (n) => chain(S.of(n), (state) => S.flatMap(state, tick))(0)[0],
    };
  },
  async Effect() {
    const [{ pipe }, O, R, Effect] = await Promise.all(
      ["Function", "Option", "Result", "Effect"].map((name) => import(`effect/${name}`)),
    );
    const block = (gen, pure) => (n) =>
      gen(function* () {
        const a = yield* pure(n);
        const b = yield* pure(a + 1);
        return a + b + (yield* pure(1));
      });
    const [option, result] = [block(O.gen, O.some), block(R.gen, R.succeed)];
    return {
      "Option chain": (n) =>
        pipe(
          O.some(n),
          O.map((x) => x + 1),
          O.flatMap((x) => (x > 0 ? O.some(x * 2) : O.none())),
          O.map((x) => x - 1),
          O.getOrElse(() => 0),
        ),
      "Either chain": (n) =>
        pipe(
          R.succeed(n),
          R.map((x) => x + 1),
          R.flatMap((x) => (x > 0 ? R.succeed(x * 2) : R.fail("no"))),
          R.map((x) => x - 1),
          R.getOrElse(() => 0),
        ),
      "Option traverse": (n) => O.all(ITEMS.map((x) => O.some(x + n))).value[9],
      "Either traverse": (n) => R.all(ITEMS.map((x) => R.succeed(x + n))).success[9],
      "Option gen": (n) => option(n).value,
      "Either gen": (n) => result(n).success,
      "async gen": (n) =>
        Effect.runPromise(
          Effect.gen(function* () {
            for (let count = 0; count < STEPS; count++) n = yield* Effect.succeed(n + 1);
            return n;
          }),
        ),
    };
  },
  async neverthrow() {
    const { err, ok, Result, safeTry } = await import("neverthrow");
    return {
      "Either chain": (n) =>
        ok(n)
          .map((x) => x + 1)
          .andThen((x) => (x > 0 ? ok(x * 2) : err("no")))
          .map((x) => x - 1)
          .unwrapOr(0),
      "Either traverse": (n) => Result.combine(ITEMS.map((x) => ok(x + n))).value[9],
      "Either gen": (n) =>
        safeTry(function* () {
          const a = yield* ok(n);
          const b = yield* ok(a + 1);
          return ok(a + b + (yield* ok(1)));
        }).value,
    };
  },
};

const expected = (job) =>
  job.endsWith("chain") ? 3 : job.endsWith("traverse") ? 10 : /State|async/.test(job) ? 1 + STEPS : 4;

/** One job a process, so that no job shapes the code that another runs. */
export async function sample(name, job) {
  const run = (await libraries[name]())[job];
  if (run === undefined) return {};
  if ((await run(1)) !== expected(job)) throw new Error(`${name} is wrong at ${job}`);
  // A short job runs once for each item, so that every figure is for one item, step or call.
  const repeated = () => ITEMS.reduce((sum, n) => sum + run(n), 0);
  return { [job]: await time(/chain|Option gen|Either gen/.test(job) ? repeated : () => run(1), 1000) };
}

async function monads() {
  const K = await import("../../dist/joined/index.js");
  const [first, value] = [(it) => it[0], (it) => it.value];
  return {
    Id: [K.Id.monad, (it) => it],
    Option: [K.Option.monad, value],
    Either: [K.Either.monad(), value],
    Arr: [K.Arr.monad, first],
    NonEmptyArr: [K.NonEmptyArr.monad, first],
    Pair: [K.Pair.monad(K.Num.monoid), (it) => it[1]],
    Fn: [K.Fn.monad(), (it) => it(0)],
    Eval: [K.Eval.monad, (it) => it.run()],
    Reader: [K.Reader.monad(), (it) => it.run(0)],
    Writer: [K.Writer.monad(), (it) => it.run()[1]],
    State: [K.State.monad(), (it) => it.run(0)[1]],
    Task: [K.Task.monad, (it) => it.run()],
    OptionT: [K.OptionT.monad(), (it) => it.run(K.Eval.monad).run().value],
    EitherT: [K.EitherT.monad(), (it) => it.run(K.Eval.monad).run().value],
    ReaderT: [K.ReaderT.monad(), (it) => it.run(K.Eval.monad, 0).run()],
    Ior: [K.Ior.monad(K.Num.monoid), value],
    Free: [K.Free.monad(), (it) => it.foldMap(K.Id.monad, (step) => step)],
    WriterT: [K.WriterT.monad(), (it) => it.run(K.Eval.monad).run()[1]],
    StateT: [K.StateT.monad(), (it) => it.run(K.Eval.monad, 0).run()[1]],
  };
}

/** One run of a million, against the mean of ten runs of 100,000. */
export async function scaling(name, ...labels) {
  const [monad, run] = (await monads())[name];
  const next = (n) => monad.pure(n + 1);
  const jobs = {
    binds(count) {
      let effect = monad.pure(0);
      for (let step = 0; step < count; step++) effect = monad.flatMap(effect, next);
      return effect;
    },
    traversal: (count) => monad.map(monad.traverseArray(new Array(count).fill(0), next), (all) => all.length),
  };
  const milliseconds = async (job, count, times) => {
    globalThis.gc();
    const start = performance.now();
    for (let round = 0; round < times; round++)
      if ((await run(job(count))) !== count) throw new Error(`${name} is wrong`);
    return (performance.now() - start) / times;
  };
  const row = {};
  for (const label of labels) {
    const job = jobs[label];
    let [small, large] = [Infinity, Infinity];
    for (let round = 0; round < 2; round++) {
      small = Math.min(small, await milliseconds(job, 100_000, 10));
      large = Math.min(large, await milliseconds(job, 1_000_000, 1));
    }
    Object.assign(row, { [`${label}, ms`]: large, [`${label}, against a tenth`]: large / small });
  }
  return row;
}

export async function* tables() {
  const jobs = Object.keys(await libraries["kindred-ts"]());
  yield {
    title: "Effects",
    unit: "ns a call, item or step",
    rows: compareEach(import.meta.url, Object.keys(libraries), jobs),
  };
  const row = (name) => isolated(import.meta.url, "scaling", name, "binds", "traversal");
  const rows = Object.fromEntries(Object.keys(await monads()).map((name) => [name, row(name)]));
  yield { title: "A million left-nested binds, and a million items", unit: "", ratios: false, rows };
}
