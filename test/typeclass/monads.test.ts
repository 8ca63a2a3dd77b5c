import { inspect } from "node:util";
import fc from "fast-check";
import * as K from "kindred-ts";
import {
  Arr,
  Either,
  EitherT,
  Eval,
  gen,
  Option,
  OptionT,
  Reader,
  ReaderT,
  State,
  StateT,
  Task,
  Writer,
} from "kindred-ts";
import { describe, expect, it } from "vitest";
import { holds, untyped } from "../support.js";

const only = (items: readonly unknown[]) => items[0];
const value = (wrapped: any) => wrapped.value;

/** Every monad that we ship, and how to get the value out. */
const monads: [string, K.Monad<any>, (effect: any) => unknown][] = [
  ["Id", K.Id.monad, (it) => it],
  ["Option", Option.monad, value],
  ["Either", Either.monad(), value],
  ["Arr", Arr.monad, only],
  ["NonEmptyArr", K.NonEmptyArr.monad, only],
  ["Pair", K.Pair.monad(K.Str.monoid), (it) => it[1]],
  ["Fn", K.Fn.monad(), (it) => it(0)],
  ["Eval", Eval.monad, (it) => it.run()],
  ["Reader", Reader.monad(), (it) => it.run(0)],
  ["Writer", Writer.monad(), (it) => it.run()[1]],
  ["State", State.monad(), (it) => it.run(0)[1]],
  ["Task", Task.monad, (it) => it.run()],
  ["OptionT", OptionT.monad(), (it) => it.run(Eval.monad).run().value],
  ["EitherT", EitherT.monad(), (it) => it.run(Option.monad).value.value],
  ["ReaderT", ReaderT.monad(), (it) => it.run(Arr.monad, 0)[0]],
  ["Ior", K.Ior.monad(K.Str.monoid), value],
  ["Free", K.Free.monad(), (it) => it.foldMap(Option.monad, Option.some).value],
  ["WriterT", K.WriterT.monad(), (it) => it.run(Eval.monad).run()[1]],
  ["StateT", StateT.monad(), async (it) => (await it.run(Task.monad, 0).run())[1]],
];

describe.each(monads)("%s", (_, monad, run) => {
  const items = Array.from({ length: 250_000 }, (__, at) => at);

  it("takes 100,000 left-nested binds, and traverses 250,000 items", async () => {
    let chain = monad.pure(0);
    for (let count = 0; count < 100_000; count++) chain = monad.flatMap(chain, (n: number) => monad.pure(n + 1));
    expect(await run(chain)).toBe(100_000);
    expect(
      await run(
        monad.map(
          Arr.traversable.traverse<any, number, number>(monad, items, monad.pure),
          (all: number[]) => all.join() === items.join(),
        ),
      ),
    ).toBe(true);
  });

  it("runs a long generator block, once", async () => {
    let starts = 0;
    const block = gen<any, number>(monad, function* (bind) {
      starts++;
      let sum = 0;
      for (let count = 0; count < 50_000; count++) sum += yield* bind<number>(monad.pure(1));
      return sum;
    });
    expect([await run(block), starts]).toEqual([50_000, 1]);
  });
});

describe("traverse", () => {
  it("stops calling its function at the first failure, also with a user's minimal monad", () => {
    const minimal = K.Monad.make<K.OptionK>({ pure: Option.some, flatMap: Option.monad.flatMap });
    for (const applicative of [Option.monad, minimal, K.Applicative.compose(Option.monad, K.Id.monad)]) {
      const seen: number[] = [];
      const result = Arr.traversable.traverse<K.OptionK, number, number>(
        applicative,
        [1, 2, 3, 4],
        (n) => (seen.push(n), n < 2 ? Option.some(n) : Option.none),
      );
      expect([result, seen]).toEqual([Option.none, [1, 2]]);
    }
  });

  it("starts afresh at each run of a lazy monad", () => {
    const numbered = Arr.traversable.traverse(State.monad<number>(), ["a", "b"], (name) =>
      State.from((n: number) => [n + 1, name + n]),
    );
    expect([numbered.run(0), numbered.run(5)]).toEqual([
      [2, ["a0", "b1"]],
      [7, ["a5", "b6"]],
    ]);
  });
});

