// The small operations that sibling types share.
import fc from "fast-check";
import {
  Arr,
  Dict,
  Either,
  EitherT,
  Eq,
  Eval,
  Filterable,
  Hash,
  Id,
  Int,
  MapOf,
  Monoid,
  Num,
  Option,
  OptionT,
} from "kindred-ts";
import {
  Pair,
  Reader,
  ReaderT,
  SetOf,
  State,
  StateT,
  Str,
  struct,
  summon,
  Task,
  Traversable,
  Validated,
  Writer,
} from "kindred-ts";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { holds, untyped } from "../support.js";

const positive = (n: number) => n > 0;
const tooSmall = (n: number) => `${n} is too small`;

describe("tap", () => {
  it("keeps the value, and takes on the failure of its step", async () => {
    expect([Option.some("a"), Option.none].map((step) => Option.some(1).tap(() => step))).toEqual([
      Option.some(1),
      Option.none,
    ]);
    expect([Either.right("a"), Either.left("no")].map((step) => Either.right(1).tap(() => step))).toEqual([
      Either.right(1),
      Either.left("no"),
    ]);
    expect(
      [Validated.valid("a"), Validated.invalid("x", "y")].map((step) => Validated.valid(1).tap(() => step)),
    ).toEqual([Validated.valid(1), Validated.invalid("x", "y")]);
    expect(EitherT.pure(1).tap(EitherT.fail).run(Id.monad)).toEqual(Either.left(1));
    expect(
      OptionT.pure(1)
        .tap(() => OptionT.fromOption(Option.none))
        .run(Id.monad),
    ).toEqual(Option.none);
    await expect(Task.pure(1).tap(Task.fail).run()).rejects.toBe(1);
  });

  it("runs the effect of its step", async () => {
    const seen: number[] = [];
    expect(
      Eval.pure(1)
        .tap((n) => Eval.always(() => seen.push(n, n)))
        .run(),
    ).toBe(1);
    expect(
      Reader.pure(1)
        .tap(() => Reader.from((n: number) => seen.push(n)))
        .run(2),
    ).toBe(1);
    expect(
      ReaderT.pure(1)
        .tap(() => ReaderT.asks((n: number) => seen.push(n)))
        .run(Id.monad, 3),
    ).toBe(1);
    expect(
      await Task.pure(4)
        .tap((n) => Task.from(() => seen.push(n)))
        .run(),
    ).toBe(4);
    expect(seen).toEqual([1, 1, 2, 3, 4]);
    expect(Writer.pure(1).tap(Writer.tell).run()).toEqual([[1], 1]);
    expect(
      State.get<number>()
        .tap((n) => State.set(n + 1))
        .run(1),
    ).toEqual([2, 1]);
    expect(
      StateT.get<never, number>()
        .tap((n) => StateT.set(n + 1))
        .run(Id.monad, 1),
    ).toEqual([2, 1]);
  });

  it("is skipped after a failure", () => {
    for (const failed of [Option.none, Either.left(1), Validated.invalid(1)])
      expect(untyped(failed).tap(expect.unreachable)).toEqual(failed);
  });

  it("says so if its function gives no step", () => {
    expect(() =>
      Eval.pure(1)
        .tap(untyped(() => {}))
        .run(),
    ).toThrow("must return a value of the same monad");
  });
});

it("fromPredicate and filter agree", () => {
  for (const [n, expected] of [
    [1, Either.right(1)],
    [0, Either.left("0 is too small")],
  ] as const) {
    const eithers = [
      Either.fromPredicate(n, positive, tooSmall),
      Either.right(n).filter(positive, tooSmall),
      EitherT.fromPredicate(n, positive, tooSmall).run(Id.monad),
      EitherT.pure(n).filter(positive, tooSmall).run(Id.monad),
    ];
    for (const either of eithers) expect(either).toEqual(expected);
    for (const validated of [
      Validated.fromPredicate(n, positive, tooSmall),
      Validated.valid(n).filter(positive, tooSmall),
    ])
      expect(validated).toEqual(Validated.fromEither(expected));
    const options = [
      Option.fromPredicate(n, positive),
      Validated.fromEither(expected).toOption(),
      OptionT.fromPredicate(n, positive).run(Id.monad),
      OptionT.pure(n).filter(positive).run(Id.monad),
    ];
    for (const option of options) expect(option).toEqual(expected.toOption());
  }
});

it("swap changes the sides", () => {
  expect([Either.left(1).swap(), Either.right(1).swap()]).toEqual([Either.right(1), Either.left(1)]);
  expect([EitherT.fail(1).swap().run(Id.monad), EitherT.pure(1).swap().run(Id.monad)]).toEqual([
    Either.right(1),
    Either.left(1),
  ]);
  expect([Validated.invalid(1, 2).swap(), Validated.valid(1).swap()]).toEqual([
    Validated.valid([1, 2]),
    Validated.invalid(1),
  ]);
  expect(Pair.swap([1, "a"])).toEqual(["a", 1]);
});

