// What the laws leave open: which lawful instance each one is, and that long inputs take no stack.
import { Align, Arr, Arrow, Category, Comonad, Dict, Either, Eval, Fn, Foldable, Functor, hole, Ior } from "kindred-ts";
import { MapOf, NonEmptyArr, Num, Option, Profunctor, Reader, ReaderT, Reducible, Semigroup, Str } from "kindred-ts";
import { given, scope, Show, summon, Task, TraversableWithIndex, typeConstructor, Validated } from "kindred-ts";
import type { ArrayK, NonEmptyArrK, OptionK } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

const LONG = 50_000;
const range = Array.from({ length: LONG }, (_, at) => at);

describe("Align", () => {
  it("keeps what only one side has, and counts undefined as a value", () => {
    expect(summon(Align(Arr)).align([undefined], [1, 2])).toEqual([Ior.both(undefined, 1), Ior.right(2)]);
    expect(summon(Align(Arr)).padZip([1, 2], ["a"])).toEqual([
      [Option.some(1), Option.some("a")],
      [Option.some(2), Option.none],
    ]);
  });

  it("lists the first side's keys first, and takes __proto__ as a name", () => {
    const aligned = summon(Align(Dict)).align({ b: 1, ["__proto__"]: 2 }, { toString: 3, b: 4 });
    expect(Object.entries(aligned)).toEqual([
      ["b", Ior.both(1, 4)],
      ["__proto__", Ior.left(2)],
      ["toString", Ior.right(3)],
    ]);
  });

  it("keeps the first error of an Either, and all of a Validated", () => {
    expect(summon(Align(Either(Str))).align(Either.left("a"), Either.left("b"))).toEqual(Either.left("a"));
    const all = summon(Align(Validated(Str))).align(Validated.invalid("a"), Validated.invalid("b"));
    expect(all).toEqual(Validated.invalid("a", "b"));
  });
});

describe("Comonad", () => {
  it("shows each item with those after it", () => {
    expect(summon(Comonad(NonEmptyArr)).coflatten([1, 2, 3])).toEqual([[1, 2, 3], [2, 3], [3]]);
  });

  it("takes no stack for a long chain of Eval", () => {
    const { coflatMap, extract } = summon(Comonad(Eval));
    const chain = range.reduce((steps) => coflatMap(steps, (context: Eval<number>) => context.run() + 1), Eval.pure(0));
    expect(extract(chain)).toBe(LONG);
  });
});

describe("Category, Profunctor and Arrow", () => {
  const arrow = summon(Arrow(Fn));
  const next = (n: number) => n + 1;
  type Step = typeof next;

  it.each<[string, (step: Step) => Step]>([
    ["andThen", (step) => summon(Category(Fn)).andThen(step, next)],
    ["compose", (step) => summon(Category(Fn)).compose(step, next)],
    ["lmap", (step) => summon(Profunctor(Fn)).lmap(step, next)],
    ["merge", (step) => arrow.rmap(arrow.merge(step, next), ([a, b]: readonly [number, number]) => a + b)],
  ])("calls a long chain of %s with no overflow", (_, grow) => {
    expect(range.slice(0, 10_000).reduce(grow, arrow.id<number>())(0)).toBe(10_000);
  });

  it("runs a long chain of readers", () => {
    const { andThen, id } = summon(Category(Reader));
    expect(range.reduce((read) => andThen(read, Reader.from(next)), id<number>()).run(0)).toBe(LONG);
  });

  it("joins steps with effects", () => {
    const steps = Arrow.readerT<OptionK>();
    const half = ReaderT.from((n: number) => Option.some(n / 2).filter(Number.isInteger));
    const both = steps.merge(half, steps.andThen(half, half));
    expect([both.run(Option.monad, 4), both.run(Option.monad, 2)]).toEqual([Option.some([2, 1]), Option.none]);
  });

  it("refuses what is no function where it is passed, and not where the chain is called", () => {
    expect(() => untyped(arrow).andThen(next, 1)).toThrow("must be a function, not number");
    expect(() => untyped(arrow).first(undefined)).toThrow("must be a function, not undefined");
  });
});

describe("Reducible", () => {
  const reducible = summon(Reducible(NonEmptyArr));

  it("needs no initial value", () => {
    expect(reducible.reduceMap(Semigroup.last<string>(), [0, ...range], String)).toBe(String(LONG - 1));
    expect(() => reducible.reduceLeft(untyped([]), Math.max)).toThrow("Argument 'fa' must be an array with an item");
  });

  it("answers for Foldable", () => {
    const Listed = typeConstructor("Listed").of<NonEmptyArrK>();
    expect(
      scope(given(Reducible(Listed), reducible))
        .summon(Foldable(Listed))
        .toArray([1, 2]),
    ).toEqual([1, 2]);
  });
});

describe("TraversableWithIndex", () => {
  it("stops at the first failure, and tells its key", () => {
    const seen: string[] = [];
    const check = (n: number, key: string) => (seen.push(key), n > 0 ? Either.right(n) : Either.left(key));
    const stock = new Map(Object.entries({ a: 1, b: 0, c: 2 }));
    const { traverseWithIndex } = summon(TraversableWithIndex(MapOf(Str), hole));
    expect([traverseWithIndex(Either.monad(), stock, check), seen]).toEqual([Either.left("b"), ["a", "b"]]);
  });

  it("gives the same positions in each run of a lazy effect, and in each branch of a list", async () => {
    const { traverseWithIndex } = TraversableWithIndex.byPosition<ArrayK>(Arr.traversable);
    const task = traverseWithIndex(Task.monad, ["a", "b"], (_, at) => Task.pure(at));
    expect([await task.run(), await task.run()].join(" ")).toBe("0,1 0,1");
    expect(traverseWithIndex(Arr.monad, ["a", "b"], (_, at) => [at, at]).join(" ")).toBe("0,1 0,1 0,1 0,1");
  });

  it("takes a long array", () => {
    expect(summon(TraversableWithIndex(Arr, Num)).mapWithIndex(range, (n, at) => n - at)).toEqual(range.map(() => 0));
  });
});

it("leaves its names free for users' own tokens", () => {
  const Own = typeConstructor("Ior").of<ArrayK>();
  const app = scope(given(Functor(Own), Arr.monad), given(Show(Own(Num)), { show: () => "own" }));
  expect([app.summon(Show(Own(Num))).show([]), app.summon(Show(Ior(Str, Num))).show(Ior.right(1))]).toEqual([
    "own",
    "Ior.Right(1)",
  ]);
});
