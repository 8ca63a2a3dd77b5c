import * as K from "kindred-ts";
import { Arr, Dict, Finite, Int, Json, literal, nullable, oneOf, Str, struct, summon, union } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { codesOf, decode, encode, issuesOf } from "./helpers.js";
import { Feature, Manifest, Reply, Versioned } from "./real-models.js";

describe("oneOf", () => {
  it("reports the problems of the member that the input's type picks, or lists the types", () => {
    const Author = oneOf(Str, struct("Person", { name: Str }));
    expect(codesOf(Author, { name: 1 })).toEqual(["name type"]);
    expect(issuesOf(Author, 1)).toEqual([{ path: [], code: "type", message: "Expected string or object, got number" }]);
  });

  it("picks a member for a value that is not JSON yet", () => {
    const When = oneOf(K.DateTime, Int, K.SetOf(Int));
    expect([new Date(0), 1, new Set([2])].map((value) => encode(When, value))).toEqual([new Date(0).toJSON(), 1, [2]]);
    expect(decode(When, new Date(0))).toEqual(new Date(0));
  });

  it.each<[unknown[], string]>([
    [[Str, K.Num], "cannot tell string from number: both can write the JSON type string"],
    [[Str, K.BigInteger], "both can write the JSON type string"],
    [[Int, Finite], "both can write the JSON type number"],
    [[K.Option(Str), Str], "both can write the JSON type string"],
    [[K.optional(Int), literal(null)], "both can write the JSON type null"],
    [[K.MapOf(Int, Int), Arr(Int)], "both can write the JSON type array"],
    [[K.Option(Int), Dict(Int)], "both can be a value of the type object"],
    [[Json, Str], "both can write the JSON type string"],
    [[K.Unknown, Str], "unknown may write any JSON type"],
    [[Str], "two or more tokens"],
  ])("refuses %s where it is declared", (members, message) => {
    expect(() => untyped(oneOf)(...members)).toThrow(message);
  });

  it("does not write a member that a given has turned into another's JSON type", () => {
    const asText = K.scope(K.given(K.Encoder(Int), { encode: String }));
    expect(() => asText.summon(K.Encoder(oneOf(Str, Int))).encode(1)).toThrow(K.EncodeError);
  });
});

describe("a union of structs", () => {
  it("goes by a boolean or a number, and not by its text", () => {
    expect(decode(Reply, { ok: false, reason: "no" })).toEqual({ ok: false, reason: "no" });
    expect(codesOf(Versioned, { version: 2, name: "a" })).toEqual(["names missing"]);
    expect(issuesOf(Reply, { ok: "true", id: 1 })).toMatchObject([{ path: ["ok"], bound: [true, false] }]);
    expect(codesOf(Versioned, {})).toEqual(["version missing"]);
    expect(summon(K.Show(Reply)).show({ ok: true, id: 1 })).toBe("Success(ok = true, id = 1)");
  });

  it("refuses cases that the tag cannot tell apart", () => {
    const [A, B] = [struct("A", { is: literal(1) }), struct("B", { is: literal(1) })];
    const Renamed = struct("Renamed", { is: literal(2) }, { rename: { is: "kind" } });
    const declare = (...cases: unknown[]) => untyped(union)("U", "is", cases);
    expect(() => declare(A, B)).toThrow("Two cases of U have one tag");
    expect(() => declare(A, struct("C", { is: Int }))).toThrow("C must be a struct whose field 'is' is a literal");
    expect(() => declare(A, Renamed)).toThrow("must give 'is' one wire name");
    expect(() => declare()).toThrow("one or more structs");
  });
});

describe("an enumeration", () => {
  it("may have two names for one string", () => {
    const Channel = K.enumeration("Channel", { Stable: "v2", Latest: "v2" });
    expect([decode(Channel, "v2"), encode(Channel, "v2")]).toEqual(["v2", "v2"]);
  });

  it("may have members under number keys", () => {
    expect(decode(K.enumeration("Status", { 200: "ok", 404: "gone" }), "gone")).toBe("gone");
  });
});

