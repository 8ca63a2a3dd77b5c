import { inspect } from "node:util";
import * as K from "kindred-ts";
import {
  Applicative,
  Arr,
  DateTime,
  Dict,
  Either,
  Hash,
  MapOf,
  Monoid,
  NonEmptyArr,
  Num,
  Option,
  Ord,
  Pair,
  SetOf,
  Show,
  Str,
  summon,
  Validated,
} from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

describe("numbers", () => {
  it("are equal, ordered and hashed as a native Map sees them", () => {
    const odd = [-Infinity, -0, 0, 0.5, 2 ** 32, Infinity, NaN, 0 / 0];
    for (const a of odd) {
      for (const b of odd) {
        const same = new Map([[a, 1]]).has(b);
        expect([Num.eq.equals(a, b), Num.ord.compare(a, b) === 0, Num.hash.equals(a, b)]).toEqual([same, same, same]);
        if (same) expect(Num.hash.hash(a)).toBe(Num.hash.hash(b));
      }
    }
    expect(Ord.sort(Num.ord, [NaN, Infinity, 0.5, -Infinity])).toEqual([-Infinity, 0.5, Infinity, NaN]);
  });

  it("spread their hashes over a grid of points", () => {
    const { hash } = summon(Hash(K.struct("Point", { x: Num, y: Num })));
    const hashes = Array.from({ length: 90_000 }, (_, at) => hash({ x: at % 300, y: Math.floor(at / 300) }));
    expect(new Set(hashes).size).toBeGreaterThan(89_990);
    expect(new Set(hashes.map((each) => each & 0xfff)).size).toBe(4096);
    expect(hash({ x: 1, y: 2 })).not.toBe(hash({ x: 2, y: 1 }));
  });
});

it("keeps a monoid's empty from being changed", () => {
  const lists = summon(Monoid(Arr(Num)));
  expect(() => untyped(lists.empty).push(1)).toThrow(TypeError);
  untyped(SetOf.monoid().empty).add(1);
  const tally = summon(Monoid(K.struct("Tally", { seen: SetOf(Num), by: Dict(Num) })));
  untyped(tally.empty).by.a = 1;
  expect([Monoid.combineAll(lists, [[1], [2]]), Monoid.combineAll(lists, []), tally.empty]).toEqual([
    [1, 2],
    [],
    { seen: new Set(), by: {} },
  ]);
});

it("shows the built-in types", () => {
  const Everything = K.tuple(
    Dict(Num),
    MapOf(Str, K.Bool),
    SetOf(K.BigInteger),
    Pair(DateTime, DateTime),
    Either(Str, Num),
    Validated(Str, Num),
  );
  expect(
    summon(Show(Everything)).show([
      { a: 1 },
      new Map([["k", true]]),
      new Set([1n]),
      [new Date(0), new Date(NaN)],
      Either.left("no"),
      Validated.invalid("a", "b"),
    ]),
  ).toBe("({a: 1}, Map(k -> true), Set(1), (1970-01-01T00:00:00.000Z, Invalid Date), Left(no), Invalid(a, b))");
  expect(inspect([Option.some("a"), Option.none, Either.right([1]), Either.left("e"), Validated.valid(1)])).toBe(
    "[ Some('a'), None, Right([ 1 ]), Left('e'), Valid(1) ]",
  );
});

it("compares sets and maps by their contents, in any order", () => {
  const sets = summon(K.Eq(SetOf(Arr(Num))));
  expect([
    sets.equals(new Set([[1], [2]]), new Set([[2], [1]])),
    sets.equals(new Set([[1], [1]]), new Set([[1]])),
  ]).toEqual([true, false]);
  expect(summon(K.Eq(Dict(Num))).equals({ a: 1, b: 2 }, { b: 2, a: 1 })).toBe(true);
  expect(summon(K.Eq(Dict(Num))).equals({ a: 1 }, { a: 2 })).toBe(false);
  expect(summon(Monoid(Dict(Num))).combine({ a: 1, b: 2 }, { b: 3 })).toEqual({ a: 1, b: 5 });
});

it("has the methods of the data types", () => {
  const [one, none] = [Option.some(1), Option.fromNullable<number | null>(null)];
  expect([
    one.filter((x) => x > 1),
    none.filter(() => true),
    none.orElse(() => one),
    one.getOrElse(() => 0),
    none.getOrElse(() => "none"),
  ]).toEqual([none, none, one, 1, "none"]);
  expect([Either.fromOption(one, () => "e"), Either.fromOption(none, () => "e"), Either.try(() => 1)]).toEqual([
    Either.right(1),
    Either.left("e"),
    Either.right(1),
  ]);
  expect([
    Either.try(() => JSON.parse("{")).tag,
    Either.left("e").getOrElse((e) => e),
    Either.right(1).toOption(),
  ]).toEqual(["left", "e", one]);
  expect([NonEmptyArr.from([]), NonEmptyArr.from([1]), NonEmptyArr.combineAll(Str.monoid, ["a", "b", "c"])]).toEqual([
    none,
    Option.some([1]),
    "abc",
  ]);
  expect(() => NonEmptyArr.combineAll(Str.monoid, untyped([]))).toThrow(
    "Argument 'items' must be an array with an item",
  );
});

it("has the derived operations of the classes", () => {
  expect([Ord.min(Num.ord, 2, 1), Ord.max(Num.ord, 2, 1), K.Group.remove(Num.group, 5, 2)]).toEqual([1, 2, 3]);
  expect(Ord.sort(summon(Ord(K.optional(Num))), [1, undefined])).toEqual([undefined, 1]);
  expect([
    K.Functor.as(Arr.monad, [1, 2], "x"),
    K.Alternative.guard(Arr.alternative, true),
    K.Alternative.guard(Arr.alternative, false),
  ]).toEqual([["x", "x"], [undefined], []]);
  expect(Either.parallel(Str.monoid).applicative.traverseArray(["a", "b"], Either.left)).toEqual(Either.left("ab"));
});

