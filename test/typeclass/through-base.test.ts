// `MonadError` and `Parallel` through the transformers.
import fc from "fast-check";
import * as K from "kindred-ts";
import { Applicative, Arr, Either, EitherT, gen, MonadError, Num, Option, OptionT, Parallel } from "kindred-ts";
import { ReaderT, StateT, Str, summon, Task, Unknown } from "kindred-ts";
import { applicativeLaws, checkLaws, monadErrorLaws } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { isCollected, untyped } from "../support.js";

const Base = EitherT(Task, Str);
const base = summon(MonadError(Base, Str));
const settle = (effect: any): Promise<unknown> => effect.run(Task.monad).run();

/** Each transformer over `Base`: its instance, a step of its own effect, and how to run it. */
const stacks: [string, K.MonadError<any, any>, (n: number) => unknown, (steps: any) => Promise<unknown>][] = [
  [
    "OptionT",
    summon(MonadError(OptionT(Base), Str)),
    (n) => OptionT.fromPredicate(n, (m) => m % 2 === 0),
    (it) => settle(it.run(base)),
  ],
  ["EitherT", summon(MonadError(EitherT(Base, Num), Str)), (n) => EitherT.fail(n), (it) => settle(it.run(base))],
  [
    "ReaderT",
    summon(MonadError(ReaderT(Base, Num), Str)),
    (n) => ReaderT.asks((m: number) => m + n),
    (it) => settle(it.run(base, 7)),
  ],
  [
    "StateT",
    summon(MonadError(StateT(Base, Num), Str)),
    (n) => StateT.update((m: number) => m + n).map(() => n),
    (it) => settle(it.run(base, 7)),
  ],
];

describe.each(stacks)("MonadError through %s", (_, monad, own, run) => {
  it("is lawful", async () => {
    const steps = fc.oneof(
      fc.nat().map(monad.pure),
      fc.nat().map(own),
      fc.string().map((error) => monad.raiseError(error)),
      fc.nat().map((n) => monad.flatMap(own(n), () => monad.raiseError("late"))),
    );
    await checkLaws(monadErrorLaws(monad, String), steps, { observe: run, seed: 1, runs: 30 });
  });

  it("raises and handles the base's error", async () => {
    expect(await run(monad.raiseError("no"))).toEqual(Either.left("no"));
    expect(await run(monad.attempt(monad.raiseError("no")))).toEqual(await run(monad.pure(Either.left("no"))));
    expect(await run(monad.handleErrorWith(own(3), () => monad.pure(0)))).toEqual(await run(own(3)));
  });

  it("takes no stack for 10,000 handlers, nested or in a row", async () => {
    let nested = monad.raiseError("");
    for (let count = 0; count < 10_000; count++)
      nested = monad.handleErrorWith(nested, (error) => monad.raiseError(`${error}.`));
    expect(await run(nested)).toEqual(Either.left(".".repeat(10_000)));
    const retry = (left: number): unknown =>
      monad.handleErrorWith(monad.raiseError("again"), () => (left > 0 ? retry(left - 1) : monad.pure(1)));
    expect(await run(retry(10_000))).toEqual(await run(monad.pure(1)));
  });
});

describe("a handler", () => {
  it("starts from the state before the failed step", () => {
    const monad = StateT.monadError<K.EitherK<string>, string, number>(Either.monad<string>());
    const failed = monad.flatMap(StateT.set(5), () => monad.raiseError<number>("no"));
    const handled = monad.handleErrorWith(failed, () => StateT.get());
    expect(handled.run(Either.monad(), 1)).toEqual(Either.right([1, 1]));
  });

  it("reads the environment from outside a failed local", async () => {
    const monad = ReaderT.monadError(Task.monad);
    const failed = ReaderT.from((n: number) => Task.fail(n)).local(() => 2);
    const handled = monad.handleErrorWith(failed, (error) => ReaderT.asks((n) => [error, n]));
    expect(await handled.run(Task.monad, 1).run()).toEqual([2, 1]);
  });

  it("catches a throw in a callback over Task", async () => {
    const monad = EitherT.monadError(Task.monad);
    const throwing = monad.pure("x").map(BigInt);
    expect(await settle(monad.attempt(throwing))).toEqual(Either.right(Either.left(expect.any(SyntaxError))));
  });

  it("is for a Left, where EitherT's errors and its base's have one type", async () => {
    const monad = summon(MonadError(EitherT(Task, Unknown), Unknown));
    expect(await settle(monad.raiseError("no"))).toEqual(Either.left("no"));
  });
});

