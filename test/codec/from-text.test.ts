import * as K from "kindred-ts";
import { Arr, Bool, Decoder, Either, Finite, fromText, Int, optional, Str, struct, withDefault } from "kindred-ts";
import { expect, it, vi } from "vitest";
import { snakeCase } from "./helpers.js";
import { Level, Levels } from "./models.js";
import { Reply } from "./real-models.js";

const Range = struct("Range", { min: Int, max: optional(Int) });
const Loose = struct("Loose", K.partial(Range.fields));

/** The value of the field `a` in this query string, or each problem's path and code. */
function read(type: K.TypeToken<any>, query: string): unknown {
  const decoder = fromText.trySummon(Decoder(struct("Query", { a: type }))).getOrElse(() => expect.unreachable());
  return decoder.decode(new URLSearchParams(query)).match({
    left: ({ issues }): unknown => issues.map(({ path, code }) => `${path.join("/")} ${code}`).join(),
    right: ({ a }) => a,
  });
}

it.each<[K.TypeToken<any>, string, unknown]>([
  [Int, "a=-12", -12],
  [Finite, "a=1.5e3", 1500],
  [K.Num, "a=.5", 0.5],
  [K.BigInteger, "a=9007199254740993", 9007199254740993n],
  [K.BigInteger, "a=%2B5", 5n],
  [Str, "a=007", "007"],
  [Str, "a=", ""],
  [Arr(Bool), "a=true&a=1&a=on&a=FALSE&a=0&a=off", [true, true, true, false, false, false]],
  [K.DateTime, "a=1970-01-01T01:00%2B01:00", new Date(0)],
  [Arr(Int), "a=1", [1]],
  [Arr(Str), "a=x,y", ["x,y"]],
  [K.NonEmptyArr(Int), "a=1&b=9&a=2", [1, 2]],
  [K.SetOf(Int), "a=1", new Set([1])],
  [K.tuple(Str, Int), "a=1&a=2", ["1", 2]],
  [K.constrain(Arr(Int), { maxLength: 1 }), "a=1", [1]],
  [optional(Arr(Int)), "a=1", [1]],
  [optional(Int), "", undefined],
  [K.Option(Int), "a=1", K.Option.some(1)],
  [withDefault(Bool, false), "", false],
  [K.enumeration("Size", [10, 20]), "a=20", 20],
  [Levels, "a=High", Level.High],
  [K.literal(true), "a=on", true],
  [K.oneOf(Int, K.literal("all")), "a=all", "all"],
  [K.oneOf(Int, K.literal("all")), "a=3", 3],
  [K.oneOf(Int, Str), "a=3", "3"],
  [K.newtypeOf("Id", Int), "a=3", 3],
  [Int, "a=+8080+", 8080],
  [Finite, "a=%091.5%0D", 1.5],
  [Arr(Int), "a=5.0&a=1e3&a=-1.50e1&a=0.0&a=100e-2", [5, 1000, -15, 0, 1]],
  [K.BigInteger, "a=9007199254740993.00", 9007199254740993n],
  [Arr(Bool), "a=yes&a=No&a=+true", [true, false, true]],
  [Bool, "a=0&a=1", true],
  [Bool, "a=&a=on", true],
  [K.literal(true), "a=false&a=true", true],
  [Arr(Bool), "a=0&a=1", [false, true]],
  [K.DateTime, "a=+1970-01-01+", new Date(0)],
  [Levels, "a=High+", Level.High],
  [Str, "a=+x+", " x "],
  [Arr(Str), "a[]=x&a[]=y", ["x", "y"]],
  [Arr(Str), "a[]=x", ["x"]],
  [Arr(Str), "a[1]=y&a[0]=x&a[7]=z", ["x", "y", "z"]],
  [Arr(Str), "a=x&a[]=y&a[0]=z", ["x", "y", "z"]],
  [K.Dict(Int), "a[3]=1&a[9]=2", { 3: 1, 9: 2 }],
  [K.MapOf(Int, Bool), "a[3]=on", new Map([[3, true]])],
  [Range, "a[min]=1&a[max]=", { min: 1 }],
  [Arr(Range), "a[0][min]=1&a[1][min]=2&a[1][max]=3", [{ min: 1 }, { min: 2, max: 3 }]],
  [Arr(Range), "a[1700000000000][min]=2&a[1699999999999][min]=1&a[03][min]=0", [{ min: 0 }, { min: 1 }, { min: 2 }]],
  [Arr(Range), "a[0].min=1&a.1.min=2", [{ min: 1 }, { min: 2 }]],
  [K.Dict(Int), "a[x.y]=1", { "x.y": 1 }],
  [K.tuple(Str, Int), "a[1]=2&a[0]=x", ["x", 2]],
  [optional(Range), "a[min]=&a[max]=", undefined],
  [withDefault(Arr(Int), []), "a[]=", []],
  [K.oneOf(Int, Arr(Int)), "a[0]=1", [1]],
  [K.oneOf(Range, struct("Tags", { min: Int, tags: Arr(Str) })), "a[min]=1&a[tags][]=x", { min: 1, tags: ["x"] }],
  [K.oneOf(struct("On", { v: Bool }), struct("Count", { v: Int })), "a[v]=7", { v: 7 }],
  [K.oneOf(struct("Count", { v: Int }), struct("Text", { v: Str })), "a[v]=7", { v: "7" }],
  [Arr(K.nullable(Int)), "a=1&a=", [1, null]],
])("reads %s from %s", (type, query, value) => {
  expect(read(type, query)).toEqual(value);
});

