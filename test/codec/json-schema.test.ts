import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import * as K from "kindred-ts";
import { Arr, constrain, Decoder, Int, JsonSchema, Str, struct, toJsonSchema, withDefault } from "kindred-ts";
import { Arbitrary } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";
import { holds, untyped } from "../support.js";
import { encode, found } from "./helpers.js";
import { Even, everyModel, Level, Levels, Odd, Page, Person, Tree } from "./models.js";
import { Order, realModels } from "./real-models.js";
import { mixedModels, overlappingModels } from "./schema-models.js";

const schemaOf = (type: K.TypeToken<any>) => toJsonSchema(found(JsonSchema(type)));

// Strict, so a keyword that is unknown or lacks its `type` is an error.
const strict = { strict: true, allowUnionTypes: true, ownProperties: true, validateFormats: false };
const ajv = new Ajv2020(strict);
/** Each draft, with a validator that only looks and one that changes its input. The one for draft-07 is set as Fastify's is. */
const drafts = [
  ["draft-2020-12", ajv, new Ajv2020({ ...strict, coerceTypes: "array" })],
  [
    "draft-07",
    new Ajv(strict),
    new Ajv({ ...strict, coerceTypes: "array", useDefaults: true, removeAdditional: true }),
  ],
] as const;
const validatorOf = (type: K.TypeToken<any>) => ajv.compile(schemaOf(type));
const decodes = (type: K.TypeToken<any>, json: unknown) => found(Decoder(type)).decode(json).tag === "right";

/** The JSON text's value, with its part number `at` replaced, removed, or given one more field or item. */
function damage(text: string, at: number, how: number, junk: unknown): unknown {
  let parts = 0;
  JSON.parse(text, (_, part) => (parts++, part));
  at %= parts;
  const changed = JSON.parse(text, (_, part) => {
    if (at-- !== 0) return part;
    if (how === 0) return undefined;
    if (how === 1) return junk;
    if (typeof part === "string") return how === 2 ? `${part}😀` : part.slice(1);
    if (typeof part === "number") return how === 2 ? part + 1 : -part / 2;
    if (Array.isArray(part)) return how === 2 ? [...part, part[0]] : part.slice(1);
    return how === 2 ? { ...part, junk } : { some: part };
  });
  return JSON.parse(JSON.stringify(changed ?? null));
}

/** The models that "where a schema and a decoder differ" covers, below. */
const inexact = (model: K.TypeToken<any>) =>
  model === Even || model === Odd || overlappingModels.includes(model) || /Date|bigint|Map<Shape/.test(String(model));

const models = [...everyModel, ...realModels, ...mixedModels, ...overlappingModels];

describe.each(models.map((model) => [String(model), model] as const))("%s", (_, model) => {
  const texts = () => found(Arbitrary(model)).map((value) => JSON.stringify(encode(model, value)));

  describe.each(drafts)("in %s", (target, looking, changing) => {
    const schema = () => toJsonSchema(found(JsonSchema(model)), { target });

    it("is written as ajv accepts, and leaves unchanged when it coerces", () => {
      const [validate, coerce] = [looking.compile(schema()), changing.compile(schema())];
      holds(
        fc.property(texts(), (text) => {
          // ajv changes a value through its parent.
          const parent = { value: JSON.parse(text) };
          const place = untyped({ parentData: parent, parentDataProperty: "value" });
          expect([validate(parent.value), coerce(parent.value, place), JSON.stringify(parent.value)]).toEqual([
            true,
            true,
            text,
          ]);
        }),
        60,
      );
    });

    if (inexact(model)) return;
    it("is accepted by ajv and by its decoder alike, once damaged", () => {
      const validate = looking.compile(schema());
      holds(
        fc.property(texts(), fc.nat(), fc.nat(3), fc.jsonValue({ maxDepth: 1 }), (...how) => {
          const json = damage(...how);
          expect(validate(json), JSON.stringify(json)).toBe(decodes(model, json));
        }),
      );
    });
  });
});

