// Each library is used as its own docs advise: methods where it has them, `pipe` where it does not. A pipe's stages
// are made once, outside the timing, which is the peer's best case: making fp-ts's `flatMap(f)` costs more than using it.
// Inputs mix successes and failures in a shuffled order, and every result is stored, so that the engine can neither
// predict a branch nor skip an allocation. Asynchronous steps are in task.js.
import { deepStrictEqual } from "node:assert";
import { compareEach, isolated, shuffled, time } from "../timing.js";

const COUNT = 1000;

/** A fifth are negative, and start as a failure. A third of the rest fail in the middle of a chain or a block. */
const NUMBERS = shuffled(
  Array.from({ length: COUNT }, (_, index) => index - COUNT / 5),
  1,
);

/** Ten lists. Three fail, at their last item, so that a library that stops early does the same work. */
const LISTS = Array.from({ length: 10 }, (_, at) => [
  ...NUMBERS.slice(at * 100, at * 100 + 99).map(Math.abs),
  at % 4 === 0 ? -1 : 1,
]);

function chain(start, bind) {
  let result = start;
  for (let count = 0; count < COUNT; count++) result = bind(result);
  return result;
}

/** The three jobs of a type that can fail. `parse` fails for a negative number, and `read` gives a value or `null`. */
function jobsOf(type, { parse, read, chain, traverse, gen }) {
  const starts = NUMBERS.map(parse);
  const jobs = { chain: [starts, chain], traverse: [LISTS, traverse], gen: [starts, gen] };
  const present = Object.entries(jobs).filter(([, [, run]]) => run);
  return Object.fromEntries(present.map(([job, [inputs, run]]) => [`${type} ${job}`, { inputs, run, read }]));
}

const stateJob = (run) => ({ "State binds": { inputs: [NUMBERS[0]], run, read: (value) => value } });

const libraries = {
  async "kindred-ts"() {
    const { Arr, Either, gen, Option, State } = await import("../../dist/joined/index.js");
    const tick = (n) => State.from((s) => [s + 1, n + s]);
    const jobs = (type, monad, pure, fail) => {
      const parse = (x) => (x >= 0 ? pure(x) : fail());
      const check = (x) => (x % 3 ? pure(x * 2) : fail());
      return jobsOf(type, {
        parse,
        read: (result) => result.getOrElse(() => null),
        chain: (start) =>
          start
            .map((x) => x + 1)
            .flatMap(check)
            .map((x) => x - 1),
        traverse: (items) => Arr.traversable.traverse(monad, items, parse),
        gen: (start) =>
          gen(monad, function* (bind) {
            const a = yield* bind(start);
            const b = yield* bind(check(a + 1));
            return yield* bind(pure(b - 1));
          }),
      });
    };
    return {
      ...jobs("Option", Option.monad, Option.some, () => Option.none),
      ...jobs("Either", Either.monad(), Either.right, () => Either.left("no")),
      ...stateJob((n) => chain(State.pure(n), (state) => state.flatMap(tick)).run(0)[1]),
    };
  },
  async "fp-ts"() {
    const [{ pipe }, O, E, S] = await Promise.all(
      ["function", "Option", "Either", "State"].map((name) => import(`fp-ts/lib/${name}.js`)),
    );
    const tick = (n) => (s) => [n + s, s + 1];
    const jobs = (type, { of, map, flatMap, getOrElse, traverseArray }, fail) => {
      const parse = (x) => (x >= 0 ? of(x) : fail());
      const check = (x) => (x % 3 ? of(x * 2) : fail());
      const [increment, checked, decrement] = [map((x) => x + 1), flatMap(check), map((x) => x - 1)];
      return jobsOf(type, {
        parse,
        read: getOrElse(() => null),
        chain: (start) => pipe(start, increment, checked, decrement),
        traverse: traverseArray(parse),
      });
    };
    return {
      ...jobs("Option", O, () => O.none),
      ...jobs("Either", E, () => E.left("no")),
      ...stateJob((n) => chain(S.of(n), (state) => S.flatMap(state, tick))(0)[0]),
    };
  },
  async Effect() {
    const [{ pipe }, O, R] = await Promise.all(
      ["Function", "Option", "Result"].map((name) => import(`effect/${name}`)),
    );
    const jobs = (type, { map, flatMap, getOrElse, all, gen }, pure, fail) => {
      const parse = (x) => (x >= 0 ? pure(x) : fail());
      const check = (x) => (x % 3 ? pure(x * 2) : fail());
      const [increment, checked, decrement] = [map((x) => x + 1), flatMap(check), map((x) => x - 1)];
      return jobsOf(type, {
        parse,
        read: getOrElse(() => null),
        chain: (start) => pipe(start, increment, checked, decrement),
        traverse: (items) => all(items.map(parse)),
        gen: (start) =>
          gen(function* () {
            const a = yield* start;
            const b = yield* check(a + 1);
            return yield* pure(b - 1);
          }),
      });
    };
    return { ...jobs("Option", O, O.some, O.none), ...jobs("Either", R, R.succeed, () => R.fail("no")) };
  },
  async neverthrow() {
    const { err, ok, Result, safeTry } = await import("neverthrow");
    const parse = (x) => (x >= 0 ? ok(x) : err("no"));
    const check = (x) => (x % 3 ? ok(x * 2) : err("no"));
    return jobsOf("Either", {
      parse,
      read: (result) => result.unwrapOr(null),
      chain: (start) =>
        start
          .map((x) => x + 1)
          .andThen(check)
          .map((x) => x - 1),
      traverse: (items) => Result.combine(items.map(parse)),
      gen: (start) =>
        safeTry(function* () {
          const a = yield* start;
          const b = yield* check(a + 1);
          return ok(yield* ok(b - 1));
        }),
    });
  },
};

