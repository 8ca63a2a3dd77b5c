import fc from "fast-check";
import * as K from "kindred-ts";
import { Arr, constrain, DateTime, Decoder, Encoder, Finite, Int, optional, Str, struct, summon } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { codesOf, decode, encode, found, issuesOf, snakeCase } from "./helpers.js";
import { Folder } from "./real-models.js";

describe("a limit", () => {
  const noon = new Date("2027-01-15T12:00:00Z");

  it.each<[K.TypeToken<any>, unknown, unknown, string, K.Json, string]>([
    [constrain(Int, { min: 1 }), 1, 0, "min", 1, "at least 1"],
    [constrain(Int, { max: 9 }), 9, 10, "max", 9, "at most 9"],
    [constrain(Finite, { exclusiveMin: 0 }), 0.1, 0, "exclusiveMin", 0, "more than 0"],
    [constrain(Finite, { exclusiveMax: 1 }), 0.9, 1, "exclusiveMax", 1, "less than 1"],
    [constrain(K.Num, { min: 0 }), "Infinity", "NaN", "min", 0, "at least 0"],
    [constrain(K.BigInteger, { max: 5n }), "5", "6", "max", "5", "at most 5"],
    [constrain(DateTime, { min: noon }), noon, "2027-01-15", "min", noon.toJSON(), `at least ${noon.toJSON()}`],
    [constrain(Str, { minLength: 2 }), "😀😀", "😀", "minLength", 2, "at least 2 characters"],
    [constrain(Str, { maxLength: 1 }), "😀", "ab", "maxLength", 1, "at most 1 character"],
    [constrain(Str, { pattern: /b/ }), "abc", "ac", "pattern", "b", "text that matches /b/"],
    [constrain(Arr(Int), { maxLength: 1 }), [1], [1, 2], "maxLength", 1, "at most 1 item"],
    [constrain(K.SetOf(Int), { minLength: 2 }), [1, 2], [1, 1], "minLength", 2, "at least 2 items"],
    [constrain(K.Dict(Int), { minLength: 1 }), { length: 0 }, {}, "minLength", 1, "at least 1 item"],
    [constrain(K.MapOf(Str, Int), { maxLength: 0 }), {}, { a: 1 }, "maxLength", 0, "at most 0 items"],
  ])("of %s takes %o and refuses %o", (type, good, bad, code, bound, wanted) => {
    expect(issuesOf(type, good)).toEqual([]);
    expect(issuesOf(type, bad)).toEqual([{ path: [], code, bound, message: `Expected ${wanted}` }]);
  });

  it("gives the same answer each time for a pattern with state", () => {
    for (const pattern of [/a/g, /a/y]) expect(codesOf(Arr(constrain(Str, { pattern })), ["a", "a", "a"])).toEqual([]);
  });

  it("does not follow later changes to what it was given", () => {
    const limits = { min: new Date(10) };
    const Later = constrain(DateTime, limits);
    limits.min.setTime(0);
    expect(codesOf(Later, new Date(5))).toEqual(["min"]);
  });

  it.each<[object, string]>([
    [{ minimum: 1 }, "There is no constraint 'minimum'"],
    [{ min: NaN }, "'min' must be a finite number"],
    [{ maxLength: -1 }, "'maxLength' must be a whole number from 0, not -1"],
    [{ pattern: "a" }, "'pattern' must be a RegExp"],
    [{ min: 2, max: 1 }, "No value is within these constraints"],
    [{ test: true }, "'test' must be a function"],
  ])("is refused where it is declared: %o", (limits, message) => {
    expect(() => constrain(Int, untyped(limits))).toThrow(message);
  });
});

it("keeps two constraints on one base apart, side by side and inside a recursive type", () => {
  const Both = struct("Both", { short: constrain(Str, { maxLength: 1 }), long: constrain(Str, { minLength: 3 }) });
  expect(codesOf(Both, { short: "a", long: "abc" })).toEqual([]);
  expect(codesOf(Both, { short: "ab", long: "ab" })).toEqual(["short maxLength", "long minLength"]);
  const leaf = { left: [], right: [] };
  const two = { left: [leaf, leaf], right: [leaf, leaf] };
  expect(codesOf(Folder, { left: [two], right: [two] })).toEqual(["left/0/left maxLength", "right/0/left maxLength"]);
  expect(() => encode(Folder, { left: [], right: [two] })).toThrow("right[0].left: ");
});

it("says where optional and nullable go", () => {
  expect(() => constrain(optional(Str), { test: Boolean })).toThrow("Put optional outside constrain");
  expect(() => constrain(K.nullable(Str), untyped({ maxLength: 1 }))).toThrow("Put nullable outside constrain");
});

it("keeps each of 500 constraints on one base", () => {
  const bounds = Array.from({ length: 500 }, (_, at) => at);
  const Wide = struct("Wide", untyped(Object.fromEntries(bounds.map((max) => [`f${max}`, constrain(Int, { max })]))));
  const input = Object.fromEntries(bounds.map((max) => [`f${max}`, max % 250 === 7 ? max + 1 : max]));
  expect(codesOf(untyped(Wide), input)).toEqual(["f7 max", "f257 max"]);
});