it("getOrThrow gives the value, or throws the errors", () => {
  expect([Option.some(0), Either.right(0), Validated.valid(0)].map((it) => it.getOrThrow())).toEqual([0, 0, 0]);
  const error = new RangeError("no");
  expect(
    Either.try(() => Either.left(error).getOrThrow())
      .swap()
      .getOrThrow(),
  ).toBe(error);
  expect(() => Option.none.getOrThrow()).toThrow("getOrThrow was called on a None");
  expect(() => Validated.invalid("a", "b").getOrThrow()).toThrow(expect.objectContaining({ errors: ["a", "b"] }));
});

it("orElse replaces an Invalid", () => {
  expect(Validated.invalid("a", "b").orElse((errors) => Validated.valid(errors.length))).toEqual(Validated.valid(2));
  expect(Validated.valid(1).orElse(() => Validated.valid(2))).toEqual(Validated.valid(1));
});

it("sequence turns any container inside out", () => {
  const checks = { a: Validated.invalid("x"), b: Validated.valid(1), c: Validated.invalid("y") };
  expect(Traversable.sequence(Dict.traversable, Validated.applicative(), checks)).toEqual(Validated.invalid("x", "y"));
  expect(Traversable.sequence(Option.traversable, Arr.monad, Option.some([1, 2]))).toEqual([1, 2].map(Option.some));
  expect(() => Traversable.sequence(Arr.traversable, untyped(Option), [])).toThrow("'applicative.traverseArray'");
});

it("partition keeps the order, and tests each value once", () => {
  holds(
    fc.property(fc.array(fc.integer()), (items) => {
      const seen: number[] = [];
      const parts = Filterable.partition(Arr.filterable, items, (n) => (seen.push(n), positive(n)));
      expect([parts, seen]).toEqual([[items.filter(positive), items.filter((n) => !positive(n))], items]);
    }),
  );
  expect(
    Filterable.partitionMap(Dict.filterable, { a: 0, b: 1 }, (n) => Either.fromPredicate(n, positive, tooSmall)),
  ).toEqual([{ a: "0 is too small" }, { b: 1 }]);
});

describe("a union of maps", () => {
  const records = fc.array(fc.dictionary(fc.constantFrom("a", "b", "1", "__proto__", "toString"), fc.string()));

  it("is the same all at once as two at a time", () => {
    const monoid = Dict.monoid(Str.monoid);
    holds(
      fc.property(records, (all) => {
        const expected = new Map<string, string>();
        for (const [name, text] of all.flatMap((record) => Object.entries(record)))
          expected.set(name, (expected.get(name) ?? "") + text);
        for (const union of [Monoid.combineAll(monoid, all), all.reduce(monoid.combine, monoid.empty)])
          expect(Object.entries(union)).toEqual(Object.entries(Object.fromEntries(expected)));
      }),
    );
  });

  it("goes by a combine that replaces the instance's own", () => {
    const first = { ...Dict.monoid(Num.monoid), combine: (a: Readonly<Record<string, number>>) => a };
    expect(Monoid.combineAll(first, [{ a: 1 }, { a: 2 }, { a: 3 }])).toEqual({ a: 1 });
  });

  it("counts 20,000 words, and builds only the final dictionary", () => {
    const words = Array.from({ length: 20_000 }, (_, at) => `w${at % 5000}`);
    // Building one for each pair of halves made this twenty times slower than in a `Map`.
    const build = vi.spyOn(Object, "fromEntries");
    onTestFinished(() => build.mockRestore());
    const counts = Arr.traversable.foldMap(Dict.monoid(Num.monoid), words, (word) => ({ [word]: 1 }));
    expect(build.mock.calls.length).toBe(1);
    expect(Object.values(counts)).toEqual(new Array(5000).fill(4));
  });

  it("merges equal objects in a way that agrees with Eq", () => {
    const Point = struct("Point", { x: Int });
    const [hash, a, b] = [summon(Hash(Point)), new Set([{ x: 1 }]), new Set([{ x: 1 }])];
    expect(summon(Monoid(SetOf(Point))).combine(a, b).size).toBe(1);
    expect(SetOf.monoid<object>().combine(a, b).size).toBe(2);
    const { combine } = SetOf.monoidBy(hash);
    expect(summon(Eq(SetOf(Point))).equals(combine(a, a), combine(a, b))).toBe(true);
    const maps = [1, 2, 1].map((x) => new Map([[{ x }, 10]]));
    const colliding = { ...hash, hash: () => 0 };
    for (const key of [hash, colliding])
      expect([...Monoid.combineAll(MapOf.monoidBy(key, Num.monoid), maps)]).toEqual([
        [{ x: 1 }, 20],
        [{ x: 2 }, 10],
      ]);
  });
});