describe("gen", () => {
  it("gives every combination over arrays, in order, where steps depend on earlier ones", () => {
    const pairs = gen(Arr.monad, function* (bind) {
      const a = yield* bind([1, 2, 3]);
      const b = yield* bind(Array.from({ length: 3 - a }, (_, at) => a + at + 1));
      return `${a}${b}${yield* bind(["x", "y"])}`;
    });
    expect(pairs).toEqual(["12x", "12y", "13x", "13y", "23x", "23y"]);
  });

  it("can be run again, in a monad that it knows and in one that it does not", () => {
    for (const monad of [State.monad<number>(), { ...State.monad<number>() }]) {
      const twice = gen(monad, function* (bind) {
        const next = bind(State.from((n: number) => [n + 1, n]));
        return [yield* next, yield* next];
      });
      expect([twice.run(0), twice.run(10)]).toEqual([
        [2, [0, 1]],
        [12, [10, 11]],
      ]);
    }
  });

  it("starts only when it is run, and afresh each time, over a transformer too", async () => {
    const monad = EitherT.monad<K.TaskK, string>();
    let starts = 0;
    const block = gen(monad, function* (bind) {
      return [++starts, yield* bind(monad.pure(starts))];
    }).run(Task.monad);
    expect([starts, await block.run(), await block.run()]).toEqual([0, Either.right([1, 1]), Either.right([2, 2])]);
    const throwing = monad
      .pure("{")
      .map((text): unknown => JSON.parse(text))
      .run(Task.monad);
    expect((await throwing.attempt().run()).tag).toBe("left");
  });

  it("stops at a failing step, and runs `finally`", () => {
    const log: string[] = [];
    const result = gen(Either.monad(), function* (bind) {
      try {
        const kept = bind(Either.right(1));
        return (yield* kept) + (yield* kept) + (yield* bind<string, number>(Either.left("no")));
      } finally {
        log.push("finally");
      }
    });
    expect([result, log]).toEqual([Either.left("no"), ["finally"]]);
    expect(() => untyped(gen)(Option, function* () {})).toThrow("Argument 'monad.tailRecM' must be a function");
  });
});

describe("lazy types", () => {
  it("Eval computes always, or once", () => {
    let count = 0;
    const [always, later] = [Eval.always(() => ++count), Eval.later(() => ++count)];
    expect([count, always.run(), later.run(), later.run(), always.run()]).toEqual([0, 1, 2, 2, 3]);
  });

  it("Reader restores the environment after `local`", () => {
    const both = Reader.ask<string>()
      .local((n: number) => `#${n}`)
      .flatMap((text) => Reader.from((n: number) => [text, n]));
    expect(both.run(1)).toEqual(["#1", 1]);
  });

  it("State and Writer keep their effects in order", () => {
    expect(
      State.set(1)
        .flatMap(() => State.update((n: number) => n * 5))
        .flatMap(State.get<number>)
        .run(0),
    ).toEqual([5, 5]);
    expect(
      Writer.tell("a")
        .flatMap(() => Writer.tell(1))
        .flatMap(() => Writer.pure(true))
        .run(),
    ).toEqual([["a", 1], true]);
  });

  it("have a tag, and name a wrong argument", () => {
    const all = [
      Eval.pure(1),
      Reader.pure(1),
      Writer.pure(1),
      State.pure(1),
      Task.pure(1),
      OptionT.pure(1),
      EitherT.pure(1),
      ReaderT.pure(1),
      StateT.pure(1),
    ];
    expect(all.map(({ tag }) => tag).join()).toBe("eval,reader,writer,state,task,optionT,eitherT,readerT,stateT");
    expect([String(all[4]), inspect(all[5])]).toEqual(["Task(…)", "OptionT(…)"]);
    expect(() => untyped(Eval.pure(1)).map()).toThrow("Argument 'f' must be a function");
    expect(() =>
      untyped(Eval.pure(1))
        .flatMap(() => 1)
        .run(),
    ).toThrow("must return a value of the same monad");
    expect(() =>
      untyped(OptionT.pure(1))
        .flatMap(() => {})
        .run(Option.monad),
    ).toThrow("must return a value of the same monad");
  });
});