describe("Parallel through a transformer", () => {
  /** A task that never ends, and the log that its clean-up writes. */
  function endless(): [Task<void>, string[]] {
    const log: string[] = [];
    return [Task.fromCallback<void>(() => {}).guarantee(Task.from(() => log.push("cleaned"))), log];
  }

  it("cancels the others at the first Left, also beneath a reader", async () => {
    const [waiting, log] = endless();
    const steps = [EitherT.lift(waiting), EitherT.lift(Task.sleep(1)).flatMap(() => EitherT.fail("no"))] as const;
    expect(await settle(Applicative.all(summon(Parallel(Base)).applicative, steps))).toEqual(Either.left("no"));
    const { applicative } = summon(Parallel(ReaderT(Base, Num)));
    const beneath = Arr.traversable.traverse(applicative, steps, (step) => ReaderT.lift(step));
    expect(await settle(beneath.run(base, 0))).toEqual(Either.left("no"));
    expect(log).toEqual(["cleaned", "cleaned"]);
  });

  it("cancels the others at the first None", async () => {
    const [waiting, log] = endless();
    const steps = [OptionT.lift(waiting), OptionT.from(Task.sleep(1).map(() => Option.none))] as const;
    expect(await settle(Applicative.all(OptionT.parallel(Task.parallel).applicative, steps))).toEqual(Option.none);
    expect(log).toEqual(["cleaned"]);
  });

  it("starts every step before one ends, in one environment, and keeps their order", async () => {
    const log: string[] = [];
    const step = (delay: number) =>
      ReaderT.from((unit: string) =>
        Task.from(() => log.push("start"))
          .flatMap(() => Task.sleep(delay))
          .map(() => (log.push("end"), `${delay}${unit}`)),
      );
    const all = Arr.traversable.traverse(ReaderT.parallel(Task.parallel).applicative, [9, 1], step);
    expect(await all.run(Task.monad, "ms").run()).toEqual(["9ms", "1ms"]);
    expect(log).toEqual(["start", "start", "end", "end"]);
  });

  it("combines every error in order, given a semigroup", async () => {
    const { applicative } = EitherT.parallel(Task.parallel, Str.monoid);
    const step = (n: number) =>
      EitherT.lift(Task.sleep(n)).flatMap(() => (n % 2 ? EitherT.fail(`${n}`) : EitherT.pure(n)));
    expect(await settle(Arr.traversable.traverse(applicative, [5, 2, 1], step))).toEqual(Either.left("51"));
    expect(await settle(Arr.traversable.traverse(applicative, [4, 2], step))).toEqual(Either.right([4, 2]));
  });

  it("gathers the errors of a base that does", () => {
    const { applicative } = OptionT.parallel(Either.parallel(Str.monoid));
    const all = Arr.traversable.traverse(applicative, ["a", "b"], (error) => OptionT.lift(Either.left(error)));
    expect(all.run(Either.monad<string>())).toEqual(Either.left("ab"));
  });

  it("is a lawful applicative", async () => {
    const { applicative } = EitherT.parallel(Either.parallel(Str.monoid), Num.monoid);
    const steps = fc.oneof(
      fc.nat().map(applicative.pure),
      fc.nat(99).map((n) => EitherT.fail(n)),
      fc.string().map((error) => EitherT.lift(Either.left(error))),
    );
    await checkLaws(applicativeLaws(applicative), steps, { observe: (it) => it.run(Either.monad<string>()), seed: 1 });
  });

  it("takes 20,000 items", async () => {
    const items = Array.from({ length: 20_000 }, (_, at) => at);
    const all = Arr.traversable.traverse(summon(Parallel(Base)).applicative, items, (n) => EitherT.pure(n));
    expect(await settle(all)).toEqual(Either.right(items));
  });

  it("names a base that is no instance", () => {
    expect(() => ReaderT.parallel(untyped(Task.monad))).toThrow(
      "Argument 'base.applicative' must be a typeclass instance",
    );
    expect(() => ReaderT.monadError(untyped(Option.monad))).toThrow("Argument 'base.raiseError' must be a function");
  });
});

describe("a loop in gen", () => {
  const loops: [string, K.Monad<any>, (task: Task<unknown>) => unknown, (steps: any) => Promise<unknown>][] = [
    ["Task", Task.monad, (task) => task, (it) => it.run()],
    ["OptionT", OptionT.monad(), OptionT.lift, settle],
    ["EitherT", EitherT.monad(), EitherT.lift, settle],
    ["StateT", StateT.monad(), StateT.lift, (it) => it.run(Task.monad, 0).run()],
    ["a stack", ReaderT.monadError(base), (task) => ReaderT.lift(EitherT.lift(task)), (it) => settle(it.run(base, 0))],
  ];

  it.each(loops)("keeps no earlier result in %s", async (_, monad, lift, run) => {
    const pages: WeakRef<object>[] = [];
    const page = Task.from(() => ({})).map((made) => (pages.push(new WeakRef(made)), made));
    let collected = false;
    const block = gen<any, void>(monad, function* (bind) {
      for (let count = 0; count < 10; count++) yield* bind(lift(page));
      yield* bind(lift(Task.from(async () => (collected = await isCollected(pages[3]!)))));
    });
    await run(block);
    expect(collected).toBe(true);
  });

  it("is still replayed over a base that continues more than once, however deep", () => {
    const lift = (items: number[]) => OptionT.lift(ReaderT.lift<K.ArrayK, number>(items));
    const block = gen(OptionT.monad(), function* (bind) {
      return (yield* bind(lift([1, 2]))) + (yield* bind(lift([10, 20])));
    });
    expect(block.run(ReaderT.monad()).run(Arr.monad, {})).toEqual([11, 21, 12, 22].map(Option.some));
  });
});