describe("Json", () => {
  it("is kept as it came, also where it looks like our wrapper for null", () => {
    const Holder = struct("Holder", { a: Json, b: nullable(Json), c: K.optional(Json), d: nullable(Dict(Json)) });
    for (const value of [{ some: null }, { some: { some: null } }, null, JSON.parse('{"z":"NaN","__proto__":[]}')]) {
      const json = { a: value, b: value, c: value, d: value };
      expect(JSON.stringify(decode(Holder, json))).toBe(JSON.stringify(json));
      expect(JSON.stringify(encode(Holder, json))).toBe(JSON.stringify(json));
    }
  });

  it("differs from Unknown, which unwraps the form that an encoder wrote", () => {
    expect(decode(nullable(K.Unknown), { some: { some: null } })).toEqual({ some: null });
  });

  it("refuses what JSON cannot hold, at its path", () => {
    expect(codesOf(Json, { a: [NaN, undefined], b: new Date(0), c: 1n, d: new (class {})() })).toEqual([
      "a/0 format",
      "a/1 missing",
      "b type",
      "c type",
      "d type",
    ]);
    expect(() => encode(Json, { a: [Infinity] })).toThrow("a[0]: This value is not a valid Json");
  });

  it("refuses a cyclic value", () => {
    const cyclic: unknown[] = [];
    cyclic.push(cyclic, cyclic);
    expect(codesOf(Json, cyclic)).toEqual(["nesting"]);
  });

  it("is compared and hashed without regard to the order of fields", () => {
    const [one, other] = [JSON.parse('{"a":1,"b":[2]}'), JSON.parse('{"b":[2],"a":1}')];
    expect([Json.eq.equals(one, other), Json.hash.hash(one)]).toEqual([true, Json.hash.hash(other)]);
    expect(Json.eq.equals({ a: 1 }, ["a", 1])).toBe(false);
    expect([{}, [], "", 0, false, null].sort(Json.ord.compare)).toEqual([null, false, 0, "", [], {}]);
  });
});

it("refuses, as Finite, the texts that Num takes", () => {
  expect(codesOf(Arr(K.Num), ["Infinity", "NaN"])).toEqual([]);
  expect(codesOf(Arr(Finite), ["Infinity", NaN, 1.5])).toEqual(["0 type", "1 format"]);
});

it("lets users' own Json and Finite stand beside ours", () => {
  const Own = struct("Own", { a: K.newtypeOf("Json", Str), b: K.newtypeOf("Finite", Str), c: Json, d: Finite });
  expect(codesOf(Own, { a: "", b: "", c: 1, d: 1 })).toEqual([]);
});

// prettier-ignore
it.each<[K.TypeToken<any>, K.Json]>([
  [Feature, { type: "Feature", geometry: null, properties: null }],
  [Feature, { type: "Feature", id: 7, geometry: { type: "Point", coordinates: [1.5, 2] }, properties: { some: null } }],
  [Feature, { type: "Feature", id: "lake", bbox: [0, 0, 1, 1], properties: { depth: { max: [9] } }, geometry: {
    type: "GeometryCollection",
    geometries: [{ type: "Polygon", coordinates: [[[0, 0], [1, 0], [1, 1], [0, 0]]] }, { type: "GeometryCollection", geometries: [] }],
  } }],
  [Manifest, { author: "Ada", repository: "github:a/b", bin: "cli.js", exports: "./index.js" }],
  [Manifest, { author: { name: "Ada" }, repository: { type: "git", url: "u" }, bin: { a: "a.js" }, exports: null }],
  [Manifest, { exports: { ".": [{ node: { import: "./a.js", some: null } }, "./b.js"], "./private/*": null } }],
])("%s reads and writes back %j", (type, json) => {
  expect(encode(type, decode(type, json))).toStrictEqual(json);
});

it("reads a map from an object too, by its key's decoder, and writes it as pairs", () => {
  const Stock = K.MapOf(K.newtypeOf("Sku", K.constrain(Str, { pattern: /^T-/ })), Int);
  expect(encode(Stock, decode(Stock, { "T-1": 3 }))).toEqual([["T-1", 3]]);
  expect(codesOf(Stock, { x: 1, "T-2": "" })).toEqual(["x pattern", "T-2 type"]);
  const Lower = K.via("Lower", Str, { from: (text) => text.toLowerCase(), to: (text) => text });
  expect(codesOf(K.MapOf(Lower, Int), { a: 1, A: 2 })).toEqual(["A duplicate"]);
});