describe("a test", () => {
  const Dates = struct("Dates", { startDay: Int, endDay: Int }, { rename: snakeCase });
  const Stay = constrain(Dates, {
    test: ({ startDay, endDay }) => startDay < endDay,
    message: "Must be after the start",
    code: "order",
    path: ["endDay"],
  });

  it("reports its own message and code, at its path's wire name", () => {
    expect(issuesOf(Arr(Stay), [{ start_day: 2, end_day: 1 }])).toEqual([
      { path: [0, "end_day"], message: "Must be after the start", code: "order" },
    ]);
    expect(issuesOf(Stay, { start_day: 2, end_day: 1 })[0]?.path).toEqual(["end_day"]);
  });

  it("finds wire names through arrays, optional fields and unions", () => {
    const Trip = K.union("Trip", "tripKind", { booked: { allStays: optional(Arr(Dates)) } }, { rename: snakeCase });
    const failingAt = (...path: ["tripKind" | "allStays", ...PropertyKey[]]) =>
      codesOf(constrain(Trip, { test: () => false, path }), { trip_kind: "booked" });
    expect(failingAt("allStays", 0, "endDay")).toEqual(["all_stays/0/end_day test"]);
    expect(failingAt("tripKind")).toEqual(["trip_kind test"]);
  });

  it("is not called until the fields are right", () => {
    expect(codesOf(Stay, { start_day: 2 })).toEqual(["end_day missing"]);
  });

  it("refuses the value if it throws, and does not quote it", () => {
    const Link = constrain(Str, { test: (text) => new URL(text).protocol === "https:" });
    expect(issuesOf(Link, "secret")).toEqual([
      { path: [], message: "Expected a value that passes its test", code: "test" },
    ]);
  });

  it("may be a refinement's, with a message", () => {
    expect(
      issuesOf(
        K.refine("Even", Int, (n) => n % 2 === 0, "Must be even"),
        1,
      )[0]?.message,
    ).toBe("Must be even");
  });
});

it("uses the base's instances, a scope's too", () => {
  const Short = constrain(Str, { maxLength: 2 });
  const trimmed = K.scope(
    K.given(
      Decoder(Str),
      Decoder.map(summon(Decoder(Str)), (text) => text.trim()),
    ),
  );
  expect(trimmed.summon(Decoder(Short)).decode(" ab ")).toEqual(K.Either.right("ab"));
  expect(summon(K.Ord(Short)).compare("a", "b")).toBe(-1);
  expect(K.trySummon(K.Monoid(Short)).tag).toBe("none");
});

describe("an encoder does not write what its decoder would refuse", () => {
  it("for a constraint, with the path and the reason", () => {
    const Cart = struct("Cart", { cartLines: Arr(constrain(Int, { min: 1 })) }, { rename: snakeCase });
    expect(() => encode(Cart, { cartLines: [1, 0] })).toThrow(
      expect.objectContaining({ name: "EncodeError", path: ["cart_lines", 1], reason: "Expected at least 1" }),
    );
  });

  it("for a refined value that a spread has changed", () => {
    const Range = K.refine("Range", struct("Ends", { low: Int, high: Int }), ({ low, high }) => low <= high);
    const range = Range.from({ low: 1, high: 2 }).getOrElse(() => expect.unreachable());
    expect(() => summon(Encoder(Range)).encode({ ...range, low: 9 })).toThrow("not a valid Range");
  });

  it("for an undefined that an optional field let into a dictionary", () => {
    const paging = untyped({ page: 1, limit: undefined });
    expect(() => encode(K.Dict(K.Num), paging)).toThrow(expect.objectContaining({ path: ["limit"] }));
    expect(() => encode(K.Dict(DateTime), { at: undefined })).toThrow(K.EncodeError);
    expect(decode(K.Dict(Str), encode(K.Dict(Str), { a: "x", b: undefined }))).toStrictEqual({ a: "x" });
  });

  it("for a number that is not Finite", () => {
    expect(() => encode(K.Pair(Str, Finite), ["a", NaN])).toThrow("[1]: This value is not a valid Finite");
  });
});

describe("random values", () => {
  it.each<K.TypeToken<any>>([
    constrain(K.BigInteger, { exclusiveMin: 10n ** 50n, max: 10n ** 50n + 2n }),
    constrain(DateTime, { min: new Date("2027-01-15"), exclusiveMax: new Date("2027-01-16") }),
    constrain(K.SetOf(constrain(Int, { min: 0, max: 4 })), { minLength: 5 }),
    constrain(Str, { pattern: /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i }),
    constrain(Str, { pattern: /^(?=.*\d)(?=.*[a-z]).+$/, minLength: 8 }),
    constrain(Str, { pattern: /^[^@\s]+@[^@\s]+\.[a-z]{2,}$/, maxLength: 40 }),
    constrain(
      K.refine("Odd", Int, (n) => n % 2 === 1),
      { min: 5000, max: 5010 },
    ),
    constrain(K.oneOf(Str, K.literal(null)), { test: (value) => value !== "" }),
  ])("meet a narrow constraint: %s, %#", (type) => {
    for (const value of fc.sample(found(Arbitrary(type)), { seed: 1, numRuns: 30 }))
      expect(decode(type, encode(type, value))).toEqual(value);
  });

  it("shrink within it", () => {
    const numbers = summon(Arbitrary(constrain(Int, { min: 500, max: 900 })));
    const { counterexample } = fc.check(
      fc.property(numbers, () => false),
      { seed: 1 },
    );
    expect(counterexample).toEqual([500]);
  });

  it("give up, with advice, on a test that they seldom pass", () => {
    const Magic = constrain(Str, { test: (text) => text === "open sesame" });
    expect(() => fc.sample(summon(Arbitrary(Magic)), { seed: 1, numRuns: 1 })).toThrow("newtypeOf");
  });
});