/** What a job must give, worked out with no library. */
function expected(job) {
  if (job === "State binds") return [NUMBERS[0] + (COUNT * (COUNT - 1)) / 2];
  if (job.endsWith("traverse")) return LISTS.map((items) => (items.every((x) => x >= 0) ? items : null));
  return NUMBERS.map((x) => (x >= 0 && (x + 1) % 3 ? (x + 1) * 2 - 1 : null));
}

/** One job a process, so that no job shapes the code that another runs. Each does 1,000 calls, items or steps. */
export async function sample(name, job) {
  const { inputs, run, read } = (await libraries[name]())[job] ?? {};
  if (run === undefined) return {};
  const results = Array.from(inputs, () => null);
  const nanoseconds = await time(() => {
    for (let at = 0; at < inputs.length; at++) results[at] = run(inputs[at]);
    return results;
  }, COUNT);
  deepStrictEqual(
    results.map((result) => read(result)),
    expected(job),
    `${name} is wrong at ${job}`,
  );
  return { [job]: nanoseconds };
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

/** Counts 20,000 words, 5,000 of them different, by `foldMap` in a `Dict` and in a `Map`, and by a plain loop. */
export async function countWords() {
  const { Arr, Dict, MapOf, Num } = await import("../../dist/joined/index.js");
  const words = shuffled(
    Array.from({ length: 20_000 }, (_, at) => `w${at % 5000}`),
    1,
  );
  const ways = {
    Dict: () => Arr.traversable.foldMap(Dict.monoid(Num.monoid), words, (word) => ({ [word]: 1 })),
    MapOf: () => Arr.traversable.foldMap(MapOf.monoid(Num.monoid), words, (word) => new Map([[word, 1]])),
    "a plain loop": () => words.reduce((counts, word) => counts.set(word, (counts.get(word) ?? 0) + 1), new Map()),
  };
  const rows = {};
  for (const [way, count] of Object.entries(ways)) rows[way] = { "word count": await time(count, words.length) };
  return rows;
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
  yield { title: "Counting words by a monoid", unit: "ns a word", rows: isolated(import.meta.url, "countWords") };
}
