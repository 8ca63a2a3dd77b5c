import { derive } from "../given/description/derive.js";
import { nullable } from "../given/description/nullable.js";
import { requireRecord } from "../support/arguments.js";
import {
  bareArr,
  bareBigInteger,
  bareBool,
  bareDateTime,
  bareDict,
  bareInt,
  bareMapOf,
  bareNum,
  barePair,
  bareSetOf,
  bareStr,
  bareUnknown,
} from "../given/token/built-in.js";
import { typeConstructor } from "../given/token/constructor.js";
import { companion } from "../given/token/define.js";
import { given, rule } from "../given/token/rule.js";
import type { Named } from "../given/token/term.js";
import { varA, varB } from "../given/token/variables.js";
import { bareFinite, bareJson } from "./bare.js";
import { productSchema, sumSchema, type JsonSchemaK } from "./schema-derived.js";
import type { JsonSchema as JsonSchemaValue, SchemaObject } from "./schema-instance.js";
import { asJson, NUMBER, oneFieldOf, orNull, schemaFrom, tupleOf } from "./schema-builders.js";
import { bareOption } from "../data/values/option.js";
import { bareEither } from "../data/values/either.js";
import { bareValidated } from "../data/values/validated.js";
import { bareIor } from "../data/values/ior.js";
import { bareNonEmptyArr } from "../data/values/non-empty.js";

/** Describes the JSON form of `A`, in JSON Schema. `toJsonSchema` makes a document of it. */
export type JsonSchema<A> = JsonSchemaValue<A>;

function of(schema: SchemaObject): JsonSchema<never> {
  requireRecord("schema", schema);
  return schemaFrom(() => schema);
}

/** Makes the instance for a container from those of its items. `containing(arrayOf)` is the rule for `Arr`. */
const containing =
  (build: (...inner: SchemaObject[]) => SchemaObject) =>
  (...inner: JsonSchema<unknown>[]): JsonSchema<never> =>
    schemaFrom((definitions) => build(...inner.map((instance) => instance.schema(definitions))));

/** As `containing`, for a container that is no JSON once decoded. Its items keep their JSON form too. */
const writtenAs =
  (build: (...inner: SchemaObject[]) => SchemaObject) =>
  (...inner: JsonSchema<unknown>[]): JsonSchema<never> =>
    schemaFrom((definitions) => containing(build)(...inner).schema(asJson(definitions)));

const arrayOf = (items: SchemaObject): SchemaObject => ({ type: "array", items });
const nonEmptyOf = (items: SchemaObject): SchemaObject => ({ ...arrayOf(items), minItems: 1 });
const objectOf = (values: SchemaObject): SchemaObject => ({ type: "object", additionalProperties: values });

const token = typeConstructor("JsonSchema")
  .of<JsonSchemaK>()
  .with((Self) => [
    derive(Self, { product: productSchema, sum: sumSchema }),
    given(Self(bareStr), of({ type: "string" })),
    given(Self(bareBool), of({ type: "boolean" })),
    given(Self(bareNum), of(NUMBER)),
    given(Self(bareFinite), of({ type: "number" })),
    given(Self(bareInt), of({ type: "integer", minimum: -Number.MAX_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER })),
    given(Self(bareBigInteger), of({ type: "string", pattern: "^-?[0-9]+$" })),
    given(Self(bareDateTime), of({ type: "string", format: "date-time" })),
    given(
      Self(bareUnknown),
      schemaFrom(
        () => ({}),
        () => true,
      ),
    ),
    given(Self(bareJson), of({})),
    given(Self(nullable(bareJson)), of({})),
    given(Self(nullable(bareDict(bareJson))), of({ type: ["object", "null"], additionalProperties: {} })),
    rule(Self(bareArr(varA)), [Self(varA)], containing(arrayOf)),
    rule(Self(bareNonEmptyArr(varA)), [Self(varA)], containing(nonEmptyOf)),
    rule(Self(bareSetOf(varA)), [Self(varA)], writtenAs(arrayOf)),
    rule(Self(bareDict(varA)), [Self(varA)], containing(objectOf)),
    rule(Self(bareMapOf(bareStr, varA)), [Self(varA)], writtenAs(objectOf)),
    rule(
      Self(bareMapOf(varA, varB)),
      [Self(varA), Self(varB)],
      writtenAs((...entry) => arrayOf(tupleOf(entry))),
    ),
    rule(
      Self(barePair(varA, varB)),
      [Self(varA), Self(varB)],
      containing((...pair) => tupleOf(pair)),
    ),
    rule(
      Self(bareEither(varA, varB)),
      [Self(varA), Self(varB)],
      writtenAs((left, right) => oneFieldOf({ left, right })),
    ),
    rule(
      Self(bareValidated(varA, varB)),
      [Self(varA), Self(varB)],
      writtenAs((error, valid) => oneFieldOf({ invalid: nonEmptyOf(error), valid })),
    ),
    rule(
      Self(bareIor(varA, varB)),
      [Self(varA), Self(varB)],
      writtenAs((left, right) => oneFieldOf({ left, right, both: tupleOf([left, right]) })),
    ),
    rule(Self(bareOption(varA)), [Self(varA)], (item) =>
      schemaFrom(
        (definitions) => orNull(item.schema(asJson(definitions)), asJson(definitions)),
        () => true,
      ),
    ),
  ]);

export interface JsonSchemaCompanion extends Named<typeof token> {
  /**
   * An instance from a schema that you write, for a type with a decoder of its own.
   *
   * @example
   * const Link = typeToken("Link")
   *   .of<URL>()
   *   .with((Link) => [given(JsonSchema(Link), JsonSchema.of({ type: "string", format: "uri" }))]);
   * toJsonSchema(summon(JsonSchema(Link)))["format"]; // => 'uri'
   */
  readonly of: (schema: SchemaObject) => JsonSchema<never>;
}

/** The typeclass of JSON Schemas. `toJsonSchema(summon(JsonSchema(token)))` gives the schema document for a type. */
export const JsonSchema: JsonSchemaCompanion = companion<JsonSchemaCompanion, typeof token>(token, { of });
