// `Ior`, `WriterT` and `Free`: their methods, long programs, memory, and values from elsewhere.
import { Applicative, Arr, Bool, Either, Eq, Free, Functor, gen, Hash, Id, Ior, MonadError, Num } from "kindred-ts";
import { Option, Ord, Parallel, Show, State, Str, summon, Task, Unknown, WriterT } from "kindred-ts";
import type { Apply, ArrayK, IdK, Kind, Monad, TaskK } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { reactive } from "@vue/reactivity";
import { isCollected, secondCopy, untyped } from "../support.js";

const LONG = 50_000;
const range = Array.from({ length: LONG }, (_, at) => at);

describe("Ior", () => {
  const cases: Ior<string, number>[] = [Ior.left("e"), Ior.right(1), Ior.both("e", 1)];

  it.each<[string, (ior: Ior<string, number>) => unknown, string]>([
    ["map", (ior) => ior.map((n) => n + 1), "Left(e) Right(2) Both(e, 2)"],
    ["mapError", (ior) => ior.mapError((e) => e + e), "Left(ee) Right(1) Both(ee, 1)"],
    ["flatMap", (ior) => ior.flatMap(Str.monoid, (n) => Ior.both("f", n + 1)), "Left(e) Both(f, 2) Both(ef, 2)"],
    ["tap", (ior) => ior.tap(Str.monoid, () => Ior.both("f", 9)), "Left(e) Both(f, 1) Both(ef, 1)"],
    ["filter", (ior) => ior.filter(Str.monoid, (n) => n > 1, String), "Left(e) Left(1) Left(e1)"],
    ["orElse", (ior) => ior.orElse(() => Ior.right(0)), "Right(0) Right(1) Both(e, 1)"],
    ["swap", (ior) => ior.swap(), "Right(e) Left(1) Both(1, e)"],
    ["getOrElse", (ior) => ior.getOrElse((e) => e), "e 1 1"],
    ["getOrThrow", (ior) => Either.try(() => ior.getOrThrow()), "Left(e) Right(1) Right(1)"],
    ["match", (ior) => ior.match({ left: (e) => e, right: (n) => n, both: (e, n) => e + n }), "e 1 e1"],
    ["toOption", (ior) => ior.toOption(), "None Some(1) Some(1)"],
    ["toEither", (ior) => ior.toEither(), "Left(e) Right(1) Right(1)"],
  ])("%s", (_, call, results) => {
    expect(cases.map(call).join(" ").replaceAll("Ior.", "")).toBe(results);
  });

  it("joins lists of errors with no semigroup", () => {
    const warned = Ior.both(["a"], 2)
      .flatMap((n) => Ior.both([404], n))
      .tap(() => Ior.both([true], 0));
    expect(
      warned.filter(
        (n) => n > 1,
        () => ["small"],
      ),
    ).toEqual(Ior.both(["a", 404, true], 2));
    expect(
      warned.filter(
        (n) => n > 2,
        () => ["small"],
      ),
    ).toEqual(Ior.left(["a", 404, true, "small"]));
  });

  it("is built from an Either, a test or two options", () => {
    expect([Either.left("e"), Either.right(1)].map((either) => Ior.fromEither(either))).toEqual(cases.slice(0, 2));
    expect([0, 1].map((n) => Ior.fromPredicate(n, Boolean, () => "e"))).toEqual(cases.slice(0, 2));
    expect(Ior.fromOptions(Option.some("e"), Option.some(1))).toEqual(Option.some(cases[2]));
    expect(Ior.fromOptions(Option.none, Option.none)).toEqual(Option.none);
  });

  it("stops at a Left in turn, and goes on past it in parallel", () => {
    const { monad, applicative } = summon(Parallel(Ior(Str)));
    const steps = [Ior.both("a", 1), Ior.left("b"), Ior.both("c", 2)];
    expect([Applicative.all(monad, steps), Applicative.all(applicative, steps)]).toEqual([
      Ior.left("ab"),
      Ior.left("abc"),
    ]);
  });

  it("is a functor where its errors have no semigroup", () => {
    expect(summon(Functor(Ior(Bool))).map(Ior.both(true, 1), String)).toEqual(Ior.both(true, "1"));
  });

  it("gathers a warning from each of many steps", () => {
    const warnings = Ior.monad(Arr.monoid<number>());
    const looped = gen(warnings, function* (bind) {
      for (const n of range) yield* bind(Ior.both([n], n));
    });
    expect(looped).toEqual(Ior.both(range, undefined));
    expect(warnings.traverseArray(range, (n) => Ior.both([n], n))).toEqual(Ior.both(range, range));
  });

  it("names what is wrong with a call", () => {
    const both = untyped(Ior.both("e", 1));
    expect(() => both.flatMap(() => both)).toThrow(
      "Argument 'errors' must be a Semigroup, for errors that are not arrays",
    );
    expect(() => both.flatMap(Str.monoid, () => 1)).toThrow("must return an Ior");
    expect(() => both.flatMap(Str.monoid)).toThrow("Argument 'f' must be a function");
    expect(() => untyped(Ior).monad()).toThrow("Argument 'errors' must be a typeclass instance");
  });

  it("is read by its fields: from another copy, as a clone, and behind a proxy", async () => {
    const [Type, own] = [Ior(Str, Num), Ior.both("e", 1)];
    for (const other of [(await secondCopy()).Ior.both("e", 1), structuredClone(own), reactive(own)]) {
      expect(summon(Eq(Type)).equals(own, other)).toBe(true);
      expect(summon(Ord(Type)).compare(own, other)).toBe(0);
      expect(summon(Hash(Type)).hash(other)).toBe(summon(Hash(Type)).hash(own));
      expect(summon(Show(Type)).show(other)).toBe(summon(Show(Type)).show(own));
      expect(Ior.monad(Str.monoid).flatMap(other, () => other)).toEqual(Ior.both("ee", 1));
    }
  });
});