describe("transformers", () => {
  it("run the effects of their base", async () => {
    const log = (entry: string) => Writer.tell(entry);
    const found = OptionT.lift(log("a"))
      .flatMap(() => OptionT.fromOption(Option.none))
      .orElse(() => OptionT.lift(log("b")));
    expect(found.run(Writer.monad()).run()).toEqual([["a", "b"], Option.some(undefined)]);
    const failed = EitherT.lift(Task.pure(1)).flatMap((n) => EitherT.fail<K.TaskK, number>(n + 1));
    expect(await failed.run(Task.monad).run()).toEqual(Either.left(2));
    const read = ReaderT.ask<K.ArrayK, number>()
      .local((text: string) => text.length)
      .flatMap((n) => ReaderT.lift<K.ArrayK, number>([n, -n]));
    expect(read.flatMap((n) => ReaderT.ask<K.ArrayK, string>().map((text) => text + n)).run(Arr.monad, "ab")).toEqual([
      "ab2",
      "ab-2",
    ]);
  });

  it("give each branch of the base its own state", () => {
    const branched = StateT.lift<K.ArrayK, number, number>([1, 2])
      .flatMap((n) => StateT.update((s) => s + n))
      .flatMap(() => StateT.get());
    expect(
      StateT.set<K.ArrayK, number>(10)
        .flatMap(() => branched)
        .run(Arr.monad, 0),
    ).toEqual([
      [11, 11],
      [12, 12],
    ]);
  });

  it("stack, and are found by the search", () => {
    const monad = K.summon(K.Monad(EitherT(State(K.Num), K.Str)));
    const program = monad.flatMap(EitherT.lift(State.set(1)), () => EitherT.fail("stop"));
    expect(program.run(State.monad()).run(0)).toEqual([1, Either.left("stop")]);
    expect(K.summon(K.Functor(OptionT(StateT(Task, K.Num)))).map).toBeTypeOf("function");
  });
});

it("runs a long chain of lazy steps as a strict monad does, and each of its prefixes too", () => {
  const step = fc.tuple(fc.constantFrom("map", "bind", "fail", "orElse"), fc.nat(9));
  const property = fc.property(fc.array(step, { minLength: 60, maxLength: 200 }), (steps) => {
    let strict: K.Either<number, number> = K.Either.right(0);
    let lazy: K.EitherT<K.ArrayK, number, number> = K.EitherT.lift<K.ArrayK, number>([0, 0]);
    let [sum, sync] = [0, K.Eval.pure(0)];
    const prefixes = steps.map(([op, n]) => {
      const mix = (value: number) => (value * 31 + n) % 1009;
      const next = (value: number) => (op === "fail" ? K.Either.left(mix(value)) : K.Either.right(mix(value)));
      const lifted = (value: number) => K.EitherT.fromEither<K.ArrayK, number, number>(next(value));
      strict = op === "map" ? strict.map(mix) : op === "orElse" ? strict.orElse(next) : strict.flatMap(next);
      lazy = op === "map" ? lazy.map(mix) : op === "orElse" ? lazy.orElse(lifted) : lazy.flatMap(lifted);
      [sum, sync] = [mix(sum), op === "map" ? sync.map(mix) : sync.flatMap((value) => K.Eval.pure(mix(value)))];
      return { strict, lazy, sum, sync };
    });
    expect(prefixes.map((each) => [each.lazy.run(K.Arr.monad), each.sync.run()])).toEqual(
      prefixes.map((each) => [[each.strict, each.strict], each.sum]),
    );
  });
  holds(property, 30);
});
