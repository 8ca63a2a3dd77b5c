// Converts schemas of draft 2020-12 to draft-07, which Fastify and the AI SDK read.
import type { Json } from "./json-type.js";
import type { SchemaObject } from "./schema-instance.js";
import { reachedFrom, type Graph } from "./schema-graph.js";
import { isSchema, listOf, mapInner, pick, propertiesOf, withKeywords } from "./schema-keywords.js";

const isBranch = (keyword: string): boolean => keyword === "anyOf" || keyword === "oneOf";

/**
 * A schema that Fastify's ajv can try without harm. It would fill in a `default`, and delete the fields that
 * `additionalProperties: false` refuses, even in a branch that then fails. `propertyNames` refuses them as well.
 */
function harmless(schema: SchemaObject): SchemaObject {
  const isClosed = schema["additionalProperties"] === false && !("patternProperties" in schema);
  const kept = pick(schema, (keyword) => keyword !== "default" && !(isClosed && keyword === "additionalProperties"));
  const names = [...propertiesOf(schema).keys()];
  const closing: SchemaObject = names.length > 0 ? { propertyNames: { enum: names } } : { maxProperties: 0 };
  return mapInner(isClosed ? withKeywords(kept, closing) : kept, harmless);
}

/** Makes each branch of a union harmless to try, with every definition that it leads to. */
export function withHarmlessBranches({ roots, definitions }: Graph): Graph {
  const branches: SchemaObject[] = [];
  const visit = (schema: SchemaObject): SchemaObject =>
    mapInner(schema, (inner, keyword) => (isBranch(keyword) ? (branches.push(inner), harmless(inner)) : visit(inner)));
  const newRoots = roots.map(visit);
  const result = new Map(Array.from(definitions, ([ref, each]) => [ref, { ...each, body: visit(each.body) }]));
  for (const ref of reachedFrom(branches, definitions)) result.get(ref)!.body = harmless(result.get(ref)!.body);
  return { roots: newRoots, definitions: result };
}

const ONLY_LATER = /^(unevaluated(Items|Properties)|m..Contains|\$(anchor|dynamicAnchor|dynamicRef))$/;

/** Spells a document's keywords as draft-07 does: `prefixItems` is `items` there, and `$defs` is `definitions`. */
export function toDraft07(schema: SchemaObject): SchemaObject {
  const lacking = Object.keys(schema).find((keyword) => ONLY_LATER.test(keyword));
  if (lacking) throw new TypeError(`A schema has the keyword '${lacking}', which draft-07 lacks`);
  const inner = mapInner(schema, toDraft07);
  const result = new Map<string, Json>();
  for (const [keyword, value] of Object.entries(inner)) {
    if (keyword === "$defs") result.set("definitions", value);
    else if (keyword === "prefixItems") result.set("items", value);
    else if (keyword === "items" && "prefixItems" in inner) result.set("additionalItems", value);
    else if (/^dependent(Required|Schemas)$/.test(keyword) && isSchema(value)) {
      const earlier = result.get("dependencies");
      if (earlier === undefined) result.set("dependencies", value);
      else result.set("allOf", [...listOf(result.get("allOf")), { dependencies: value }]);
    } else if (keyword === "$ref" && typeof value === "string") {
      const $ref = value.replace(/^#\/\$defs\//, "#/definitions/");
      // Draft-07 ignores whatever stands beside a `$ref`.
      if (Object.keys(inner).length === 1) return { $ref };
      result.set("allOf", [...listOf(result.get("allOf")), { $ref }]);
    } else result.set(keyword, keyword === "allOf" ? [...listOf(result.get("allOf")), ...listOf(value)] : value);
  }
  return Object.fromEntries(result);
}