describe("WriterT", () => {
  const tell = WriterT.tell;

  it("keeps a log for each branch of its base, and for each run", () => {
    const step = tell("start")
      .flatMap(() => WriterT.lift<ArrayK, string>(["a", "b"]))
      .tap(tell);
    const results = [
      [["start", "a"], "a"],
      [["start", "b"], "b"],
    ];
    expect([step.run(Arr.monad), step.run(Arr.monad)]).toEqual([results, results]);
  });

  it("drops what a failed step logged, and keeps what came before", async () => {
    const errors = summon(MonadError(WriterT(Task, Str), Unknown));
    const failing = tell("lost").flatMap(() => errors.raiseError<void>("boom"));
    const handled = tell("before").flatMap(() => errors.handleErrorWith(failing, (error) => tell(String(error))));
    expect(await handled.run(Task.monad).run()).toEqual([["before", "boom"], undefined]);
  });

  it("runs steps at once, and logs them in their own order", async () => {
    const ended: number[] = [];
    const wait = (ms: number) => WriterT.lift(Task.sleep(ms).map(() => ended.push(ms))).flatMap(() => tell(ms));
    const all = Arr.traversable.traverse(summon(Parallel(WriterT(Task, Num))).applicative, [30, 1], wait);
    const [log] = await all.run(Task.monad).run();
    expect({ log, ended }).toEqual({ log: [30, 1], ended: [1, 30] });
  });

  it("takes no stack, however its steps nest", async () => {
    type Step = WriterT<never, number, void>;
    const leftNested = range.reduce((step: Step, n) => step.flatMap(() => tell(n)), WriterT.pure(undefined));
    const from = (n: number): Step => (n === LONG ? WriterT.pure(undefined) : tell(n).flatMap(() => from(n + 1)));
    const each = WriterT.monad<IdK, number>().traverseArray(range, tell);
    for (const step of [leftNested, from(0), each]) expect(step.run(Id.monad)[0]).toEqual(range);
    const atOnce = WriterT.parallel<TaskK, number>(Task.parallel).applicative.traverseArray(range.slice(0, 5000), tell);
    expect((await atOnce.run(Task.monad).run())[0]).toEqual(range.slice(0, 5000));
  });

  it("names what is wrong with a step", () => {
    expect(() => untyped(tell("a")).flatMap(Option.some).run(Option.monad)).toThrow(
      "wrap an effect of the base monad in WriterT.lift",
    );
    expect(() =>
      untyped(WriterT)
        .from(Option.some(["a", 1]))
        .run(Option.monad),
    ).toThrow("must be an array, not string");
    expect(() => untyped(tell("a")).run()).toThrow("Argument 'monad' must be a typeclass instance");
  });

  it("takes steps from another copy, and behind a proxy", async () => {
    const other = (await secondCopy()).WriterT.tell("b");
    const steps = untyped(reactive(tell("a")))
      .flatMap(() => other)
      .flatMap(() => reactive(other));
    expect([String(steps), steps.run(Id.monad)]).toEqual(["WriterT(…)", [["a", "b", "b"], undefined]]);
  });
});

