// Takes a union apart. The members of `nullable(oneOf(Str, User))` are a string, a user and `null`.
import type { Json } from "./json-type.js";
import type { SchemaObject } from "./schema-instance.js";
import type { Definitions } from "./schema-graph.js";
import {
  branchesOf,
  isAnnotation,
  isSchema,
  listOf,
  pick,
  refOf,
  unionFactsOf,
  withKeywords,
} from "./schema-keywords.js";

/** One way to pass a union. */
export interface Member {
  /**
   * Its `type`. Or else `"constants"` for a list of values, `"anything"` for `{}`, and `"opaque"` for a schema that is
   * not safe to take apart, such as a user's `not`.
   */
  readonly sort: string;
  /** Its schema as the union has it, which may be a `$ref`. */
  readonly written: SchemaObject;
  /** Its schema with any `$ref` followed. */
  readonly body: SchemaObject;
  /** The first `$ref` on the way from the union to the body, or `""`. */
  readonly through: string;
}

/** Follows a schema's `$ref`, and keeps the keywords that stand beside it. */
export function spelledOut(schema: SchemaObject, definitions: Definitions): SchemaObject {
  const seen = new Set<string>();
  for (let ref = refOf(schema); definitions.has(ref) && !seen.has(ref); ref = refOf(schema)) {
    seen.add(ref);
    const beside = pick(schema, (keyword) => keyword !== "$ref");
    schema = withKeywords(definitions.get(ref)!.body, beside);
  }
  return schema;
}

export const constantsOf = (body: SchemaObject): readonly Json[] =>
  "const" in body ? [body["const"]!] : listOf(body["enum"]);

export const isContainer = ({ sort }: Member): boolean => sort === "array" || sort === "object";

const KEYWORDS: ReadonlyMap<Json, RegExp> = /* @__PURE__ */ new Map([
  ["string", /^(m..Length|pattern|format|content(Encoding|MediaType))$/],
  ["number", /^(m..imum|exclusiveM..imum|multipleOf|format)$/],
  ["array", /^(m..Items|items|prefixItems|uniqueItems)$/],
  ["object", /^(m..Properties|properties|additionalProperties|required)$/],
]);

/** Whether a keyword is about values of this `type`, and lets those of any other pass. */
function isAbout(type: Json, keyword: string, value: Json): boolean {
  // A string's second pattern is in an `allOf`.
  if (keyword === "allOf")
    return type === "string" && listOf(value).every((part) => isSchema(part) && Object.keys(part).join() === "pattern");
  return KEYWORDS.get(type === "integer" ? "number" : type)?.test(keyword) ?? false;
}

/** The members of a schema. One that is no union, or is a union with a tag, is its own one member. */
export function membersOf(
  written: SchemaObject,
  definitions: Definitions,
  through: string = "",
  seen: Set<string> = new Set(),
): Member[] {
  if (definitions.has(refOf(written))) {
    if (seen.has(JSON.stringify(written))) return [];
    seen.add(JSON.stringify(written));
    through ||= refOf(written);
  }
  const body = spelledOut(written, definitions);
  const only = (sort: string): Member[] => [{ sort, written, body, through }];
  const keywords = Object.keys(body).filter((keyword) => !isAnnotation(keyword) && !/^(type$|x-)/.test(keyword));
  const types = listOf(body["type"]).filter((type): type is string => typeof type === "string");
  const facts = unionFactsOf(body);
  if (facts && keywords.length === 1)
    return facts.tag === undefined
      ? branchesOf(body).flatMap((branch) => membersOf(branch, definitions, through, seen))
      : only("object");
  if (keywords.length === 0 && types.length === 0) return only("anything");
  if (/^(const|enum)$/.test(keywords.join())) {
    const values = constantsOf(body);
    if (values.every((value) => value === null)) return [{ sort: "null", written, body: { type: "null" }, through }];
    return only(values.some((value) => typeof value === "object" && value !== null) ? "opaque" : "constants");
  }
  if (!keywords.every((keyword) => types.some((type) => isAbout(type, keyword, body[keyword]!)))) return only("opaque");
  if (types.length === 1) return only(types[0]!);
  return types.map((type) => {
    const part = { type, ...pick(body, (keyword) => isAbout(type, keyword, body[keyword]!)) };
    return { sort: type, written: part, body: part, through };
  });
}

/** The objects that an object member stands for: itself, or each case of a union with a tag. */
export function casesOf({ body }: Member, definitions: Definitions): SchemaObject[] {
  return unionFactsOf(body) ? branchesOf(body).map((branch) => spelledOut(branch, definitions)) : [body];
}

/** The schema of what an object may hold under a name, or `undefined` if we never write that name. */
export function fieldSchemaOf(object: SchemaObject, name: string): SchemaObject | undefined {
  const { properties } = object;
  if (!isSchema(properties) || !Object.hasOwn(properties, name)) return otherFieldsOf(object);
  const field = properties[name];
  return isSchema(field) ? field : field ? {} : undefined;
}

/** The schema of the fields that an object does not list. A struct writes none. */
export function otherFieldsOf({ properties, additionalProperties }: SchemaObject): SchemaObject | undefined {
  if (isSchema(additionalProperties)) return additionalProperties;
  return (additionalProperties ?? properties === undefined) ? {} : undefined;
}

/** The schema of an array's item at a position, or `undefined` if it has none there. */
export function itemSchemaOf({ prefixItems, items, maxItems }: SchemaObject, at: number): SchemaObject | undefined {
  const item = listOf(prefixItems)[at] ?? items ?? true;
  if (item === false || (typeof maxItems === "number" && at >= maxItems)) return undefined;
  return isSchema(item) ? item : {};
}

/** Whether a member is an array that is among its own items, at some depth, with no object in between. */
export function holdsItself({ sort, body }: Member, definitions: Definitions): boolean {
  const inside = new Map<string, SchemaObject>();
  const addItems = ({ prefixItems, items }: SchemaObject): void => {
    for (const item of [...listOf(prefixItems), items].filter(isSchema))
      for (const member of membersOf(item, definitions))
        if (member.sort === "array") inside.set(JSON.stringify(member.body), member.body);
  };
  if (sort === "array") addItems(body);
  // The loop also visits the arrays that it adds.
  for (const array of inside.values()) addItems(array);
  return inside.has(JSON.stringify(body));
}
