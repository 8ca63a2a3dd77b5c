// Writes several members of a union as one schema, which leaves a validator nothing to try in turn.
import type { SchemaObject } from "./schema-instance.js";
import { branchesOf, distinct, isAnnotation, isSchema, listOf, pick, propertiesOf } from "./schema-keywords.js";
import { unionFactsOf, unionOf, withKeywords } from "./schema-keywords.js";
import { fieldSchemaOf, itemSchemaOf, otherFieldsOf, type Member } from "./schema-members.js";

/** A schema for the values of any of these, or `undefined` if there are none. */
function anyOf(schemas: readonly (SchemaObject | undefined)[]): SchemaObject | undefined {
  const present = distinct(schemas.filter(isSchema));
  if (present.length <= 1) return present[0];
  // Flat, so that merging a recursive type comes back to a union that it has met.
  const isUnion = (schema: SchemaObject): boolean => !!unionFactsOf(schema) && Object.keys(schema).join() === "anyOf";
  return unionOf(distinct(present.flatMap((schema) => (isUnion(schema) ? branchesOf(schema) : [schema]))));
}

/** One object for several. `{ id: string, a: A }` and `{ id: number }` give `{ id: string | number, a?: A }`. */
export function mergeObjects(objects: readonly SchemaObject[]): SchemaObject {
  const names = [...new Set(objects.flatMap((object) => [...propertiesOf(object).keys()]))];
  const fields = names.map((name) => [name, anyOf(objects.map((object) => fieldSchemaOf(object, name))) ?? false]);
  const required = names.filter((name) => objects.every((object) => listOf(object["required"]).includes(name)));
  const isClosed = objects.every((object) => object["additionalProperties"] === false);
  const others = isClosed ? false : anyOf(objects.map(otherFieldsOf));
  return {
    type: "object",
    properties: Object.fromEntries(fields),
    ...(required.length > 0 && { required }),
    ...(others !== undefined && { additionalProperties: others }),
  };
}

/** The keywords of one array for several. `string[]` and `number[]` give `(string | number)[]`. */
function mergeArrays(arrays: readonly SchemaObject[]): SchemaObject {
  const longest = Math.max(...arrays.map(({ prefixItems }) => listOf(prefixItems).length));
  const at = (position: number) => arrays.map((array) => itemSchemaOf(array, position));
  const positions = Array.from({ length: longest }, (_, position) => at(position));
  const minItems = Math.min(...arrays.map((array) => Number(array["minItems"] ?? 0)));
  const rest = anyOf(at(longest));
  if (longest > 0 && minItems === longest && rest === undefined)
    return { prefixItems: positions.map((items) => anyOf(items) ?? false), items: false, minItems };
  return { items: anyOf([...positions.flat(), rest]) ?? false, ...(minItems > 0 && { minItems }) };
}

/** The keywords that accept what any of these members of one type does. */
function keywordsOf(type: string, members: readonly Member[]): SchemaObject {
  const each = distinct(
    members.map(({ sort, body }) => ({
      ...pick(body, (keyword) => keyword !== "type" && !isAnnotation(keyword)),
      ...(sort !== type && { multipleOf: 1 }),
    })),
  );
  if (each.length === 1) return each[0]!;
  if (type === "array") return mergeArrays(each);
  return each.some((keywords) => Object.keys(keywords).length === 0) ? {} : { anyOf: each };
}

/**
 * One schema for members that are no objects. A short string and `null` give
 * `{ type: ["string", "null"], maxLength: 9 }`, since a keyword lets the values of other types pass.
 */
export function mergeTypes(members: readonly Member[]): SchemaObject {
  const hasNumber = members.some(({ sort }) => sort === "number");
  const typeOf = ({ sort }: Member): string => (sort === "integer" && hasNumber ? "number" : sort);
  // Fastify's serializer would take an array for a string, if that came first.
  const rank = (type: string): number => (type === "array" ? 0 : type === "null" ? 2 : 1);
  const types = [...new Set(members.map(typeOf))].sort((a, b) => rank(a) - rank(b));
  const ofType = (type: string): Member[] => members.filter((member) => typeOf(member) === type);
  const start: SchemaObject = { type: types.length === 1 ? types[0]! : types };
  return types.reduce((merged, type) => withKeywords(merged, keywordsOf(type, ofType(type))), start);
}