describe("Free", () => {
  const one = Free.lift<IdK, number>(1);
  const same = <A>(value: A): A => value;

  it("takes no stack, however its steps nest", async () => {
    const leftNested = range.reduce(
      (program) => program.flatMap((n) => one.map((m) => n + m)),
      one.map(() => 0),
    );
    const count = (n: number): Free<IdK, number> =>
      n === 0 ? Free.pure(0) : Free.defer(() => count(n - 1)).map((m) => m + 1);
    const looped = gen(Free.monad<IdK>(), function* (bind) {
      let sum = 0;
      while (sum < LONG) sum += yield* bind(one);
      return sum;
    });
    for (const program of [leftNested, count(LONG), looped]) {
      expect(program.foldMap(Option.monad, Option.some)).toEqual(Option.some(LONG));
      expect(await program.foldMap(Task.monad, Task.pure).run()).toBe(LONG);
    }
  });

  it("runs each instruction once and in order, also after it is rewritten", () => {
    const program = one.tap(() => Free.lift<IdK, string>("a")).map((n) => n + 1);
    const record = <A>(value: A) => State.from((seen: unknown[]) => [[...seen, value], value]);
    expect(program.foldMap(State.monad<unknown[]>(), record).run([])).toEqual([[1, "a"], 2]);
    const twice = program.foldMap(Free.monad<ArrayK>(), <A>(value: A) => Free.lift<ArrayK, A>([value, value]));
    expect(twice.foldMap(Arr.monad, same)).toEqual([2, 2, 2, 2]);
  });

  it("replays a block in a monad that continues more than once", () => {
    const pick = Free.lift<ArrayK, number>([1, 2]);
    const sums = gen(Free.monad<ArrayK>(), function* (bind) {
      return (yield* bind(pick)) * 10 + (yield* bind(pick));
    });
    expect(sums.foldMap(Arr.monad, same)).toEqual([11, 12, 21, 22]);
    const logged = sums.foldMap(WriterT.monad<ArrayK, never>(), <A>(items: readonly A[]) =>
      WriterT.lift<ArrayK, A>(items),
    );
    expect(logged.run(Arr.monad).map(([, sum]) => sum)).toEqual([11, 12, 21, 22]);
  });

  it("names what is wrong with a call", () => {
    expect(() =>
      untyped(one)
        .flatMap(() => 1)
        .foldMap(Id.monad, same),
    ).toThrow("must return a Free");
    expect(() => untyped(one).foldMap(same)).toThrow("Argument 'monad.tailRecM' must be a function");
  });

  it("takes steps from another copy, and behind a proxy", async () => {
    const other = (await secondCopy()).Free.lift<IdK, number>(2);
    const program = untyped(reactive(one)).flatMap(() => reactive(other));
    expect([String(program), program.foldMap(Id.monad, same)]).toEqual(["Free(…)", 2]);
  });
});

describe("a loop in gen keeps no earlier step's result", () => {
  const loop = <F extends Kind>(monad: Monad<F>, lift: <A>(task: Task<A>) => Apply<F, A>) => {
    let first: WeakRef<object> | undefined;
    const fresh = Task.from(() => {
      const result = {};
      first ??= new WeakRef(result);
      return result;
    });
    return gen<F, boolean>(monad, function* (bind) {
      for (let round = 0; round < 3; round++) yield* bind<object>(lift(fresh));
      return yield* bind<boolean>(lift(Task.from(() => isCollected(first!))));
    });
  };

  it("in WriterT", async () => {
    const logged = loop(WriterT.monad<TaskK, never>(), <A>(task: Task<A>) => WriterT.lift<TaskK, A>(task));
    expect(await logged.run(Task.monad).run()).toEqual([[], true]);
  });

  it("in Free", async () => {
    const program = loop(Free.monad<TaskK>(), <A>(task: Task<A>) => Free.lift<TaskK, A>(task));
    expect(await program.foldMap(Task.monad, (task) => task).run()).toBe(true);
  });
});
