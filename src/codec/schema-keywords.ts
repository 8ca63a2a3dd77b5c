// Reading and combining the keywords of a schema.
import type { Json } from "./json-type.js";
import type { SchemaObject } from "./schema-instance.js";

export const isSchema = (json: Json | undefined): json is SchemaObject =>
  typeof json === "object" && json !== null && !Array.isArray(json);

/** A keyword's value as a list: `"string"` gives `["string"]`, and a missing keyword gives `[]`. */
export const listOf = (json: Json | undefined): readonly Json[] =>
  Array.isArray(json) ? json : json === undefined ? [] : [json];

/** An object's `properties`, by name. */
export const propertiesOf = ({ properties }: SchemaObject): ReadonlyMap<string, Json> =>
  new Map(isSchema(properties) ? Object.entries(properties) : []);

/** The items, without those that are the same JSON as an earlier one. */
export const distinct = <A extends Json>(items: readonly A[]): A[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

export function pick(schema: SchemaObject, keep: (keyword: string) => boolean): SchemaObject {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => keep(keyword)));
}

/** Whether a keyword only informs its reader, and refuses no value. */
export const isAnnotation = (keyword: string): boolean =>
  /^(title|description|default|examples|deprecated|readOnly|writeOnly|\$comment)$/.test(keyword);

/**
 * A schema for the values that pass `base` and `extra`. Of two bounds the tighter stays, and a second pattern goes into
 * `allOf`: `{ minLength: 1 }` with `{ minLength: 3 }` is `{ minLength: 3 }`.
 */
export function withKeywords(base: SchemaObject, extra: SchemaObject): SchemaObject {
  const own: [string, Json][] = [];
  const allOf = [...listOf(base["allOf"]), ...listOf(extra["allOf"])];
  for (const [keyword, value] of Object.entries(extra)) {
    const earlier = base[keyword];
    if (keyword === "allOf") continue;
    if (earlier === undefined || earlier === value || isAnnotation(keyword)) own.push([keyword, value]);
    else if (typeof earlier === "number" && typeof value === "number" && /min|max/i.test(keyword))
      own.push([keyword, /min/i.test(keyword) ? Math.max(earlier, value) : Math.min(earlier, value)]);
    else allOf.push({ [keyword]: value });
  }
  return { ...base, ...Object.fromEntries(own), ...(allOf.length > 0 && { allOf }) };
}

const HOLDS_SCHEMAS =
  /^((all|any|one)Of|not|if|then|else|items|prefixItems|contains|propertyNames|contentSchema|(additional|unevaluated)(Items|Properties))$/;
const NAMES_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

/** Changes each schema that is directly inside this one. Data, such as the value of `const` or `default`, stays. */
export function mapInner(
  schema: SchemaObject,
  change: (inner: SchemaObject, keyword: string) => SchemaObject,
): SchemaObject {
  const entries = Object.entries(schema).map(([keyword, value]): [string, Json] => {
    const one = (inner: Json): Json => (isSchema(inner) ? change(inner, keyword) : inner);
    if (HOLDS_SCHEMAS.test(keyword)) return [keyword, Array.isArray(value) ? value.map(one) : one(value)];
    if (!NAMES_SCHEMAS.test(keyword) || !isSchema(value)) return [keyword, value];
    return [keyword, Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, one(inner)]))];
  });
  return Object.fromEntries(entries);
}

/** What is known of a union that we wrote. One with a tag lists its cases in `oneOf`, and any other in `anyOf`. */
export interface UnionFacts {
  /** The property that tells the cases apart. */
  readonly tag?: string;
  /** The position of the case that an input with no tag is. */
  readonly defaultCase?: number | undefined;
}

// Only our own unions are rewritten for validators, so they carry a mark. A symbol survives a spread, is the same in
// each copy of the package, and is left out of JSON.
const UNION: unique symbol = /* @__PURE__ */ Symbol.for("kindred-ts.schemaUnion");

interface Marked extends SchemaObject {
  readonly [UNION]?: UnionFacts;
}

export const unionFactsOf = (schema: Marked): UnionFacts | undefined => schema[UNION];

export function unionOf(branches: readonly SchemaObject[], facts: UnionFacts = {}): SchemaObject {
  const keywords: SchemaObject = facts.tag === undefined ? { anyOf: branches } : { type: "object", oneOf: branches };
  const marked: Marked = { ...keywords, [UNION]: facts };
  return marked;
}

export const branchesOf = (union: SchemaObject): SchemaObject[] =>
  listOf(union["anyOf"] ?? union["oneOf"]).filter(isSchema);

/** A schema's `$ref`, or `""` if it has none. */
export const refOf = ({ $ref }: SchemaObject): string => (typeof $ref === "string" ? $ref : "");
