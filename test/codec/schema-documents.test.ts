// The forms that a schema is written in: the two drafts, OpenAPI components, and Standard JSON Schema.
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import * as K from "kindred-ts";
import { Arr, constrain, Decoder, Int, JsonSchema, literal, nullable, Str, struct, summon, tuple } from "kindred-ts";
import { toJsonSchema, toOpenApiSchemas, withDefault, type TypeToken } from "kindred-ts";
import { describe, expect, it } from "vitest";
import { untyped } from "../support.js";
import { decode, encode, found, snakeCase } from "./helpers.js";
import { Level, Levels, Money, Page, Person, Shape, Tree } from "./models.js";
import { Stamp } from "./real-models.js";
import { Ends, Paging } from "./schema-models.js";

const latest = (type: TypeToken<any>) => toJsonSchema(found(JsonSchema(type)));
const draft07 = (type: TypeToken<any>) => toJsonSchema(found(JsonSchema(type)), { target: "draft-07" });
const namesIn = (document: Record<string, unknown>) => Object.keys(document["$defs"] ?? {});
const ownType = (schema: K.SchemaObject) =>
  K.typeToken("Own")
    .of<unknown>()
    .with((Own) => [K.given(JsonSchema(Own), JsonSchema.of(schema))]);

const Size = K.enumeration("Size", ["s", "l"]);

it("states the empty tuple by its length, since prefixItems may not be empty", () => {
  const Empty = untyped(tuple)();
  for (const fits of [new Ajv2020().compile(latest(Empty)), new Ajv().compile(draft07(Empty))])
    expect([fits([]), fits([1])]).toEqual([true, false]);
});

describe("a union with no tag", () => {
  it("lists its types where ajv could convert one to another, and keeps its descriptions", () => {
    const Note = K.newtypeOf("Note", constrain(Str, { maxLength: 9, description: "A note" }));
    expect(latest(struct("Item", { note: withDefault(nullable(Note), null) }))).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      title: "Item",
      type: "object",
      properties: { note: { type: ["string", "null"], maxLength: 9, description: "A note", default: null } },
    });
  });

  it("keeps the reference to a struct or an enumeration", () => {
    expect(latest(nullable(Person))["anyOf"]).toEqual([{ $ref: "#/$defs/Person" }, { type: "null" }]);
    expect(latest(nullable(Size))["anyOf"]).toEqual([{ $ref: "#/$defs/Size" }, { type: "null" }]);
  });

  it("keeps members of one JSON type apart, unless trying one could change a value of another", () => {
    const [File, Line] = [struct("File", { uri: Str }), struct("Line", { uri: Str, line: Int })];
    expect(latest(K.oneOf(File, Line))["anyOf"]).toEqual([{ $ref: "#/$defs/File" }, { $ref: "#/$defs/Line" }]);
    expect(draft07(K.oneOf(File, Line))["anyOf"]).toEqual([
      { $ref: "#/definitions/Line" },
      { $ref: "#/definitions/File" },
    ]);
    expect(latest(K.oneOf(File, struct("Flag", { uri: K.Bool, note: Str })))).toMatchObject({
      properties: { uri: { type: ["boolean", "string"] }, note: { type: "string" } },
      required: ["uri"],
    });
  });

  it("stays as it is if a user wrote it", () => {
    const anyOf = [{ type: "string" }, { type: "null" }];
    expect(latest(ownType({ anyOf }))["anyOf"]).toEqual(anyOf);
    const fits = new Ajv2020({ coerceTypes: true }).compile(latest(Arr(nullable(ownType({ not: { const: "x" } })))));
    const json = [null, "", 0];
    expect([fits(json), json, fits(["x"])]).toEqual([true, [null, "", 0], false]);
  });

  it("grows with the number of types, also where it copies their items", () => {
    let type: TypeToken<any> = Str;
    for (let level = 0; level < 40; level++)
      type = untyped(K.newtypeOf)(`Level${level}`, tuple(nullable(type), nullable(type)));
    expect(JSON.stringify(latest(type)).length).toBeLessThan(20_000);
  });
});

describe.each([
  ["draft 2020-12", (type: TypeToken<any>) => new Ajv2020().compile(latest(type))],
  ["draft-07", (type: TypeToken<any>) => new Ajv().compile(draft07(type))],
])("in %s", (_, validatorOf) => {
  it("a tag may be left out only if just one case has a default for it", () => {
    const inputs = [{ size: 1 }, { token: "a" }, { page: "first", size: 1 }];
    expect(inputs.map((json) => validatorOf(Paging)(json))).toEqual([true, false, true]);
    expect(inputs.map((json) => validatorOf(Ends)(json))).toEqual([false, false, true]);
  });

  it("a via has the schema of its base, so it accepts what the encoder writes and the decoder reads", () => {
    const json = encode(Stamp, new Date(5));
    expect([json, decode(Stamp, json)]).toEqual([5, new Date(5)]);
    expect([json, new Date(5).toISOString()].map((each) => validatorOf(Stamp)(each))).toEqual([true, false]);
  });

  it("limits on a via are not put on its base, whose own limits stay", () => {
    const Euros = K.via("Euros", constrain(Int, { min: 0 }), {
      from: (cents) => cents / 100,
      to: (euros) => Math.round(euros * 100),
    });
    for (const base of [Euros, K.newtypeOf("Price", Euros), constrain(Euros, { min: 1 })]) {
      const Cheap = untyped(constrain)(base, { max: 5 });
      expect([encode(Cheap, 4), -1].map((json) => validatorOf(Cheap)(json))).toEqual([true, false]);
    }
  });
});

