// Absent values, `null`, defaults that could never apply, and the limits on what a decoder reports or reads.
import {
  Arr,
  BigInteger,
  Decoder,
  describing,
  Dict,
  Either,
  Encoder,
  fromText,
  Int,
  Json,
  MapOf,
  Monoid,
} from "kindred-ts";
import {
  nullable,
  oneOf,
  Option,
  optional,
  Outer,
  Pair,
  rule,
  scope,
  SetOf,
  Str,
  struct,
  summon,
  tuple,
} from "kindred-ts";
import { Unknown, variable, withDefault } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";

describe("a decoder and an encoder that a user wraps", () => {
  const A = variable("A");
  const seen: unknown[] = [];
  const wrapped = scope(
    rule(Decoder(A), [Outer(Decoder(A))], (inner) => ({ decode: (input) => (seen.push(input), inner.decode(input)) })),
    rule(Encoder(A), [Outer(Encoder(A))], (inner) => ({ encode: (value) => structuredClone(inner.encode(value)) })),
  );
  const Patch = struct("Patch", {
    note: optional(nullable(Str)),
    due: optional(Option(Int)),
    name: optional(Str),
    list: optional(Arr(optional(nullable(Int)))),
  });

  it.each([{}, { note: null }, { note: "a", due: null }, { name: null }, { list: [null, { some: null }, 1] }])(
    "read and write %j as the plain ones do",
    (json) => {
      const result = summon(Decoder(Patch)).decode(json);
      expect(wrapped.summon(Decoder(Patch)).decode(json)).toEqual(result);
      expect(result.map(wrapped.summon(Encoder(Patch)).encode).getOrElse(() => json)).toEqual(json);
    },
  );

  it("see the null itself", () => {
    seen.length = 0;
    wrapped.summon(Decoder(struct("One", { note: Patch.fields.note }))).decode({ note: null });
    expect(seen.slice(1)).toEqual([null, null]);
  });

  it("still read the wrapper that such an encoder once wrote", () => {
    expect(wrapped.summon(Decoder(Patch)).decode({ note: { some: null } })).toEqual(Either.right({ note: null }));
  });
});

describe("a field named some", () => {
  const Filter = struct("Filter", { some: nullable(Str) });
  const data = { some: null };

  it.each<unknown>([nullable(Unknown), nullable(Dict(nullable(Str))), nullable(Filter), optional(Filter)])(
    "is data in %s, and its older form reads as it did",
    (token) => {
      const { decode } = untyped(summon)(untyped(Decoder)(token));
      expect([decode(data), decode({ some: data })]).toEqual([Either.right(data), Either.right(data)]);
    },
  );

  it("is written as it is, and round-trips", () => {
    expect(summon(Encoder(Option(Filter))).encode(Option.some(data))).toEqual(data);
    expect(summon(Encoder(nullable(Dict(nullable(Str))))).encode(data)).toEqual(data);
    const Twice = Option(Option(Filter));
    for (const value of [Option.none, Option.some(Option.none), Option.some(Option.some(data))])
      expect(summon(Decoder(Twice)).decode(summon(Encoder(Twice)).encode(value))).toEqual(Either.right(value));
  });

  it("is the wrapper where the type inside can be null", () => {
    expect(summon(Decoder(Option(Json))).decode(data)).toEqual(Either.right(Option.some(null)));
  });
});

it("refuses a default inside any of our constructors", () => {
  const one = withDefault(Int, 1);
  for (const outer of [optional, nullable, Option, Arr, SetOf, Dict, tuple])
    expect(() => untyped(outer)(one)).toThrow("Put withDefault outside");
  for (const outer of [Pair, MapOf, Either, oneOf])
    expect(() => untyped(outer)(Str, one)).toThrow("Put withDefault outside");
});

it("bounds issues in size, and cuts long keys", () => {
  const input = { ["k".repeat(1e6)]: Array.from({ length: 100 }, () => "") };
  const { message, issues } = summon(Decoder(Dict(Arr(Int))))
    .decode(input)
    .swap()
    .getOrThrow();
  expect([message.length < 500, JSON.stringify(issues).length < 50_000, issues.length > 3]).toEqual([true, true, true]);
});

const most = "9".repeat(1e6);
const tooLong = Either.left("DecodeError: Expected at most a million digits");
/** Safari and Bun stop at about 300,000 digits. */
const holdsAMillion = Either.try(() => 1n << 4_000_000n).tag === "right";

it("refuses the text of a BigInteger of over a million digits, or of more than the engine holds", () => {
  for (const { decode } of [summon(Decoder(BigInteger)), fromText.summon(Decoder(BigInteger))])
    for (const input of [`${most}9`, `-${most}9`, "1".repeat(1e7)])
      expect(decode(input).mapError(String)).toEqual(tooLong);
  expect(summon(Decoder(BigInteger)).decode(most.slice(600_000)).tag).toBe(holdsAMillion ? "right" : "left");
});

it.runIf(holdsAMillion)("refuses a bigint of over a million digits, and does not write one", () => {
  for (const { decode } of [summon(Decoder(BigInteger)), fromText.summon(Decoder(BigInteger))])
    expect(decode(1n << 4_000_000n).mapError(String)).toEqual(tooLong);
  const largest = Decoder.decodeOrThrow(summon(Decoder(BigInteger)), `-${most}`);
  expect(() => summon(Encoder(BigInteger)).encode(largest - 1n)).toThrow("at most a million digits");
  expect(summon(Decoder(BigInteger)).decode(largest).tag).toBe("right");
});

it("gives an interface with a mutable array an `empty` that can be pushed to", () => {
  const monoid = summon(Monoid(describing<{ tags: string[] }>()(struct("Tags", { tags: Arr(Str) }))));
  monoid.empty.tags.push("a");
  expect(monoid.empty).toEqual({ tags: [] });
});
