// A `oneOf` whose members share a JSON type.
import fc from "fast-check";
import * as K from "kindred-ts";
import { Arr, Bool, Dict, Int, literal, nullable, oneOf, optional, recursive, Str, struct, summon } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { holds, untyped } from "../support.js";
import { codesOf, decode, encode, found, issuesOf } from "./helpers.js";

const File = struct("File", { uri: Str });
const Line = struct("Line", { uri: Str, line: Int });
const Create = struct("Create", { kind: literal("create"), uri: Str });
const shown = (type: K.TypeToken<any>, input: unknown) => found(K.Show(type)).show(decode(type, input));
const inBothOrders = (a: unknown, b: unknown) => [untyped(oneOf)(a, b), untyped(oneOf)(b, a)];

describe("the member of an input", () => {
  it.each<[string, unknown, unknown, unknown, string]>([
    [
      "a literal",
      Create,
      struct("Wide", { uri: Str, a: Int, b: Int }),
      { kind: "create", uri: "", a: 1, b: 1 },
      "Create",
    ],
    ["the most fields", File, Line, { uri: "", line: 1 }, "Line"],
    ["the required fields", File, Line, { uri: "" }, "File"],
    ["a field's type", struct("A", { v: Str }), struct("B", { v: Int }), { v: 1 }, "B"],
    ["a deeper field", struct("A", { at: File }), struct("B", { at: Line }), { at: { uri: "", line: 1 } }, "B"],
    ["its items", Arr(File), Arr(Line), [{ uri: "", line: 1 }], "[Line"],
    ["its length", K.tuple(Int, Int), K.tuple(Int, Int, Int), [1, 2, 3], "(1, 2, 3)"],
    ["the most fields, for a dictionary", File, Dict(Str), { uri: "a", b: "c" }, "{"],
    ["a field's limits", struct("A", { v: Int, a: optional(Int) }), struct("B", { v: K.Finite }), { v: 0.5 }, "B"],
    ["its least length", K.NonEmptyArr(Int), Arr(Str), [], "[]"],
    ["a default that it does not need", struct("A", { uri: Str, n: K.withDefault(Int, 1) }), File, { uri: "" }, "File"],
    ["a literal before its type", literal("never"), K.DateTime, "never", "never"],
    ["the most fields, for any JSON", File, Dict(K.Json), { uri: "a", b: [null] }, "{"],
    ["a case of a union", K.union("U", "is", { a: { uri: Str } }), File, { is: "a", uri: "" }, "U.a"],
    ["a member of a member", oneOf(Str, Line), oneOf(File, Str), { uri: "", line: 1 }, "Line"],
    ["wire names", struct("A", { a: Int }, { rename: { a: "b" } }), struct("B", { c: Int }), { b: 1 }, "A"],
    ["a name that objects inherit", struct("A", { uri: Str, toString: Str }), File, { uri: "" }, "File"],
  ])("goes by %s", (_, first, second, input, start) => {
    for (const type of inBothOrders(first, second)) expect(shown(type, input).slice(0, start.length)).toBe(start);
  });

  it("is the first listed, where all else ties", () => {
    const [A, B] = [struct("A", { a: optional(Int) }), struct("B", { b: optional(Int) })];
    expect(inBothOrders(A, B).map((type) => shown(type, {})[0])).toEqual(["A", "B"]);
  });

  it.each<[unknown, unknown, unknown, string[]]>([
    [File, Line, { uri: "", line: "1" }, ["line type"]],
    [File, Create, { uri: "", kind: "crate" }, ["kind choice"]],
    [struct("Any", { kind: Str }), Create, { kind: "crate", uri: "" }, ["kind choice"]],
    [Arr(File), Arr(Line), [{ uri: "" }, { uri: "", line: 1 }], ["0/line missing"]],
    [struct("A", { at: File }), struct("B", { at: Line }), { at: { line: 1 } }, ["at/uri missing"]],
  ])("is the larger of %s and %s, even when that is damaged", (first, second, input, codes) => {
    for (const type of inBothOrders(first, second)) expect(codesOf(type, input)).toEqual(codes);
  });

  it("lists the literals, for an input that is none of them", () => {
    const Mode = oneOf(literal("a"), K.enumeration("More", ["b", "c"]), Int);
    expect(issuesOf(Mode, "d")).toMatchObject([{ code: "choice", message: 'Expected one of "a", "b", "c"' }]);
    expect(issuesOf(Mode, true)).toMatchObject([{ message: "Expected string or number, got boolean" }]);
  });
});

