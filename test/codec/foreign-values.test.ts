// Values that come from another realm, another copy of the package, a proxy or a structured clone.
import { runInNewContext } from "node:vm";
import { reactive } from "@vue/reactivity";
import { type } from "arktype";
import fc from "fast-check";
import * as K from "kindred-ts";
import { Arr, Decoder, Either, Encoder, fromStandardSchema, Int, Str, struct, summon } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { secondCopy, untyped } from "../support.js";
import { codesOf, decode, encode, found } from "./helpers.js";
import { Chain, everyModel, Price } from "./models.js";
import { Order, realModels } from "./real-models.js";

const Other = await secondCopy();

it("reads dates, maps, sets and JSON from another realm", () => {
  const All = K.tuple(K.DateTime, K.MapOf(Int, Int), K.SetOf(Int), K.Dict(Int), K.Json);
  const input = runInNewContext("[new Date(0), new Map([[1, 2]]), new Set([3]), new Map([['a', 4]]), { b: [5] }]");
  expect(JSON.stringify(encode(All, decode(All, input)))).toBe(
    '["1970-01-01T00:00:00.000Z",[[1,2]],[3],{"a":4},{"b":[5]}]',
  );
});

describe("another library's issues", () => {
  const firstIssue = (schema: K.StandardSchema<unknown, unknown>, input: unknown) =>
    fromStandardSchema(schema)
      .decode(input)
      .match({ left: ({ issues }) => issues[0]!, right: () => expect.unreachable() });

  it("have a plain array of property keys as their path", () => {
    expect(firstIssue(type("string"), 1).path).toStrictEqual([]);
    expect(firstIssue(v.object({ a: v.set(v.number()) }), { a: new Set(["x"]) }).path).toStrictEqual(["a"]);
  });

  it("allow for a schema that threw", () => {
    const parsed = z.string().transform((text): unknown => JSON.parse(text));
    expect(firstIssue(parsed, "{").message).toContain("threw, or is asynchronous");
  });
});

describe("a second copy of the package", () => {
  const User = struct("User", { age: Int });

  it("refuses bad input through our decoders", () => {
    const ours = summon(Decoder(User));
    for (const decoder of [Other.Decoder.map(ours, (user) => user), Other.Decoder.orElse(ours, ours)])
      expect(decoder.decode({ age: "x" })).toMatchObject({ tag: "left", error: { name: "DecodeError" } });
    expect(() => Other.Decoder.decodeOrThrow(ours, {})).toThrow("age: Expected an integer");
  });

  it("derives the same codecs and schemas from our descriptions", () => {
    const theirs = <A>(goal: K.TypeToken<A>) =>
      Other.trySummon(goal).getOrElse(() => expect.unreachable(Other.explain(goal)));
    for (const model of [...everyModel, ...realModels]) {
      const [decoder, encoder] = [theirs(Other.Decoder(model)), theirs(Other.Encoder(model))];
      for (const value of fc.sample(found(Arbitrary(model)), { seed: 1, numRuns: 3 }))
        expect(decoder.decode(encoder.encode(value)).map(encoder.encode)).toEqual(Either.right(encode(model, value)));
      expect(Other.toJsonSchema(theirs(Other.JsonSchema(model)))).toEqual(K.toJsonSchema(found(K.JsonSchema(model))));
    }
  });

  it("mixes its descriptions with ours", () => {
    const Mixed = struct("Mixed", {
      ...Other.partial(Order.fields),
      id: K.oneOf(Other.Str, Other.Finite),
      page: Other.withDefault(K.constrain(Other.Int, { min: 1 }), 1),
    });
    expect(decode(Mixed, { id: 1 })).toEqual({ id: 1, page: 1 });
    expect(codesOf(Mixed, { id: true, page: 0 })).toEqual(["id type", "page min"]);
    expect(Other.fromText.summon(Decoder(Mixed)).decode(new URLSearchParams("id=a&page=2"))).toEqual(
      Either.right({ id: "a", page: 2 }),
    );
  });

  it("keeps the paths of our errors, and reports cyclic input", () => {
    const ours = K.scope(K.given(Encoder(User), Other.summon(Other.Encoder(User))));
    expect(() => ours.summon(Encoder(Arr(User))).encode([{ age: 0.5 }])).toThrow("[0].age: ");
    const cyclic: { next?: object } = {};
    cyclic.next = cyclic;
    expect(Other.Decoder.map(summon(Decoder(Chain)), String).decode(cyclic).tag).toBe("left");
  });
});

it("encodes a structured clone, and a value behind Vue's reactive, as it does the value", () => {
  // A clone of a class's instance loses its private fields.
  for (const model of [...everyModel, ...realModels].filter((each) => each !== Price))
    for (const value of fc.sample(found(Arbitrary(model)), { seed: 2, numRuns: 3 })) {
      const text = JSON.stringify(encode(model, value));
      if (!text.includes("__proto__")) expect(JSON.stringify(encode(model, structuredClone(value)))).toBe(text);
      expect(JSON.stringify(encode(model, reactive({ value }).value))).toBe(text);
    }
});

it("works with its descriptions, decoders, errors and input behind Vue's reactive", () => {
  const Tags = struct("Tags", { all: K.withDefault(K.SetOf(Str), reactive(new Set(["a"]))), extra: K.Json });
  const state = untyped(
    reactive({ Tags, fromText: K.fromText, decoder: summon(Decoder(Tags)), input: { extra: [1] } }),
  );
  const expected = Either.right({ all: new Set(["a"]), extra: [1] });
  expect(state.decoder.decode(state.input)).toEqual(expected);
  expect(state.fromText.summon(Decoder(state.Tags)).decode(state.input)).toEqual(expected);
  expect(reactive(state.decoder.decode({})).error.issues[0].path).toEqual(["extra"]);
});