it.each(["2x", "1+1", ".", "e1", "0x10", "1_000", "1,5", "Infinity", "NaN", "1e999"])(
  "takes %j for no number",
  (text) => {
    for (const type of [Int, Finite, K.Num, K.BigInteger, optional(Int), withDefault(Int, 1)])
      expect(read(type, `a=${text}`)).toBe("a format");
  },
);

it.each<[K.TypeToken<any>, unknown]>([
  [optional(Int), undefined],
  [optional(K.DateTime), undefined],
  [optional(Levels), undefined],
  [optional(Arr(Int)), undefined],
  [optional(K.constrain(Str, { minLength: 3 })), undefined],
  [K.nullable(Int), null],
  [optional(K.nullable(Int)), null],
  [withDefault(K.nullable(Int), 5), null],
  [K.oneOf(Int, K.literal(null)), null],
  [K.Option(Int), K.Option.none],
  [withDefault(K.Option(Int), K.Option.some(1)), K.Option.some(1)],
  [withDefault(Int, 80), 80],
  [Int, "a format"],
  [K.constrain(Str, { minLength: 3 }), "a minLength"],
])("reads a blank for %s as %s", (type, value) => {
  expect([read(type, "a="), read(type, "a=++")]).toEqual([value, value]);
});

it("keeps a blank that a field takes", () => {
  expect([optional(Str), K.nullable(Str), withDefault(Str, "x")].map((type) => read(type, "a="))).toEqual(["", "", ""]);
});

it("takes a file input with no file as left out, though the field would take any file", () => {
  const anyFile = Decoder.andThen(K.summon(Decoder(K.Unknown)), (v) => (v ? Either.right(v) : Either.left("No file")));
  const Upload = K.typeToken("Upload")
    .of<unknown>()
    .with((self) => [K.given(Decoder(self), anyFile)]);
  const { decode } = fromText.summon(
    Decoder(struct("Post", { one: optional(Upload), all: withDefault(Arr(Upload), []) })),
  );
  const none = Object.assign(new Blob([]), { name: "" });
  expect(decode({ one: none, all: none })).toEqual(Either.right({ all: [] }));
});

it("leaves a name in brackets alone where it is a field's own, or no field's", () => {
  const Filter = struct("Filter", { ids: Arr(Int) }, { rename: { ids: "ids[]" }, unknown: "refuse" });
  const { decode } = fromText.summon(Decoder(Filter));
  expect(decode({ "ids[]": ["1", "2"] })).toEqual(Either.right({ ids: [1, 2] }));
  expect(decode({ "ids[]": "1", "x[]": "" }).mapError(String)).toEqual(Either.left("DecodeError: x[]: Unknown field"));
  expect(read(K.Dict(Str), "a[__proto__]=x")).toEqual(JSON.parse('{"__proto__":"x"}'));
  expect(read(Str, `a${"[b]".repeat(100_000)}=x`)).toBe(" nesting");
});

