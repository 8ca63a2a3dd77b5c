import * as K from "kindred-ts";
import { Arr, Decoder, Either, Encoder, Int, MapK, MapOf, Num, optional, SetOf, Str, struct, summon } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { Chain, Colours, Even, Expr, Level, Levels, Odd, Person, Shape, Tree } from "./models.js";

const problems = (decoder: Decoder<unknown>, input: unknown) =>
  decoder.decode(input).match({
    left: ({ issues }) => issues.map(({ path, message }) => `${path.join("/")}: ${message}`),
    right: () => [],
  });

describe("a record", () => {
  const Inner = struct("Inner", { a: Str, b: Int, c: optional(Num) });
  const Outer = struct("Outer", { inner: Inner });

  it("comes from a string-keyed map or a dictionary, also nested, and goes back", () => {
    const decoded = summon(Decoder(Outer)).decode(
      new Map([
        [
          "inner",
          new Map<string, unknown>([
            ["a", "x"],
            ["b", 1],
            ["unknown", 2],
          ]),
        ],
      ]),
    );
    expect(decoded.getOrThrow()).toStrictEqual({ inner: { a: "x", b: 1 } });
    expect(summon(Encoder(Outer)).encode(decoded.getOrThrow())).toStrictEqual({ inner: { a: "x", b: 1 } });
    expect(summon(Decoder(Inner)).decode(Object.assign(Object.create(null), { a: "", b: 0, c: 0.5 })).tag).toBe(
      "right",
    );
  });

  it("reports every problem with its path, and prints no value", () => {
    expect(problems(summon(Decoder(Outer)), { inner: { a: 1, c: "secret" } })).toEqual([
      "inner/a: Expected a string, got number",
      "inner/b: Expected an integer, got nothing",
      "inner/c: Expected a number, got string",
    ]);
    expect(
      summon(Decoder(Arr(Person)))
        .decode([{ name: "a", age: 1.5, email: null, tags: ["a", 1, 2] }])
        .mapError(String),
    ).toEqual(
      Either.left(
        "DecodeError: [0].age: Expected a whole number within ±(2^53 - 1); [0].email: Expected a string, got null; [0].tags[1]: Expected a string, got number; and 1 more",
      ),
    );
  });

  it.each([[[]], [null], [new Date()], [new Set()], [new Map([[1, 1]])]])(
    "is not %s, even where every field is optional",
    (input) => {
      expect(problems(summon(Decoder(Chain)), input)).toEqual([
        expect.stringMatching(/^: Expected (an object|a Map with string keys)/),
      ]);
    },
  );

  it("treats __proto__ and the names that objects inherit as ordinary fields", () => {
    expect(problems(summon(Decoder(Odd)), {})).toEqual(["__proto__: Expected a number, got nothing"]);
    const odd = summon(Decoder(Odd))
      .decode(JSON.parse('{"__proto__":1}'))
      .getOrElse(() => expect.unreachable());
    expect([odd.__proto__, odd.constructor, odd.toString]).toEqual([1, undefined, K.Option.none]);
    const dict = summon(Decoder(K.Dict(K.Dict(Int))))
      .decode(JSON.parse('{"__proto__":{"polluted":1}}'))
      .getOrElse(() => expect.unreachable());
    expect([Object.keys(dict), Object.getPrototypeOf(dict)]).toEqual([["__proto__"], Object.prototype]);
  });
});

it("builds a map from optional named arguments, one of which may be a list to sum", () => {
  const keys = { a: K.key<number>("a"), b: K.key<string>("b"), c: K.key<number>("c") };
  const Sum = K.typeToken("Sum")
    .of<number>()
    .with((self) => [
      K.given(
        Decoder(self),
        Decoder.orElse(
          summon(Decoder(Num)),
          Decoder.map(summon(Decoder(Arr(Num))), (all) => K.Monoid.combineAll(Num.monoid, all)),
        ),
      ),
    ]);
  const decoder = summon(Decoder(struct("Arguments", { a: optional(Sum), b: optional(Str), c: optional(Int) })));
  const build = (named: { a?: number | number[]; b?: string; c?: number }) =>
    decoder.decode(named).map((values) => MapK.empty().setObject(keys, values));
  expect(build({ a: 123, c: 456 })).toEqual(Either.right(MapK.of([keys.a, 123], [keys.c, 456])));
  expect(build({ a: [1, 2, 3] })).toEqual(Either.right(MapK.of([keys.a, 6])));
  expect(problems(decoder, { a: "x" })).toEqual([
    "a: Expected a number, got string",
    "a: Expected an array, got string",
  ]);
});

it("states a generic module's reader and writer as context bounds, found in the companions", () => {
  const echo = <T>(ops: Decoder<T> & Encoder<T>, value: T) => ops.decode(JSON.parse(JSON.stringify(ops.encode(value))));
  expect(echo(K.summonAll(Decoder(Shape), Encoder(Shape)), { kind: "dot" })).toEqual(Either.right({ kind: "dot" }));
});

