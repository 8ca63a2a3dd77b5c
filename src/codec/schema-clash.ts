// A validator tries a union's members in turn, and some change the value as they go. With `coerceTypes`, as in Fastify,
// ajv turns `null` into `""` while it tries `{ type: "string" }`. Fastify's serializer takes the first member that fits,
// and drops the fields which that one does not list. This file finds the members that would damage another's values.
import type { Json } from "./json-type.js";
import type { SchemaObject } from "./schema-instance.js";
import type { Definitions } from "./schema-graph.js";
import { isSchema, listOf, propertiesOf } from "./schema-keywords.js";
import { casesOf, constantsOf, fieldSchemaOf, isContainer, itemSchemaOf, membersOf } from "./schema-members.js";
import { otherFieldsOf, type Member } from "./schema-members.js";

/** The document that a union is in. */
export interface Setting {
  readonly definitions: Definitions;
  /** For draft-07, ajv stops at the first member that fits, as the serializer does. For 2020-12 it tries them all. */
  readonly isDraft07: boolean;
}

/**
 * A schema that is tried, and the schema of the value that it is tried on. A trial is loose inside a union whose members
 * may yet be merged, since their required fields and literals would then stop nothing.
 */
type Trial = readonly [tried: SchemaObject, actual: SchemaObject, isLoose: boolean];

/** The JSON types of a member's values. */
export const typesOf = ({ sort, body }: Member): string[] =>
  sort === "constants" ? constantsOf(body).map((value) => (value === null ? "null" : typeof value)) : [sort];

/** The values that a field may have, if it is a literal or an enumeration. */
export function literalsOf(field: SchemaObject, definitions: Definitions): Json[] | undefined {
  const members = membersOf(field, definitions);
  if (!members.every(({ sort }) => sort === "constants" || sort === "null")) return undefined;
  return members.flatMap(({ sort, body }) => (sort === "null" ? [null] : constantsOf(body)));
}

/** The trials that ajv makes inside an object before it gives up, or `"loses fields"` if the serializer would. */
function fieldTrials([tried, actual, isLoose]: Trial, setting: Setting): Trial[] | "loses fields" {
  const { additionalProperties } = tried;
  const listed = propertiesOf(tried);
  // The names by which `tried` can tell that a value is another's. ajv checks names before it looks at any value.
  const namesOf = ({ required }: SchemaObject) =>
    isLoose ? [] : listOf(required).filter((name): name is string => typeof name === "string");
  const always = namesOf(actual);
  if (namesOf(tried).some((name) => !fieldSchemaOf(actual, name))) return [];
  if (additionalProperties === false && always.some((name) => !listed.has(name))) return [];
  const unlisted = [...propertiesOf(actual).keys()]
    .filter((name) => !listed.has(name))
    .map((name) => fieldSchemaOf(actual, name))
    .concat(otherFieldsOf(actual))
    .filter(isSchema);
  const trials = isSchema(additionalProperties)
    ? unlisted.map((field): Trial => [additionalProperties, field, isLoose])
    : [];
  for (const [name, field] of listed) {
    const other = fieldSchemaOf(actual, name);
    if (field === false && always.includes(name)) return trials;
    if (!isSchema(field) || other === undefined) continue;
    trials.push([field, other, isLoose]);
    const [wanted, found] = [field, other].map((each) => literalsOf(each, setting.definitions));
    if (always.includes(name) && wanted && found?.every((value) => !wanted.includes(value))) return trials;
  }
  const ignoresOthers = additionalProperties === undefined || (isLoose && additionalProperties === false);
  return setting.isDraft07 && ignoresOthers && unlisted.length > 0 ? "loses fields" : trials;
}

/** The trials that ajv makes inside an array: one for each position of a tuple, and one for all later items. */
function itemTrials([tried, actual, isLoose]: Trial): Trial[] {
  const { minItems } = tried;
  if (!isLoose && typeof minItems === "number" && minItems > 0 && !itemSchemaOf(actual, minItems - 1)) return [];
  const positions = Math.max(listOf(tried["prefixItems"]).length, listOf(actual["prefixItems"]).length) + 1;
  return Array.from({ length: positions }).flatMap((_, at): Trial[] => {
    const [item, other] = [itemSchemaOf(tried, at), itemSchemaOf(actual, at)];
    return item && other ? [[item, other, isLoose]] : [];
  });
}

/** Whether ajv would convert a value of `actual` to a type that one of `members` names. It converts no object. */
function converts(members: readonly Member[], actual: Member): boolean {
  if (actual.sort === "object" || actual.sort === "opaque") return false;
  const typed = members.filter(({ sort, body }) => "type" in body && sort !== "object" && sort !== "opaque");
  if (actual.sort === "anything") return typed.length > 0 || members.some(isContainer);
  // Beside another type, a list of constants is written with no `type`, so it protects no value but its own.
  const open = typed.filter(({ sort }) => sort !== "constants");
  const types = (open.length > 0 ? open : typed).flatMap(typesOf);
  const isKept = (type: string): boolean => types.includes(type) || (type === "integer" && types.includes("number"));
  return types.length > 0 && !typesOf(actual).every(isKept);
}

/** Whether trying `tried` could change a value that was written for `actual`. `{ id: string }` damages `{ id: 1 }`. */
export function damages(tried: SchemaObject, actual: SchemaObject, setting: Setting): boolean {
  const { definitions } = setting;
  const seen = new Set<string>();
  // The loop also visits the trials that it adds.
  const trials: Trial[] = [[tried, actual, false]];
  for (const [outer, value, wasLoose] of trials) {
    const key = JSON.stringify([outer, value, wasLoose]);
    if (seen.has(key) || JSON.stringify(outer) === JSON.stringify(value)) continue;
    seen.add(key);
    const members = membersOf(outer, definitions);
    for (const other of membersOf(value, definitions)) {
      if (converts(members, other)) return true;
      const alike = members.filter(({ sort }) => sort === other.sort);
      const isLoose = wasLoose || alike.length > 1;
      for (const member of alike) {
        if (member.sort === "array") trials.push(...itemTrials([member.body, other.body, isLoose]));
        if (member.sort !== "object") continue;
        for (const object of casesOf(member, definitions)) {
          for (const otherObject of casesOf(other, definitions)) {
            const inner = fieldTrials([object, otherObject, isLoose], setting);
            if (inner === "loses fields") return true;
            trials.push(...inner);
          }
        }
      }
    }
  }
  return false;
}

/** The positions of each branch that damages another, and of that other. */
export function clashesAmong(branches: readonly SchemaObject[], setting: Setting): [culprit: number, victim: number][] {
  return branches.flatMap((tried, culprit) =>
    branches.flatMap((actual, victim): [number, number][] => {
      const isTried = setting.isDraft07 ? culprit < victim : culprit !== victim;
      return isTried && damages(tried, actual, setting) ? [[culprit, victim]] : [];
    }),
  );
}