it("knows a form by its methods, and never reads one as empty", () => {
  class Unlisted {
    getAll = () => ["2"];
  }
  class Polyfill extends Unlisted {
    *[Symbol.iterator]() {
      yield ["page", "2"];
    }
  }
  const goal = Decoder(struct("Query", { page: withDefault(Int, 1) }));
  expect(fromText.summon(goal).decode(new Polyfill())).toEqual(Either.right({ page: 2 }));
  for (const result of [fromText.summon(goal).decode(new Unlisted()), K.summon(goal).decode(new Polyfill())])
    expect(result.mapError(({ message }) => message)).toEqual(Either.left("Expected an object, got a form"));
});

it.each<[K.TypeToken<any>, string, string]>([
  [Int, "a=5.000000000000000001", "a format"],
  [K.BigInteger, "a=1e999999", "a format"],
  [Bool, "a=1&a=0", "a type"],
  [Str, "a[]=x", "a type"],
  [Arr(Loose), "a[x][min]=1&a[y][min]=2", "a type"],
  [Arr(Loose), "a[][min]=1&a[][max]=2", "a type"],
  [K.tuple(optional(Int), optional(Int)), "a[1]=5&a[2]=6", "a type"],
  [Range, "a=1&a[min]=1", "a type"],
  [Int, "a=1.5", "a format"],
  [Int, "a=9007199254740993", "a format"],
  [Int, "a=1&a=2", "a type"],
  [Bool, "a=", "a format"],
  [Bool, "a=maybe", "a format"],
  [Arr(Int), "", "a missing"],
  [Arr(Int), "a=1&a=x", "a/1 format"],
  [K.constrain(Int, { max: 5 }), "a=6", "a max"],
  [K.DateTime, "a=2027-01-15T10:30", "a format"],
])("refuses %s from %j", (type, query, problem) => {
  expect(read(type, query)).toBe(problem);
});

it("reads form data, with wire names, unknown fields and a file", () => {
  const Upload = K.classToken("Blob", Blob).with((self) => [
    K.given(
      Decoder(self),
      Decoder.andThen(K.summon(Decoder(K.Unknown)), (v) =>
        v instanceof Blob ? Either.right(v) : Either.left("No file"),
      ),
    ),
  ]);
  const Post = struct("Post", { pageCount: Int, file: Upload }, { rename: snakeCase, unknown: "refuse" });
  const form = new FormData();
  form.set("page_count", "3");
  form.set("file", new Blob(["abc"]));
  const { decode } = fromText.summon(Decoder(Post));
  expect(decode(form).map(({ pageCount, file }) => [pageCount, file.size])).toEqual(Either.right([3, 3]));
  form.set("__proto__", "x");
  expect(decode(form).mapError(({ message }) => message)).toEqual(Either.left("__proto__: Unknown field"));
});

it("reads the environment", () => {
  vi.stubEnv("SHOP_PORT", "8080");
  const Settings = struct("Settings", { port: Int }, { rename: (name) => `SHOP_${name.toUpperCase()}` });
  expect(fromText.summon(Decoder(Settings)).decode(process.env)).toEqual(Either.right({ port: 8080 }));
  vi.unstubAllEnvs();
});

it("reads unions and dictionaries", () => {
  const query = (text: string) => new URLSearchParams(text);
  expect(fromText.summon(Decoder(Reply)).decode(query("ok=true&id=2"))).toEqual(Either.right({ ok: true, id: 2 }));
  expect(fromText.summon(Decoder(K.Dict(Int))).decode(query("a=1"))).toEqual(Either.right({ a: 1 }));
});

it("keeps a type's own decoder, can be extended, and changes no other scope", () => {
  const Upper = K.newtypeOf("Upper", Str).with((self) => [
    K.given(
      Decoder(self),
      Decoder.map(K.summon(Decoder(Str)), (text) => self.wrap(text.toUpperCase())),
    ),
  ]);
  expect(read(Upper, "a=x")).toBe("X");
  const Query = struct("Query", { page: Int, all: Bool });
  const yesNo = fromText.extend(
    K.given(
      Decoder(Bool),
      Decoder.map(K.summon(Decoder(Str)), (text) => text === "yes"),
    ),
  );
  expect(yesNo.summon(Decoder(Query)).decode(new URLSearchParams("page=1&all=yes"))).toEqual(
    Either.right({ page: 1, all: true }),
  );
  expect(K.summon(Decoder(Query)).decode({ page: "1", all: true }).tag).toBe("left");
});