describe("draft-07", () => {
  it("has its own keywords for definitions and tuples, and nothing beside a $ref", () => {
    expect(draft07(struct("Row", { cell: tuple(Size, K.Bool), size: withDefault(Size, "s") }))).toEqual({
      $schema: "http://json-schema.org/draft-07/schema#",
      title: "Row",
      type: "object",
      properties: {
        cell: {
          type: "array",
          items: [{ $ref: "#/definitions/Size" }, { type: "boolean" }],
          additionalItems: false,
          minItems: 2,
        },
        size: { allOf: [{ $ref: "#/definitions/Size" }], default: "s" },
      },
      required: ["cell"],
      definitions: { Size: { title: "Size", type: "string", enum: ["s", "l"] } },
    });
  });

  it("has no type beside the cases of a union", () => {
    expect(Object.keys(draft07(Shape))).toEqual(["$schema", "title", "anyOf", "definitions"]);
    expect(latest(Shape)).toMatchObject({ type: "object", oneOf: { length: 3 } });
  });

  it("leaves alone the names of fields and the data in defaults", () => {
    const Odd = struct("Odd", { $defs: withDefault(K.Json, { prefixItems: [], $ref: "#/$defs/A" }), $ref: Str });
    expect(draft07(Odd)["properties"]).toEqual(latest(Odd)["properties"]);
  });

  it("converts a user's schema, or says why it cannot", () => {
    const properties = { a: { $ref: "#/$defs/A" }, b: {}, c: {} };
    const dependent = { dependentRequired: { a: ["b"] }, dependentSchemas: { b: { required: ["c"] } } };
    const fits = new Ajv().compile(
      draft07(ownType({ type: "object", properties, ...dependent, $defs: { A: { const: 1 } } })),
    );
    const inputs = [{ a: 1, b: 1, c: 1 }, { a: 2, b: 1, c: 1 }, { a: 1 }, { b: 1 }];
    expect(inputs.map((json) => fits(json))).toEqual([true, false, false, false]);
    expect(() => draft07(Arr(ownType({ unevaluatedProperties: false })))).toThrow(
      "A schema has the keyword 'unevaluatedProperties', which draft-07 lacks",
    );
  });

  it("is the only other target", () => {
    const instance = summon(JsonSchema(Str));
    // @ts-expect-error "draft-04"' is not assignable to type
    expect(() => toJsonSchema(instance, { target: "draft-04" })).toThrow("must be 'draft-2020-12' or 'draft-07'");
    expect(() => untyped(toJsonSchema)(instance, "draft-07")).toThrow("Argument 'options' must be an object");
    expect([instance].map(toJsonSchema)).toEqual([latest(Str)]);
  });
});

describe("the name of a definition", () => {
  const nameOf = (type: TypeToken<any>) => latest(Arr(type))["items"];
  const upTo = (maxLength: number) => constrain(Str, { maxLength });

  it("differs between two types, also in separate documents", () => {
    const types = [
      Page(upTo(3)),
      Page(upTo(99)),
      Page(Page(upTo(3))),
      Page(Page(upTo(99))),
      Page(tuple(Str, tuple(Str), Str)),
      Page(tuple(Str, tuple(Str, Str))),
      Page(literal("1")),
      Page(literal(1)),
      Page(literal("a b")),
      Page(literal("a_b")),
      Page(Arr(Person)),
      Page(struct("Arr_Person", {})),
      ...["Größe", "Grosse", "Gröe", "会社", "社会"].map((name) => untyped(struct)(name, {})),
    ];
    const refs = types.map((type) => JSON.stringify(nameOf(type)));
    expect(new Set(refs).size).toBe(types.length);
    for (const ref of refs) expect(ref).toMatch(/^\{"\$ref":"#\/\$defs\/[\w.-]+"\}$/);
  });

  it("is the same for one type in any document, and in any process", () => {
    const both = latest(tuple(Page(upTo(99)), Person, Page(upTo(3))));
    expect(both["prefixItems"]).toEqual([Page(upTo(99)), Person, Page(upTo(3))].map(nameOf));
    expect(nameOf(struct("Café", {}))).toEqual({ $ref: "#/$defs/Cafe-b3369d9c" });
  });

  it("tells apart two types that were declared with one name, whichever comes first", () => {
    const [ByName, ById] = [struct("User", { name: Str }), struct("User", { id: Int })];
    const { Named, Counted } = { Named: summon(JsonSchema(Arr(ByName))), Counted: summon(JsonSchema(Arr(ById))) };
    const schemas = toOpenApiSchemas({ Named, Counted });
    expect(Object.keys(schemas)).toHaveLength(4);
    expect(schemas["Named"]).not.toEqual(schemas["Counted"]);
    expect(toOpenApiSchemas({ Counted, Named })).toEqual(schemas);
  });

  it("may be __proto__", () => {
    expect(namesIn(latest(Arr(struct("__proto__", {}))))).toEqual(["__proto__"]);
    expect(Object.keys(toOpenApiSchemas({ ["__proto__"]: summon(JsonSchema(Str)) }))).toEqual(["__proto__"]);
  });
});