it("reads an enumeration and a set of it, keeps two apart, and lists the known names", () => {
  expect(summon(Decoder(SetOf(Levels))).decode(["High", "Low"])).toEqual(
    Either.right(new Set([Level.High, Level.Low])),
  );
  expect(problems(summon(Decoder(SetOf(Levels))), ["red", 0])).toEqual([
    '0: Expected one of "Low", "High"',
    '1: Expected one of "Low", "High"',
  ]);
  expect(problems(summon(Decoder(Colours)), "High")).toEqual([': Expected one of "red", "green"']);
});

it.each<[K.TypeToken<any>, unknown, string]>([
  [Shape, { kind: "toString" }, 'kind: Expected one of "circle", "square", "dot"'],
  [Shape.cases.dot, { kind: "circle" }, 'kind: Expected "dot"'],
  [K.literal(1), "1", ": Expected 1"],
  [K.tuple(Int, Int), [1, 2, 3], ": Expected an array of 2, got Array"],
  [Even, 1, ": Expected a valid Even"],
  [K.classStruct("URL", { href: Str }, ({ href }) => new URL(href)), { href: "secret" }, ": Expected a valid URL"],
  [K.nullable(Int), undefined, ": Expected an integer, got nothing"],
  [K.NonEmptyArr(Int), [], ": Expected at least one item"],
  [
    MapOf(Int, Int),
    [
      [1, 1],
      [1, 2],
    ],
    "1: Expected each key only once",
  ],
  [Either(Int, Int), { left: 1, right: 1 }, ": Expected one field, left or right"],
  [K.Dict(K.Bool), { a: 0 }, "a: Expected a boolean, got number"],
  [K.BigInteger, 2 ** 53, ": Expected an integer as a string of digits, got number"],
])("%s refuses %j", (type, input, problem) => {
  expect(K.trySummon(Decoder(type)).map((decoder) => problems(decoder, input))).toEqual(K.Option.some([problem]));
});

it("takes native values as well as their JSON", () => {
  const native = [new Set([1n]), new Map([[1, new Date(5)]]), NaN, Symbol.iterator] as const;
  expect(summon(Decoder(K.tuple(SetOf(K.BigInteger), MapOf(Int, K.DateTime), Num, K.Unknown))).decode(native)).toEqual(
    Either.right(native),
  );
  expect(summon(Decoder(Arr(K.DateTime))).decode(["2024-02-29", "2024-02-29T01:00+01:00"])).toEqual(
    Either.right(Array(2).fill(new Date("2024-02-29"))),
  );
});

it("puts a hand-written decoder's problems under its field", () => {
  const own: Decoder<string> = { decode: () => Either.left(new K.DecodeError([{ path: ["a", 0], message: "No" }])) };
  expect(problems(K.scope(K.given(Decoder(Str), own)).summon(Decoder(struct("S", { s: Str }))), {})).toEqual([
    "s/a/0: No",
  ]);
});

describe("bad input", () => {
  const tooDeep = [": The value is cyclic, or nested too deeply: the limit is 512 levels"];
  const nested = (depth: number) => JSON.parse(`${'{"value":0,"children":['.repeat(depth)}${"]}".repeat(depth)}`);

  it("may nest to the limit, and gets an error past it", () => {
    expect([512, 600, 100_000].map((depth) => problems(summon(Decoder(Tree)), nested(depth)))).toEqual([
      [],
      tooDeep,
      tooDeep,
    ]);
  });

  it("that is cyclic gets an error, also where it branches", () => {
    const cyclic: any = { op: "add" };
    cyclic.left = cyclic.right = cyclic;
    const wrapped: any = {};
    wrapped.some = wrapped;
    expect([problems(summon(Decoder(Expr)), cyclic), problems(summon(Decoder(K.Option(Int))), wrapped)]).toEqual([
      tooDeep,
      [": Expected an integer, got object"],
    ]);
    expect(summon(Decoder(Expr)).decode({ op: "num", value: 1 }).tag).toBe("right");
  });

  it("gets the same error where a type of many layers would fill the stack first", () => {
    type Thick = { readonly in: readonly (readonly (readonly (readonly (readonly (readonly Thick[])[])[])[])[])[] };
    const Thick = K.recursive("Thick")
      .of<Thick>()
      .as((self) => struct("Thick", { in: Arr(Arr(Arr(Arr(Arr(Arr(self)))))) }));
    const thick = (turns: number) => JSON.parse(`${'{"in":[[[[[['.repeat(turns)}${"]]]]]]}".repeat(turns)}`);
    expect([problems(summon(Decoder(Thick)), thick(100)), problems(summon(Decoder(Thick)), thick(5000))]).toEqual([
      [],
      tooDeep,
    ]);
  });

  it("gets at most 100 problems", () => {
    expect(problems(summon(Decoder(Arr(Person))), Array(1_000_000).fill({}))).toHaveLength(100);
  });
});