describe("where a schema and a decoder differ", () => {
  it.each<[string, K.TypeToken<any>, unknown]>([
    ["a test", Even, 1],
    ["a class's constructor", K.classStruct("URL", { href: Str }, ({ href }) => new URL(href)), { href: "" }],
    ["a date's format", K.DateTime, "2027-02-30"],
    ["a date's bounds", constrain(K.DateTime, { min: new Date(1) }), "1970-01-01T00:00:00Z"],
    ["a bigint's bounds", constrain(K.BigInteger, { min: 1n }), "0"],
    ["a pattern with flags", constrain(Str, { pattern: /a/i }), "b"],
    ["half of an emoji, without the u flag", constrain(Str, { pattern: /^.$/ }), "😀"],
    ["a field named __proto__", Odd, JSON.parse('{"__proto__":true}')],
    ["a map's repeated key", K.MapOf(Int, Int), [1, 1].map((key) => [key, 0])],
    ["a set's repeated item", constrain(K.SetOf(Int), { minLength: 2 }), [1, 1]],
  ])("only the decoder checks %s", (_, type, json) => {
    expect([validatorOf(type)(json), decodes(type, json)]).toEqual([true, false]);
  });

  it.each<[string, K.TypeToken<any>, unknown]>([
    ["a number for a bigint", K.BigInteger, 1],
    ["a set that is short enough without its repeats", constrain(K.SetOf(Int), { maxLength: 1 }), [1, 1]],
  ])("only the decoder takes %s", (_, type, json) => {
    expect([validatorOf(type)(json), decodes(type, json)]).toEqual([false, true]);
  });
});

describe("a document", () => {
  it("has wire names, constraints and defaults", () => {
    const safe = Number.MAX_SAFE_INTEGER;
    expect(schemaOf(Order)).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      title: "Order",
      type: "object",
      properties: {
        item_name: { type: "string", minLength: 1, maxLength: 80, pattern: "^\\S" },
        quantity: { type: "integer", minimum: 1, maximum: 100, default: 1 },
        price: { type: "number" },
        reference: { type: ["string", "integer"], minimum: -safe, maximum: safe },
        extra: {},
      },
      required: ["item_name", "price", "reference", "extra"],
      additionalProperties: false,
    });
  });

  it("has descriptions, and each default as the scope's encoder writes it", () => {
    const fields = {
      since: withDefault(constrain(K.DateTime, { description: "The first day" }), new Date(0)),
      level: withDefault(Levels, Level.High),
      now: withDefault(K.DateTime, () => new Date()),
    };
    const Report = struct("Report", fields, { description: "A report" });
    expect(schemaOf(Report)).toMatchObject({
      description: "A report",
      properties: {
        since: { description: "The first day", default: "1970-01-01T00:00:00.000Z" },
        level: { $ref: "#/$defs/Level", default: "High" },
        now: expect.not.objectContaining({ default: expect.anything() }),
      },
    });
    const days = K.scope(K.given(K.Encoder(K.DateTime), { encode: (date) => date.toISOString().slice(0, 10) }));
    expect(toJsonSchema(days.summon(JsonSchema(Report)))).toHaveProperty("properties.since.default", "1970-01-01");
  });

  it("defines each named type once, a recursive one too", () => {
    const names = (type: K.TypeToken<any>) => Object.keys(schemaOf(type)["$defs"] ?? {}).sort();
    expect(names(struct("All", { a: Person, b: Arr(Person), c: Page(Person), d: Tree }))).toEqual([
      "Page_Person",
      "Person",
      "Tree",
    ]);
    expect(schemaOf(Tree)).toHaveProperty("properties.children.items", { $ref: "#/$defs/Tree" });
  });

  it("keeps apart names that differ only in punctuation", () => {
    const Two = K.tuple(struct("a/b é", { a: Int }), struct("a~b é", { b: Int }));
    expect([validatorOf(Two)([{ a: 1 }, { b: 1 }]), validatorOf(Two)([{ a: 1 }, { a: 1 }])]).toEqual([true, false]);
  });

  it("grows with the number of types, and not with the paths through them", () => {
    let type: K.TypeToken<any> = Str;
    for (let level = 0; level < 40; level++) type = struct(`Level${level}`, { a: type, b: K.nullable(type) });
    expect(Object.keys(schemaOf(type)["$defs"] ?? {})).toHaveLength(39);
  });

  it("is the caller's own to edit", () => {
    Object.assign(schemaOf(Arr(Str))["items"]!, { type: "number" });
    expect(schemaOf(Str)["type"]).toBe("string");
  });
});
