// JSON Schemas for descriptions.
import type { Case, Field, Product, Sum, Whole } from "../given/description/derive.js";
import type { Constant } from "../given/description/shape.js";
import type { Kind } from "../kind/kind.js";
import { Encoder } from "./encoder.js";
import type { JsonSchema, SchemaDefinitions, SchemaObject } from "./schema-document.js";
import { limited, orNull, schemaFrom, tupleOf } from "./schema-builders.js";

export interface JsonSchemaK extends Kind {
  readonly type: JsonSchema<this["arg"]>;
}

type Build = JsonSchema<Whole>["schema"];

const mayBeMissing = (instance: JsonSchema<unknown>): boolean => instance.mayBeMissing?.() ?? false;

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

function choice(labels: readonly Constant[]): SchemaObject {
  const values = labels.map((label) => label ?? null);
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
  const properties: [string, SchemaObject][] = tag ? [[wireTag!, choice([tag[1]])]] : [];
  const required = tag ? [wireTag!] : [];
  for (const field of fields) {
    const { wireName, instance, optional } = field;
    if (!optional && field.default === undefined && !mayBeMissing(instance)) required.push(wireName);
    const schema = ((optional && instance["~fieldSchema"]) || instance).schema(definitions);
    properties.push([wireName, { ...schema, ...defaultOf(field) }]);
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
    case "struct":
      return schemaFrom(declared(product, (definitions) => structSchema(fields, product, definitions)));
    case "tuple":
      return schemaFrom(
        declared(product, (definitions) => tupleOf(fields.map(({ instance }) => instance.schema(definitions)))),
      );
    case "constant":
      return schemaFrom(() => choice([product.label]));
    case "wrapper": {
      const { instance } = fields[0]!;
      return schemaFrom(
        declared(product, (definitions) =>
          limited(instance.schema(definitions), product.constraints ?? {}, definitions),
        ),
        () => mayBeMissing(instance),
      );
    }
  }
}

export function sumSchema(cases: readonly Case<JsonSchemaK>[], sum: Sum<JsonSchemaK>): JsonSchema<Whole> {
  const each = (definitions: SchemaDefinitions) => cases.map(({ instance }) => instance.schema(definitions));
  switch (sum.form) {
    case "enumeration":
      return schemaFrom(declared(sum, () => choice(sum.labels)));
    case "union":
    case "tagged":
      return schemaFrom(declared(sum, (definitions) => ({ type: "object", oneOf: each(definitions) })));
    case "oneOf":
      return schemaFrom(
        declared(sum, (definitions) => ({ anyOf: each(definitions) })),
        () => sum.indexFor(undefined) >= 0,
      );
    case "nullable": {
      const { instance } = cases[1]!;
      return schemaFrom(
        declared(sum, (definitions) => orNull(instance.schema(definitions), definitions)),
        () => sum.absent === undefined || mayBeMissing(instance),
        sum.absent === undefined ? instance : undefined,
      );
    }
  }
}