describe("make", () => {
  it("takes a class instance, and gives a frozen dictionary that needs no `this`", () => {
    class Modulo {
      readonly #by = 5;
      readonly empty = 0;
      combine(a: number, b: number) {
        return (a + b) % this.#by;
      }
      inverse(a: number) {
        return this.#by - a;
      }
      compare(a: number, b: number) {
        return (a % this.#by) - (b % this.#by);
      }
    }
    const [group, ord, { combine }] = [
      K.Group.make(new Modulo()),
      Ord.make<number>(new Modulo()),
      K.Semigroup.make(new Modulo()),
    ];
    expect([
      (0, group.inverse)(group.combine(3, 4)),
      group.empty,
      ord.equals(1, 6),
      combine(4, 4),
      Object.isFrozen(group),
    ]).toEqual([3, 0, true, 3, true]);
  });

  it("names what is missing", () => {
    expect(() => untyped(K.Monad).make({ pure: Option.some })).toThrow(
      "Argument 'minimal.flatMap' must be a function, not undefined",
    );
    expect(() => untyped(K.Eq).make((a: 1, b: 1) => a === b)).toThrow("Argument 'minimal.equals' must be a function");
    expect(() => untyped(Show).make()).toThrow("Argument 'minimal' must be a typeclass instance");
    expect(() => untyped(Monoid).make({ combine: Math.max })).toThrow("Argument 'minimal.empty' must be a value");
  });
});

describe("records of effects", () => {
  it("become an effect of the record or tuple", () => {
    expect(Applicative.all(Arr.monad, [[1, 2], ["a"]])).toEqual([
      [1, "a"],
      [2, "a"],
    ]);
    expect(Applicative.all(Option.monad, { ["__proto__"]: Option.some(1) }).map(Object.entries)).toEqual(
      Option.some([["__proto__", 1]]),
    );
    expect(
      Applicative.all(Validated.applicative<string>(), {
        a: Validated.invalid("x"),
        b: Validated.valid(1),
        c: Validated.invalid("y"),
      }),
    ).toEqual(Validated.invalid("x", "y"));
    expect(Applicative.all(Option.monad, {})).toEqual(Option.some({}));
  });
});

describe("a typed map", () => {
  class Stat<A> extends K.Keyed<A> {
    constructor(
      readonly label: string,
      readonly ops: K.Eq<A> & Show<A> & K.Semigroup<A>,
    ) {
      super();
    }
  }
  interface StatK extends K.Kind {
    readonly type: Stat<this["arg"]>;
  }
  const hits = new Stat<number>("hits", K.summonAll(K.Eq(Num), Show(Num), Monoid(Num)));
  const paths = new Stat<readonly string[]>("paths", K.summonAll(K.Eq(Arr(Str)), Show(Arr(Str)), Monoid(Arr(Str))));
  const visit = (path: string) => K.MapK.empty<StatK>().set(hits, 1).set(paths, [path]);

  it("gets its instances from its keys", () => {
    const total = Monoid.combineAll(
      K.mapKMonoid<StatK>((stat) => stat.ops),
      [visit("/a"), visit("/b")],
    );
    expect(K.mapKShow<StatK>((stat) => stat.ops).show(total)).toBe("MapK(hits -> 2, paths -> [/a, /b])");
    expect([
      K.mapKEq<StatK>((stat) => stat.ops).equals(visit("/"), visit("/")),
      K.mapKEq<StatK>().equals(visit("/"), visit("/")),
    ]).toEqual([true, false]);
    expect(K.mapKFoldMap(Str.monoid, total, (value, stat) => stat.ops.show(value))).toBe("2[/a, /b]");
  });

  it("traverses in order, stops at the first failure, and takes an effect that continues twice", async () => {
    const seen: string[] = [];
    expect(K.mapKTraverse(Option.monad, visit("/")).into((_, stat) => (seen.push(stat.label), Option.none))).toEqual(
      Option.none,
    );
    expect(seen).toEqual(["hits"]);
    expect(
      K.mapKTraverse(Arr.monad, visit("/"))
        .into((value, stat) => [value, stat.ops.combine(value, value)])
        .map(String),
    ).toEqual([
      "MapK(hits -> 1, paths -> /)",
      "MapK(hits -> 1, paths -> /,/)",
      "MapK(hits -> 2, paths -> /)",
      "MapK(hits -> 2, paths -> /,/)",
    ]);
    const wrapped = await K.mapKTraverse(K.Task.parallel.applicative, visit("/"))
      .into<K.OptionK>((value) => K.Task.pure(Option.some(value)))
      .run();
    expect(wrapped.get(hits)).toEqual(Option.some(1));
  });
});

it("changes the error of an EitherT, and gives a Validated's value or its errors", () => {
  const failing = K.EitherT.fail<K.IdK, string>("no").mapError((error) => error.length);
  const passing = K.EitherT.pure<K.IdK, number>(1).mapError(String);
  expect([failing.run(K.Id.monad), passing.run(K.Id.monad)]).toEqual([Either.left(2), Either.right(1)]);
  expect([K.Validated.valid(1).getOrElse(String), K.Validated.invalid("a", "b").getOrElse(String)]).toEqual([1, "a,b"]);
});

it("combines hashes in order", () => {
  expect(Hash.combine(Hash.combine(0, 1), 2)).not.toBe(Hash.combine(Hash.combine(0, 2), 1));
});