describe("OpenAPI components", () => {
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

  it("have each type once, under its key if it has one", () => {
    const schemas = toOpenApiSchemas({
      Pages: summon(JsonSchema(Arr(Page(Person)))),
      People: summon(JsonSchema(Page(Person))),
      Forest: K.scope().summon(JsonSchema(Tree)),
      Tree: summon(JsonSchema(Tree)),
    });
    expect(Object.keys(schemas)).toEqual(["Pages", "People", "Forest", "Tree", "Person"]);
    expect(schemas).toMatchObject({
      Pages: { items: ref("People") },
      People: { properties: { items: { items: ref("Person") } } },
      Forest: ref("Tree"),
      Tree: { properties: { children: { items: ref("Tree") } } },
    });
  });

  it("give way to a key that has another type's name", () => {
    const schemas = toOpenApiSchemas({ Person: summon(JsonSchema(Arr(Person))) });
    const inner = Object.keys(schemas)[1]!;
    expect(schemas).toMatchObject({ Person: { items: ref(inner) }, [inner]: { title: "Person" } });
  });

  it("refuse a key that is no legal name, and a value that is no instance", () => {
    expect(() => toOpenApiSchemas({ "A b": summon(JsonSchema(Str)) })).toThrow(
      "A component's name has only ASCII letters",
    );
    expect(() => untyped(toOpenApiSchemas)({ Person })).toThrow(
      "Argument 'instances.Person.schema' must be a function",
    );
    expect(() => untyped(toOpenApiSchemas)([])).toThrow("Argument 'instances' must be an object");
  });
});

describe("Standard JSON Schema", () => {
  const converterOf = (type: TypeToken<any>) =>
    K.toStandardSchema(found(Decoder(type)), found(JsonSchema(type)))["~standard"].jsonSchema;
  const outputOf = (type: TypeToken<any>) => converterOf(type).output({ target: "draft-2020-12" });

  const api = { rename: snakeCase, unknown: "refuse" } as const;
  const User = struct("User", { firstName: Str, level: withDefault(Levels, Level.High) }, api);
  const Visit = K.union("Visit", "visitKind", { byUser: { theUser: nullable(User) }, byBot: {} }, api);

  it("gives the JSON form as the input, in either draft and no other", () => {
    const { input, output } = converterOf(Visit);
    expect(input({ target: "draft-2020-12", libraryOptions: {} })).toEqual(latest(Visit));
    expect(input({ target: "draft-07" })).toEqual(draft07(Visit));
    for (const convert of [input, output])
      expect(() => convert({ target: "openapi-3.0" })).toThrow("must be 'draft-2020-12' or 'draft-07'");
  });

  it.each([
    ["draft-2020-12", new Ajv2020()],
    ["draft-07", new Ajv()],
  ])("gives the decoded value as the output, in %s", (target, ajv) => {
    const fits = ajv.compile(converterOf(Visit).output({ target }));
    const json = { visit_kind: "byUser", the_user: { first_name: "Ada" } };
    const visit = (theUser: object) => ({ visitKind: "byUser", theUser });
    const others = [json, visit({ firstName: "Ada" }), visit({ firstName: "Ada", level: "High" })];
    expect([decode(Visit, json), ...others].map((value) => fits(value))).toEqual([true, false, false, false]);
  });

  it("has no wrapper around a decoded null", () => {
    const fits = new Ajv2020().compile(outputOf(nullable(K.oneOf(Str, literal(null)))));
    expect([fits(null), fits({ some: null })]).toEqual([true, false]);
  });

  it("keeps the JSON form of a part that is no JSON once decoded, with all that is inside it", () => {
    const Price = K.classStruct("Money", { cents: Int }, ({ cents }) => new Money(cents), { rename: { cents: "c" } });
    const Name = K.via("Name", User, {
      from: ({ firstName }) => firstName,
      to: (firstName) => ({ firstName, level: Level.Low }),
    });
    for (const type of [
      Name,
      K.DateTime,
      K.Option(User),
      K.SetOf(User),
      K.MapOf(Str, User),
      K.Either(Str, User),
      Price,
    ])
      expect(outputOf(type)).toEqual(latest(type));
  });

  it("names a decoded form apart only where it differs from the JSON form", () => {
    const names = namesIn(outputOf(tuple(User, K.SetOf(User), Person, K.SetOf(Person))));
    expect(names.sort()).toEqual(["Level", "Level-decoded", "Person", "User", "User-decoded"]);
  });
});