describe("the member of a value", () => {
  it("is one whose type it has, whatever other fields it carries", () => {
    const Place = oneOf(Line, File);
    const labelled = { uri: "a", line: "first" };
    expect(summon(K.Encoder(Place)).encode(labelled)).toEqual({ uri: "a" });
    const mixed = [{ uri: "a" }, { uri: "b", line: 1 }];
    expect(encode(oneOf(Arr(Line), Arr(File)), mixed)).toEqual([{ uri: "a" }, { uri: "b" }]);
  });

  it("is not a smaller one where it only breaks a limit", () => {
    expect(() => encode(oneOf(File, Line), { uri: "", line: 0.5 })).toThrow("line: This value is not a valid Int");
  });

  it("orders and compares", () => {
    const { compare, equals } = summon(K.Ord(oneOf(File, Line)));
    expect([
      compare({ uri: "z" }, { uri: "a", line: 1 }),
      equals({ uri: "a", line: 2 }, { uri: "a", line: 1 }),
    ]).toEqual([-1, false]);
  });

  it("is not written where it would be read as another", () => {
    expect(() => encode(oneOf(literal("NaN"), K.Num), NaN)).toThrow("would not be read as that member");
  });
});

describe("members that nothing could tell apart", () => {
  const Link = K.classStruct("Link", { href: Str }, ({ href }) => new URL(href));
  it.each<[unknown, unknown]>([
    [File, struct("Twin", { uri: Str })],
    [Arr(Int), Arr(K.Finite)],
    [Str, K.newtypeOf("Id", Str)],
    [struct("A", { at: Str, a: optional(Int) }), struct("B", { at: K.DateTime })],
    [struct("A", { a: Int }, { rename: { a: "x" } }), struct("B", { x: Int, y: optional(Int) })],
    [struct("A", { a: Int }, { rename: { a: "x" } }), struct("B", { a: Int })],
    [Link, struct("Plain", { href: Str, title: optional(Str) })],
    [K.SetOf(Int), Arr(Str)],
    [K.Either(Int, Int), File],
  ])("are refused at once: %s and %s", (first, second) => {
    expect(() => untyped(oneOf)(first, second)).toThrow("oneOf cannot tell");
    expect(() => untyped(oneOf)(second, first)).toThrow("oneOf cannot tell");
  });

  it("are refused by the place at which they clash", () => {
    const [A, B] = [struct("A", { at: Arr(Str) }), struct("B", { at: Arr(K.DateTime), n: optional(Int) })];
    expect(() => oneOf(A, B)).toThrow("both can write the JSON type object, and '.at[]' may be string or Date");
    const Count = K.via("Count", Str, { from: (text) => [text], to: String });
    expect(() => oneOf(Arr(Count), Arr(Int))).toThrow("'[]' may be Count or Int (a value of Count may be anything");
  });

  it("are refused at the first search, where they differ only inside a recursive type", () => {
    const chain = (name: string) =>
      untyped(recursive)(name)
        .of()
        .as((self: any) => struct(name as "N", { next: nullable(self) }));
    const Twins = untyped(oneOf)(chain("A"), chain("B"));
    expect(() => found(K.Decoder(Twins))).toThrow("oneOf cannot tell A from B");
  });
});

