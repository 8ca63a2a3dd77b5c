// The schemas that several rules of `JsonSchema` share.
import type { Constraints } from "../given/description/constraints.js";
import { isRecord } from "./read.js";
import type { Json } from "./json-type.js";
import type { JsonSchema, SchemaDefinitions, SchemaObject } from "./schema-document.js";

export function schemaFrom(
  schema: JsonSchema<never>["schema"],
  mayBeMissing?: () => boolean,
  fieldSchema?: JsonSchema<unknown>,
): JsonSchema<never> {
  // Not enumerable, so a spread that replaces `schema` does not keep it.
  return Object.freeze(Object.defineProperty({ schema, mayBeMissing }, "~fieldSchema", { value: fieldSchema }));
}

const isSchema = (json: Json | undefined): json is SchemaObject => isRecord(json);

const listOf = (json: Json | undefined): readonly Json[] =>
  Array.isArray(json) ? json : json === undefined ? [] : [json];

const NOT_FINITE: Json = ["NaN", "Infinity", "-Infinity"];

export const NUMBER: SchemaObject = { anyOf: [{ type: "number" }, { enum: NOT_FINITE }] };

export const tupleOf = (items: readonly SchemaObject[]): SchemaObject => ({
  type: "array",
  prefixItems: items,
  items: false,
  minItems: items.length,
});

/** An object with exactly one of these fields, as an `Either` is written. */
export function oneFieldOf(fields: Readonly<Record<string, SchemaObject>>): SchemaObject {
  const names = Object.keys(fields);
  const withOnly = (name: string): SchemaObject => ({
    type: "object",
    properties: Object.fromEntries(names.map((each) => [each, each === name && fields[name]!])),
    required: [name],
  });
  return { anyOf: names.map(withOnly) };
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
  if (!mayTakeNull(present, definitions)) return { anyOf: [present, { type: "null" }] };
  const nullOrWrapped = (): SchemaObject =>
    definitions.ref("NullOrWrapped", orNull, () => ({ anyOf: [{ type: "null" }, wrapperOf(nullOrWrapped())] }));
  return {
    anyOf: [{ type: "null" }, { allOf: [nullOrWrapped(), wrapperOf(present)] }, present],
  };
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
    return kept.length > 0 ? { anyOf: [number, { enum: kept }] } : number;
  }
  const { type } = resolved;
  const own: Record<string, Json> = {};
  const clashing: Record<string, Json> = {};
  for (const [keyword, bound] of Object.entries(keywordsFor(type, limits))) {
    if (typeof bound !== "number" && typeof bound !== "string") continue;
    const earlier = base[keyword];
    if (typeof earlier === "number" && typeof bound === "number")
      own[keyword] = /min/i.test(keyword) ? Math.max(earlier, bound) : Math.min(earlier, bound);
    else (earlier === undefined ? own : clashing)[keyword] = bound;
  }
  if (Object.keys({ ...own, ...clashing }).length === 0) return base;
  const allOf = Object.keys(clashing).length > 0 && { allOf: [...listOf(base["allOf"]), clashing] };
  return { ...base, type: type!, ...own, ...allOf };
}

function isNumberWords(schema: SchemaObject): boolean {
  const words = listOf(schema["enum"]);
  return words.length > 0 && words.every((word) => listOf(NOT_FINITE).includes(word));
}
