import fc from "fast-check";
import * as K from "kindred-ts";
import { Arr, Decoder, Encoder, Eq, given, Hash, Int, optional, Ord, Str, struct } from "kindred-ts";
import { compiled } from "kindred-ts/compiled";
import { Arbitrary } from "kindred-ts/laws";
import { expect, it } from "vitest";
import { found } from "../codec/helpers.js";
import { holds, untyped } from "../support.js";
import { anyModel, AWKWARD, damaged, JUNK, LEAVES, Watched } from "./random-models.js";

let calls: unknown[] = [];
const noted =
  (name: string, f: (...args: any[]) => unknown) =>
  (...args: unknown[]): any => (calls.push([name, ...args]), f(...args));

const plain = K.scope(
  given(Decoder(Watched), { decode: noted("decode", K.summon(Decoder(Int)).decode) }),
  given(Encoder(Watched), { encode: noted("encode", K.summon(Encoder(Int)).encode) }),
  given(Eq(Watched), { equals: noted("equals", Int.eq.equals) }),
  given(Ord(Watched), { equals: noted("equals", Int.eq.equals), compare: noted("compare", Int.ord.compare) }),
  given(Hash(Watched), { equals: noted("equals", Int.eq.equals), hash: noted("hash", Int.hash.hash) }),
);
const generated = plain.layer(compiled);

/** All that can be seen of a call: its result or its error, the order of its fields, and the givens that it called. */
function outcomeOf(scope: unknown, goal: unknown, method: string, args: unknown[]): unknown {
  const instance = untyped(scope).summon(goal);
  calls = [];
  try {
    const result = instance[method](...args);
    const order = JSON.stringify(result?.value ?? result, (_, part) => (typeof part === "bigint" ? 0 : part));
    return { result, issues: result?.error?.issues, order, calls };
  } catch (error) {
    // The engine words a `TypeError` by the code that met it.
    return { error: untyped(error).name === "TypeError" ? "TypeError" : String(error), calls };
  }
}

function expectSame(goal: unknown, method: string, ...args: unknown[]): void {
  expect(outcomeOf(generated, goal, method, args)).toStrictEqual(outcomeOf(plain, goal, method, args));
}

it("gives the plain answers for any description, on good and damaged input", () => {
  const property = fc.property(anyModel, fc.nat(), (type, seed) => {
    const values = fc.sample(found<any>(Arbitrary(type)), { seed, numRuns: 4 });
    let state = seed;
    const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 8;
    for (const value of values) {
      expectSame(Encoder(type), "encode", value);
      expectSame(Encoder(type), "encode", damaged(value, random));
      expectSame(Hash(type), "hash", value);
      const json = K.Either.try(() => untyped(plain).summon(Encoder(type)).encode(value)).getOrElse(() => null);
      for (const input of [json, ...values.map(() => damaged(json, random))])
        expectSame(Decoder(type), "decode", input);
      const copy = untyped(plain)
        .summon(Decoder(type))
        .decode(json)
        .getOrElse(() => value);
      for (const other of [copy, values[0]]) {
        expectSame(Eq(type), "equals", value, other);
        expectSame(Hash(type), "equals", value, other);
        expectSame(Ord(type), "compare", value, other);
      }
    }
  });
  holds(property, 300);
});

it("skips the call for a primitive only where that would change nothing", () => {
  const [list, absent, orNull] = [Arr, optional, K.nullable].map(untyped);
  for (const leaf of LEAVES)
    for (const type of [leaf, absent(leaf), orNull(leaf), absent(orNull(leaf)), orNull(absent(leaf))])
      for (const junk of JUNK) {
        expectSame(Decoder(list(type)), "decode", [junk]);
        expectSame(Encoder(list(type)), "encode", [junk]);
      }
});

it("refuses in the same way an array that has a union's tag", () => {
  const Shape = K.union("Shape", "is", { dot: {}, line: { length: Int } });
  expectSame(Decoder(Shape), "decode", Object.assign([], { is: "line" }));
});

it("stops at the same issue, and at the same depth", () => {
  const Row = struct("Row", { cells: Arr(Watched), last: Watched }, { unknown: "refuse" });
  expectSame(
    Decoder(Arr(Row)),
    "decode",
    [1, 2].map(() => ({ cells: Array(70).fill(""), last: "", extra: 1 })),
  );
  const Chain = untyped(K.recursive)("Chain")
    .of()
    .as((self: any) => untyped(struct)("Chain", { next: untyped(optional)(self) }));
  const chain = (length: number) => Array.from({ length }).reduce((next) => ({ next }), {});
  const outcomes = [511, 512, 513, 514].map((length) => {
    for (const type of [Chain, untyped(optional)(Chain)]) {
      const tags = [plain, generated].map((scope) => untyped(scope).summon(Decoder(type)).decode(chain(length)).tag);
      const ends = [plain, generated].map(
        (scope) => K.Either.try(() => untyped(scope).summon(Hash(type)).hash(chain(length))).tag,
      );
      expect([tags[1], ends[1]]).toEqual([tags[0], ends[0]]);
    }
    return untyped(generated).summon(Decoder(Chain)).decode(chain(length)).tag;
  });
  expect(outcomes).toEqual(["right", "right", "left", "left"]);
});

it.each(AWKWARD)("keeps the name %j as text", (name) => {
  const Case = untyped(K.union)("Case", `${name}!`, { [name]: { [name]: untyped(K.literal)(name) } });
  const json = { [`${name}!`]: name, [name]: name };
  const value = Decoder.decodeOrThrow(untyped(compiled).summon(Decoder(Case)), json);
  expect(JSON.stringify(untyped(compiled).summon(Encoder(Case)).encode(value))).toBe(JSON.stringify(json));
  expect(untyped(compiled).summon(Eq(Case)).equals(value, json)).toBe(true);
});

it("leaves alone a scope's own rule for arrays, and its own derivation", () => {
  const A = K.variable("A");
  const Tags = struct("Tags", { tags: Arr(Str) });
  const byLength = compiled.extend(K.rule(Eq(Arr(A)), [], () => ({ equals: (a, b) => a.length === b.length })));
  expect(byLength.summon(Eq(Tags)).equals({ tags: ["a"] }, { tags: ["b"] })).toBe(true);
  const asNames = compiled.extend(K.derive(Encoder, (fields) => ({ encode: () => fields.map(({ name }) => name) })));
  expect(asNames.summon(Encoder(Tags)).encode({ tags: [] })).toEqual(["tags"]);
});

it("gives a user's class the same loops in both scopes", () => {
  type Sized<A> = { readonly size: (value: A) => number };
  interface SizeK extends K.Kind {
    readonly type: Sized<this["arg"]>;
  }
  const Size = K.typeConstructor("Size")
    .of<SizeK>()
    .with((Size) => [
      given(Size(Str), { size: (text) => text.length }),
      K.derive(Size, {
        product: (fields, { fold }) => ({
          size: fold(
            fields.filter(({ name }) => name !== "id"),
            0,
            (sum, instance, part) => sum + instance.size(part),
          ),
        }),
        sum: (_, { match }) => ({ size: match(({ instance, index }, whole) => 100 * index + instance.size(whole)) }),
      }),
    ]);
  const Note = K.union("Note", "is", { blank: {}, text: { id: Str, body: Str, title: optional(Str) } });
  const note = { is: "text", id: "ignored", body: "abc", title: "de" } as const;
  expect([K.summon(Size(Note)).size(note), compiled.summon(Size(Note)).size(note)]).toEqual([205, 205]);
});
