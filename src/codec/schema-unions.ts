// Rewrites our unions so that no member damages the values of another. `schema-clash.ts` says how one could.
import type { Json } from "./json-type.js";
import { clashesAmong, literalsOf, typesOf, type Setting } from "./schema-clash.js";
import type { SchemaObject } from "./schema-instance.js";
import { branchesOf, distinct, isAnnotation, isSchema, listOf, pick, propertiesOf, refOf } from "./schema-keywords.js";
import type { UnionFacts } from "./schema-keywords.js";
import {
  casesOf,
  constantsOf,
  holdsItself,
  isContainer,
  membersOf,
  spelledOut,
  type Member,
} from "./schema-members.js";
import { mergeObjects, mergeTypes } from "./schema-merge.js";

/** A schema's new form. */
export interface Rewritten {
  readonly schema: SchemaObject;
  /** The `$ref` of a definition whose fields or items were copied into it. */
  readonly copies?: string | undefined;
}

const writtenOf = (members: readonly Pick<Member, "written">[]): SchemaObject[] =>
  members.map(({ written }) => written);

/** Whether ajv would convert this constant to one of these types: `"5"` to a number, and `null` to any. */
function isConverted(value: Json, types: readonly string[]): boolean {
  if (types.includes(value === null ? "null" : typeof value)) return false;
  if (typeof value !== "string" || types.includes("array")) return true;
  if (value === "") return types.includes("null");
  if (value === "true" || value === "false") return types.includes("boolean");
  return !Number.isNaN(Number(value)) && (types.includes("number") || types.includes("integer"));
}

/**
 * Branches with the arrays in one of their own. Fastify's serializer never finishes compiling an array that holds
 * itself, if it is one of several types. The other types' branch names "array", so that ajv does not turn `["a"]` into
 * `"a"`, and then refuses every array by its length.
 */
function arraysApart(values: readonly Json[], typed: readonly Member[]): SchemaObject[] {
  const arrays = typed.filter(({ sort }) => sort === "array");
  const others = typed.filter(({ sort }) => sort !== "array" && sort !== "null");
  const constants = distinct([...values, ...typed.filter(({ sort }) => sort === "null").map(() => null)]);
  const noArray: Member = { ...arrays[0]!, body: { minItems: 1, maxItems: 0 } };
  return [
    ...(constants.length > 0 ? [{ enum: constants }] : []),
    ...(others.length > 0 ? [mergeTypes([...others, noArray])] : []),
    arrays.length === 1 ? arrays[0]!.written : mergeTypes(arrays),
  ];
}

/** The branches for the members that are no objects, or `undefined` if they are safe as they are. */
function valueBranches(members: readonly Member[], setting: Setting): SchemaObject[] | undefined {
  const types = [...new Set(members.flatMap(typesOf))];
  const values = distinct(members.flatMap(({ body }) => constantsOf(body)));
  const typed = members.filter(({ sort }) => sort !== "constants");
  if (members.length <= 1) return undefined;
  if (types.length === 1 && (types[0] !== "array" || clashesAmong(writtenOf(members), setting).length === 0))
    return undefined;
  if (typed.every(({ sort }) => sort === "null")) {
    // A nullable enumeration keeps its `$ref`. ajv makes `null` falsy to try it, and the last branch turns that back.
    if (members.length === 2 && members[1]!.written["type"] === "null" && values.every(Boolean)) return undefined;
    return [{ type: types, enum: distinct([...values, ...typed.map(() => null)]) }];
  }
  const merged = typed.length === 1 ? typed[0]!.written : mergeTypes(typed);
  if (setting.isDraft07 && typed.some((member) => holdsItself(member, setting.definitions)))
    return arraysApart(values, typed);
  if (values.length === 0) return [merged];
  // With no `type`, the constants convert nothing. Where ajv goes on after they fit, `not` keeps them from the types.
  const exposed = setting.isDraft07 ? [] : values.filter((value) => isConverted(value, typed.flatMap(typesOf)));
  return [{ enum: values }, exposed.length > 0 ? { not: { enum: exposed }, allOf: [merged] } : merged];
}

/** An object with its literal fields first and with no `type` on them, so that a wrong one ends a trial at once. */
function literalsFirst(object: SchemaObject, { definitions }: Setting): SchemaObject {
  const fields = [...propertiesOf(object)];
  const literals = fields.flatMap(([name, field]): [string, Json][] => {
    const values = isSchema(field) && literalsOf(field, definitions);
    return values ? [[name, { ...pick(field, isAnnotation), enum: distinct(values) }]] : [];
  });
  if (literals.length === 0) return object;
  // A repeated name keeps its first position and its last value.
  return { ...object, properties: Object.fromEntries([...literals, ...fields, ...literals]) };
}

