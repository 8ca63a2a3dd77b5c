// JSON Schemas for descriptions.
import type { Case, Field, Product, Sum, Whole } from "../given/description/derive.js";
import type { Kind } from "../kind/kind.js";
import { Encoder } from "./encoder.js";
import type { Json } from "./json-type.js";
import type { JsonSchema, SchemaDefinitions, SchemaObject } from "./schema-instance.js";
import { asJson, limited, orNull, schemaFrom, tupleOf } from "./schema-builders.js";
import { distinct, unionOf } from "./schema-keywords.js";
import { isClass, wrapsVia } from "./schema-shape.js";

export interface JsonSchemaK extends Kind {
  readonly type: JsonSchema<this["arg"]>;
}

type Build = JsonSchema<Whole>["schema"];

const mayBeMissing = (instance: JsonSchema<unknown>): boolean => instance.mayBeMissing?.() ?? false;

/** Whether the schema is for decoded values, as Standard JSON Schema's `output` is, and not for their JSON. */
const isDecoded = (definitions: SchemaDefinitions): boolean => definitions["~json"] !== undefined;

/** Adds the type's description, and moves its schema to `$defs` if it has a name. */
function declared(type: Product | Sum<JsonSchemaK>, build: Build): Build {
  const { name, description } = type;
  const described: Build = (definitions) => ({
    ...build(definitions),
    ...(description !== undefined && { description }),
  });
  // `optional(Str)` and the like are written in place. A generic struct, such as `Page(User)`, gets a definition.
  if (type.anonymous && type.form !== "struct") return described;
  return (definitions) => definitions.ref(name, type, () => ({ title: name, ...described(definitions) }));
}

function choice(constants: readonly (Json | undefined)[]): SchemaObject {
  const values = distinct(constants.map((constant) => constant ?? null));
  const types = new Set(values.map((value) => (value === null ? "null" : typeof value)));
  return {
    ...(types.size === 1 && { type: [...types][0]! }),
    ...(values.length === 1 ? { const: values[0]! } : { enum: values }),
  };
}

/** A default that is given as a function may differ from call to call, so the schema does not state it. */
function defaultOf(field: Field<JsonSchemaK>): SchemaObject {
  if (!field.default?.fixed) return {};
  const encoder = field.trySummon(Encoder);
  return encoder.tag === "some" ? { default: encoder.value.encode(field.default.make()) } : {};
}

function structSchema(
  fields: readonly Field<JsonSchemaK>[],
  { tag, wireTag, unknown }: Product & { readonly form: "struct" },
  definitions: SchemaDefinitions,
): SchemaObject {
  const decoded = isDecoded(definitions);
  const properties: [string, SchemaObject][] = tag ? [[decoded ? tag[0] : wireTag!, choice([tag[1]])]] : [];
  const required = properties.map(([name]) => name);
  for (const field of fields) {
    const { instance, optional } = field;
    const name = decoded ? field.name : field.wireName;
    // Decoding fills in a default.
    if (field.default ? decoded : !optional && !mayBeMissing(instance)) required.push(name);
    const schema = ((optional && instance["~fieldSchema"]) || instance).schema(definitions);
    properties.push([name, { ...schema, ...(!decoded && defaultOf(field)) }]);
  }
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...(unknown === "refuse" && { additionalProperties: false }),
  };
}

export function productSchema(fields: readonly Field<JsonSchemaK>[], product: Product): JsonSchema<Whole> {
  switch (product.form) {
    case "struct": {
      const build = declared(product, (definitions) => structSchema(fields, product, definitions));
      return schemaFrom((definitions) =>
        build(isDecoded(definitions) && isClass(product) ? asJson(definitions) : definitions),
      );
    }
    case "tuple":
      return schemaFrom(
        declared(product, (definitions) => tupleOf(fields.map(({ instance }) => instance.schema(definitions)))),
      );
    case "constant":
      return schemaFrom((definitions) => choice([isDecoded(definitions) ? product.value : product.label]));
    case "wrapper": {
      const { instance } = fields[0]!;
      const build = declared(product, (definitions) => {
        const base = instance.schema(definitions);
        // Limits on a `via` are about its own values: a date's bounds say nothing of the number that is written.
        return product.constraints && !wrapsVia(product) ? limited(base, product.constraints, definitions) : base;
      });
      return schemaFrom(
        (definitions) => build(product.converts ? asJson(definitions) : definitions),
        () => mayBeMissing(instance),
      );
    }
  }
}

export function sumSchema(cases: readonly Case<JsonSchemaK>[], sum: Sum<JsonSchemaK>): JsonSchema<Whole> {
  const each = (definitions: SchemaDefinitions) => cases.map(({ instance }) => instance.schema(definitions));
  switch (sum.form) {
    case "enumeration":
      return schemaFrom(declared(sum, (definitions) => choice(each(definitions).map((schema) => schema["const"]))));
    case "union":
    case "tagged":
      return schemaFrom(
        declared(sum, (definitions) =>
          unionOf(each(definitions), {
            tag: isDecoded(definitions) ? sum.tag : sum.wireTag,
            defaultCase: sum.form === "tagged" ? sum.defaultCase : undefined,
          }),
        ),
      );
    case "oneOf":
      return schemaFrom(
        declared(sum, (definitions) => unionOf(each(definitions))),
        () => sum.indexFor(undefined) >= 0,
      );
    case "nullable": {
      const { instance } = cases[1]!;
      return schemaFrom(
        declared(sum, (definitions) => {
          const present = instance.schema(definitions);
          // Only JSON wraps a `null` that is present.
          return isDecoded(definitions) ? unionOf([present, { type: "null" }]) : orNull(present, definitions);
        }),
        () => sum.absent === undefined || mayBeMissing(instance),
        sum.absent === undefined ? instance : undefined,
      );
    }
  }
}