describe("recursive members", () => {
  // Both members have one field of the same outline, so only the last link tells them apart.
  const linkTo = (name: string, self: unknown, end: unknown) =>
    untyped(struct)(name, { next: untyped(oneOf)(self, end) });
  const Chain = untyped(recursive)("Chain")
    .of()
    .as((self: unknown) => untyped(oneOf)(linkTo("Numbers", self, Int), linkTo("Texts", self, Str)));

  function readsOfChain(length: number): number {
    let reads = 0;
    let link: unknown = "end";
    for (let at = 0; at < length; at++) {
      const next = link;
      link = Object.defineProperty({}, "next", { enumerable: true, get: () => (reads++, next) });
    }
    const value = decode(Chain, link);
    const counted = reads;
    expect(JSON.stringify(encode(Chain, value))).toBe(JSON.stringify(link));
    return counted;
  }

  it("take work that is linear in the input", () => {
    expect(readsOfChain(400)).toBeLessThanOrEqual(10 * readsOfChain(40) + 10);
  });

  it("refuse a cyclic input", () => {
    const cycle: { next?: unknown } = {};
    cycle.next = cycle;
    expect(codesOf(Chain, cycle)).toEqual(["nesting"]);
  });

  it("do not remember an input that has changed since", () => {
    const input: { next: unknown } = { next: 1 };
    expect(shown(Chain, input)).toMatch(/^Numbers/);
    input.next = "a";
    expect(shown(Chain, input)).toMatch(/^Texts/);
  });
});

it("round-trips each value of any oneOf that can be declared", () => {
  let count = 0;
  const leaves = fc.constantFrom<any>(
    Str,
    Int,
    K.Finite,
    Bool,
    K.DateTime,
    K.Json,
    literal("a"),
    literal(1),
    K.enumeration("E", ["a", "b"]),
  );
  const structs = (field: fc.Arbitrary<any>) =>
    fc
      .dictionary(
        fc.constantFrom("a", "b", "c"),
        fc.oneof(
          field,
          field.map((each) => untyped(optional)(each)),
        ),
      )
      .map((fields) => untyped(struct)(`S${count++}`, fields));
  const inner = fc.oneof(
    leaves,
    leaves.map((each) => untyped(nullable)(each)),
    leaves.map((each) => untyped(Arr)(each)),
    structs(leaves),
  );
  const member = fc.oneof(
    leaves,
    structs(inner),
    structs(inner),
    structs(leaves).map((each) => untyped(Arr)(each)),
    inner.map((each) => untyped(Dict)(each)),
  );
  let declared = 0;
  holds(
    fc.property(fc.array(member, { minLength: 2, maxLength: 4 }), fc.nat(), (members, seed) => {
      const made = K.Either.try(() => untyped(oneOf)(...members));
      if (made.tag === "left") return void expect(String(made.error)).toMatch("oneOf cannot tell");
      declared++;
      for (const value of fc.sample(found(Arbitrary(made.value)), { seed, numRuns: 12 }))
        expect(decode(made.value, encode(made.value, value))).toEqual(value);
    }),
    400,
  );
  expect(declared).toBeGreaterThan(150);
});

describe("a union's tag", () => {
  const First = struct("First", { page: K.withDefault(literal("first"), "first") });
  const Next = struct("Next", { page: K.constrain(literal("next"), { description: "Any later page" }), token: Str });
  const Last = struct("Last", { page: K.enumeration("End", ["last"]) });

  it("may have a description, or a default, which is then the case of an input with none", () => {
    const Paging = K.union("Paging", "page", [Next, First, Last]);
    const inputs = [{ page: "first" }, { page: "next", token: "t" }, { page: "last" }];
    expect([...inputs, {}].map((input) => encode(Paging, decode(Paging, input)))).toEqual([...inputs, inputs[0]]);
    expect(codesOf(Paging, { page: null })).toEqual(["page choice"]);
  });

  it("must be given, where two cases have a default", () => {
    const Other = struct("Other", { page: K.withDefault(literal("other"), "other") });
    expect(codesOf(K.union("Paging", "page", [First, Other]), {})).toEqual(["page missing"]);
  });
});