/** The branches for the members that are objects, or `undefined` if they are safe as they are. */
function objectBranches(members: readonly Member[], setting: Setting): SchemaObject[] | undefined {
  if (clashesAmong(writtenOf(members), setting).length === 0) return undefined;
  // First the changes that keep the meaning: the largest member goes first, and then each member's literals.
  const size = ({ body }: Member): number => propertiesOf(body).size;
  const sorted = writtenOf([...members].sort((a, b) => size(b) - size(a)));
  const culprits = new Set(clashesAmong(sorted, setting).map(([culprit]) => culprit));
  let branches = sorted.map((plain, at) => {
    const body = spelledOut(plain, setting.definitions);
    const guarded = culprits.has(at) ? literalsFirst(body, setting) : body;
    return { plain, written: guarded === body ? plain : guarded };
  });
  // Those that still clash become one object, which may in turn clash with others.
  for (;;) {
    const clashing = new Set(clashesAmong(writtenOf(branches), setting).flat());
    if (clashing.size === 0) return writtenOf(branches);
    const objects = branches
      .filter((_, at) => clashing.has(at))
      .flatMap(({ plain }) => membersOf(plain, setting.definitions))
      .flatMap((member) => casesOf(member, setting.definitions));
    const merged = mergeObjects(objects);
    branches = [...branches.filter((_, at) => !clashing.has(at)), { plain: merged, written: merged }];
  }
}

/** Rewrites a union that has no tag: `nullable(Str)` becomes `{ type: ["string", "null"] }`. */
export function rewriteUntagged(union: SchemaObject, setting: Setting): Rewritten {
  const byBranch = branchesOf(union).map((branch) => membersOf(branch, setting.definitions));
  const members = [...new Map(byBranch.flat().map((member) => [JSON.stringify(member.written), member])).values()];
  const beside = pick(union, (keyword) => keyword !== "anyOf");
  if (members.some(({ sort }) => sort === "anything")) return { schema: beside };
  const opaque = members.filter(({ sort }) => sort === "opaque");
  const objects = members.filter(({ sort }) => sort === "object");
  const values = members.filter(({ sort }) => sort !== "object" && sort !== "opaque");
  // A user's schema may accept `""` or `0`, which `{ type: "null" }` would convert.
  const isNullBesideOpaque = opaque.length > 0 && values.length === 1 && values[0]!.sort === "null";
  const newValues = isNullBesideOpaque ? [{ const: null }] : valueBranches(values, setting);
  const newObjects = objectBranches(objects, setting);
  // Members that all come from one branch are that branch's own business.
  const isSpread = (group: readonly Member[]): boolean =>
    byBranch.filter((some) => some.some(({ sort }) => group.some((member) => member.sort === sort))).length > 1;
  const repeats = members.length < byBranch.flat().length;
  if (!repeats && !isNullBesideOpaque && !(newValues && isSpread(values)) && !(newObjects && isSpread(objects)))
    return { schema: union };
  const branches = [...(newValues ?? writtenOf(values)), ...(newObjects ?? writtenOf(objects)), ...writtenOf(opaque)];
  const isKept = ({ written }: Member): boolean => branches.includes(written);
  const descriptions = members.flatMap((member) => (isKept(member) ? [] : listOf(member.body["description"])));
  const description = distinct(descriptions).filter((text) => typeof text === "string");
  const isCopied = (member: Member): boolean =>
    (isContainer(member) || member.sort === "opaque") && !(isKept(member) && refOf(member.written));
  return {
    schema: {
      ...(branches.length === 1 ? branches[0] : { anyOf: branches }),
      ...(description.length > 0 && { description: description.join("\n\n") }),
      ...beside,
    },
    copies: members.find((member) => member.through && isCopied(member))?.through,
  };
}

/** Rewrites a union with a tag. A case keeps its `$ref`, unless the union must require its tag or check it sooner. */
export function rewriteTagged(union: SchemaObject, { tag = "", defaultCase }: UnionFacts, setting: Setting): Rewritten {
  const written = branchesOf(union);
  const bodies = written.map((branch) => spelledOut(branch, setting.definitions));
  const withTag = (body: SchemaObject): SchemaObject =>
    listOf(body["required"]).includes(tag) || !propertiesOf(body).has(tag)
      ? body
      : { ...body, required: [tag, ...listOf(body["required"])] };
  const tagOf = (body: SchemaObject): SchemaObject => {
    const field = propertiesOf(body).get(tag);
    return isSchema(field) ? spelledOut(field, setting.definitions) : {};
  };
  // The usual union starts each case with a tag of one type, and that saves comparing each pair of cases.
  const isPlain =
    bodies.every((body) => [...propertiesOf(body).keys()][0] === tag) &&
    new Set(bodies.map((body) => tagOf(body)["type"])).size === 1;
  const culprits = new Set(isPlain ? [] : clashesAmong(bodies.map(withTag), setting).map(([culprit]) => culprit));
  const cases = bodies.map((body, at) => {
    let changed = at === defaultCase ? body : withTag(body);
    if (culprits.has(at) && propertiesOf(body).has(tag)) {
      const first: [string, Json] = [tag, pick(tagOf(body), (keyword) => keyword !== "type")];
      changed = { ...changed, properties: Object.fromEntries([first, ...propertiesOf(body), first]) };
    }
    return changed === body ? written[at]! : changed;
  });
  // The AI SDK closes each schema whose `type` is "object", and one with no `properties` then accepts nothing.
  const schema = setting.isDraft07
    ? { ...pick(union, (keyword) => keyword !== "type" && keyword !== "oneOf"), anyOf: cases }
    : { ...union, oneOf: cases };
  return { schema, copies: written.map(refOf).find((ref, at) => ref && cases[at] !== written[at]) };
}
