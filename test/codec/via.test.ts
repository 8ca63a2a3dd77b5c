import * as K from "kindred-ts";
import { Arr, constrain, Int, oneOf, Str, struct, summon, via } from "kindred-ts";
import { expect, it } from "vitest";
import { untyped } from "../support.js";
import { codesOf, decode, encode, issuesOf } from "./helpers.js";
import { Stamp } from "./real-models.js";

const Link = via("Link", Str, { from: (text) => new URL(text), to: (url) => url.href });

it("reads, writes and describes a type as its base", () => {
  expect([decode(Stamp, 5), encode(Stamp, new Date(5))]).toEqual([new Date(5), 5]);
  expect(K.toJsonSchema(summon(K.JsonSchema(Stamp)))).toMatchObject({ type: "integer" });
  expect(codesOf(Stamp, "1970-01-01")).toEqual(["type"]);
  expect(() => encode(Arr(Stamp), [new Date(NaN)])).toThrow("[0]: This value is not a valid Int");
});

it("compares, hashes and shows a value by its base", () => {
  const [a, b] = [new URL("https://a.example"), new URL("https://b.example")];
  const { equals, hash } = summon(K.Hash(Link));
  expect([equals(a, new URL(a)), equals(a, b), hash(a)]).toEqual([true, false, hash(new URL(a))]);
  expect([summon(K.Ord(Link)).compare(a, b), summon(K.Show(Link)).show(a)]).toEqual([-1, a.href]);
});

it("makes an issue of a from that throws, and does not quote the input", () => {
  expect(issuesOf(struct("Page", { link: Link }), { link: "secret" })).toEqual([
    { path: ["link"], code: "test", message: "Expected a valid Link" },
  ]);
});

it("makes an EncodeError of a to that throws", () => {
  const Day = via("Day", Str, { from: (text) => new Date(text), to: (date) => date.toISOString() });
  expect(() => encode(Arr(Day), [new Date(NaN)])).toThrow("[0]: This value is not a valid Day");
});

it("converts once for each value that is read, with a scope's decoder of the base", () => {
  let calls = 0;
  const Counted = via("Counted", Int, { from: (n) => (calls++, [n]), to: ([n]) => n! });
  expect([K.fromText.summon(K.Decoder(Counted)).decode("7"), calls]).toEqual([K.Either.right([7]), 1]);
});

it("is constrained as its own type", () => {
  const Recent = constrain(Stamp, { min: new Date(10) });
  expect([codesOf(Recent, 9), codesOf(Recent, 10)]).toEqual([["min"], []]);
});

it("is the member of a oneOf that takes the values which no other does", () => {
  const Target = oneOf(Int, Link);
  expect([1, "https://a.example/"].map((json) => encode(Target, decode(Target, json)))).toEqual([
    1,
    "https://a.example/",
  ]);
  expect(encode(oneOf(Link, Arr(Link)), [new URL("https://a.example")])).toEqual(["https://a.example/"]);
  expect(() => untyped(oneOf)(Stamp, Link)).toThrow("oneOf cannot tell Stamp from Link");
  expect(() => oneOf(Int, K.nullable(Link))).toThrow("Nullable<Link> holds a via");
  const Listed = K.generic("Listed").as((A) => oneOf(A, struct("Many", { items: Arr(A) })));
  expect(() => summon(K.Eq(Listed(Link)))).toThrow("Link is a via");
});

it("refuses what is no function, and a base with a default", () => {
  expect(() => untyped(via)("A", Int, { from: Number })).toThrow("'to' must be a function");
  expect(() => untyped(via)("A", K.withDefault(Int, 1), { from: Number, to: Number })).toThrow(
    "Put withDefault outside A",
  );
});
