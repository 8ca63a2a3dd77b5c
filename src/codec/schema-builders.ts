// The schemas that several rules of `JsonSchema` share.
import type { Constraints } from "../given/description/constraints.js";
import type { Json } from "./json-type.js";
import type { JsonSchema, SchemaDefinitions, SchemaObject } from "./schema-instance.js";
import { isSchema, listOf, unionOf, withKeywords } from "./schema-keywords.js";

export function schemaFrom(
  schema: JsonSchema<never>["schema"],
  mayBeMissing?: () => boolean,
  fieldSchema?: JsonSchema<unknown>,
): JsonSchema<never> {
  // Not enumerable, so a spread that replaces `schema` does not keep it.
  return Object.freeze(Object.defineProperty({ schema, mayBeMissing }, "~fieldSchema", { value: fieldSchema }));
}

const NOT_FINITE: Json = ["NaN", "Infinity", "-Infinity"];

export const NUMBER: SchemaObject = /* @__PURE__ */ unionOf([{ type: "number" }, { enum: NOT_FINITE }]);

/** `prefixItems` may not be empty, so the empty tuple is stated by its length. */
export const tupleOf = (items: readonly SchemaObject[]): SchemaObject =>
  items.length === 0
    ? { type: "array", maxItems: 0 }
    : { type: "array", prefixItems: items, items: false, minItems: items.length };

/** The definitions for a part that is no JSON once decoded, such as a `Set`, and so is always described as JSON. */
export const asJson = (definitions: SchemaDefinitions): SchemaDefinitions => definitions["~json"] ?? definitions;

/** An object with exactly one of these fields, as an `Either` is written. */
export function oneFieldOf(fields: Readonly<Record<string, SchemaObject>>): SchemaObject {
  const names = Object.keys(fields);
  const withOnly = (name: string): SchemaObject => ({
    type: "object",
    properties: Object.fromEntries(names.map((each) => [each, each === name && fields[name]!])),
    required: [name],
  });
  return unionOf(names.map(withOnly));
}

/** Whether a schema might accept `null`, or `null` wrapped in `{ "some": … }`. In doubt, it might. */
function mayTakeNull(schema: Json | undefined, definitions: SchemaDefinitions, seen: Set<Json> = new Set()): boolean {
  if (!isSchema(schema)) return schema !== false;
  const resolved = definitions.resolve(schema);
  if (seen.has(resolved)) return false;
  seen.add(resolved);
  const { type, anyOf, oneOf, allOf, required, properties, additionalProperties } = resolved;
  const may = (part: Json | undefined): boolean => mayTakeNull(part, definitions, seen);
  if ("const" in resolved) return resolved["const"] === null;
  if ("enum" in resolved) return listOf(resolved["enum"]).includes(null);
  if (anyOf ?? oneOf) return listOf(anyOf ?? oneOf).some(may);
  if (allOf !== undefined) return may(listOf(allOf)[0]);
  if (type === undefined || listOf(type).includes("null")) return true;
  if (!listOf(type).includes("object") || listOf(required).some((name) => name !== "some")) return false;
  // A struct never writes a field that it does not list.
  return isSchema(properties) ? "some" in properties && may(properties["some"]) : may(additionalProperties);
}

const wrapperOf = (inner: SchemaObject): SchemaObject => ({
  type: "object",
  properties: { some: inner },
  required: ["some"],
  additionalProperties: false,
});

/** The schema for `null` or `present`. Where `present` may take `null` too, it adds the wrappers of `absence.ts`. */
export function orNull(present: SchemaObject, definitions: SchemaDefinitions): SchemaObject {
  if (!mayTakeNull(present, definitions)) return unionOf([present, { type: "null" }]);
  const nullOrWrapped = (): SchemaObject =>
    definitions.ref("NullOrWrapped", orNull, () => ({ anyOf: [{ const: null }, wrapperOf(nullOrWrapped())] }));
  // Not `allOf`, whose parts Fastify's serializer would try to merge.
  const both = { if: nullOrWrapped(), then: present, else: false };
  return unionOf([{ type: "null" }, wrapperOf(both), present]);
}

/** A pattern's source, if it means the same in JSON Schema, which has no flags and reads a pattern as Unicode. */
function portable({ source, flags }: RegExp): string | undefined {
  try {
    return /^[du]*$/.test(flags) && new RegExp(source, "u") ? source : undefined;
  } catch {
    return undefined;
  }
}

/** The keywords that state these limits for a JSON type. There are none for the bounds of a date or a `bigint`. */
function keywordsFor(type: Json | undefined, limits: Constraints): Record<string, unknown> {
  const { min, max, exclusiveMin, exclusiveMax, minLength, maxLength, pattern } = limits;
  if (type === "string") return { minLength, maxLength, pattern: pattern && portable(pattern) };
  if (type === "array") return { minItems: minLength, maxItems: maxLength };
  if (type === "object") return { minProperties: minLength, maxProperties: maxLength };
  if (type !== "number" && type !== "integer") return {};
  return { minimum: min, maximum: max, exclusiveMinimum: exclusiveMin, exclusiveMaximum: exclusiveMax };
}

/** `base`, with these limits as well. */
export function limited(base: SchemaObject, limits: Constraints, definitions: SchemaDefinitions): SchemaObject {
  const resolved = definitions.resolve(base);
  const [finite, words] = listOf(resolved["anyOf"]);
  // `Num` is a number or one of three strings. Any bound drops "NaN", and each infinity stays if no bound excludes it.
  if (isSchema(finite) && isSchema(words) && finite["type"] === "number" && isNumberWords(words)) {
    const { min, max, exclusiveMin, exclusiveMax } = limits;
    const [low, high] = [(min ?? exclusiveMin) !== undefined, (max ?? exclusiveMax) !== undefined];
    if (!low && !high) return base;
    const kept = listOf(words["enum"]).filter((word) => (word === "Infinity" ? !high : word === "-Infinity" && !low));
    const number = limited(finite, limits, definitions);
    return kept.length > 0 ? unionOf([number, { enum: kept }]) : number;
  }
  const { type } = resolved;
  const stated = Object.entries(keywordsFor(type, limits)).flatMap(([keyword, bound]) =>
    typeof bound === "number" || typeof bound === "string" ? [[keyword, bound] as const] : [],
  );
  return stated.length === 0 ? base : withKeywords(base, { type: type!, ...Object.fromEntries(stated) });
}

function isNumberWords(schema: SchemaObject): boolean {
  const words = listOf(schema["enum"]);
  return words.length > 0 && words.every((word) => listOf(NOT_FINITE).includes(word));
}
