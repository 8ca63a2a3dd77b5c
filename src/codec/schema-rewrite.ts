// The second step towards a document: rewriting each union, at every depth, for the validators that will read it.
import type { Setting } from "./schema-clash.js";
import type { SchemaObject } from "./schema-instance.js";
import { placeholder, type Graph } from "./schema-graph.js";
import { isAnnotation, mapInner, pick, refOf, unionFactsOf } from "./schema-keywords.js";
import { spelledOut } from "./schema-members.js";
import { rewriteTagged, rewriteUntagged, type Rewritten } from "./schema-unions.js";

function rewriteOne(schema: SchemaObject, setting: Setting): Rewritten {
  const facts = unionFactsOf(schema);
  if (facts) return facts.tag === undefined ? rewriteUntagged(schema, setting) : rewriteTagged(schema, facts, setting);
  // Draft-07 ignores limits beside a `$ref`, so a named type with limits is written out with them.
  const { type } = schema;
  if (!setting.isDraft07 || type === undefined || !setting.definitions.has(refOf(schema))) return { schema };
  const copies = type === "array" || type === "object" ? refOf(schema) : undefined;
  return { schema: spelledOut(schema, setting.definitions), copies };
}

export function rewrite({ roots, definitions }: Graph, isDraft07: boolean): Graph {
  const setting: Setting = { definitions, isDraft07 };
  const result = new Map(definitions);
  const whole = (schema: SchemaObject): SchemaObject => mapInner(rewriteOne(schema, setting).schema, inner);
  function inner(schema: SchemaObject): SchemaObject {
    const { schema: rewritten, copies } = rewriteOne(schema, setting);
    const source = definitions.get(copies ?? "");
    if (source === undefined) return mapInner(rewritten, inner);
    // A copy of a definition's parts gets a definition of its own. In place, that of a recursive type would never end.
    const body = { ...schema };
    for (const keyword of Object.keys(body).filter(isAnnotation)) delete body[keyword];
    const $ref = placeholder("variant", body);
    if (!result.has($ref)) result.set($ref, { name: source.name, of: "variant", body });
    return { $ref, ...pick(schema, isAnnotation) };
  }
  const newRoots = roots.map(whole);
  // The loop also visits the definitions that it adds.
  for (const [ref, definition] of result) result.set(ref, { ...definition, body: whole(definition.body) });
  return { roots: newRoots, definitions: result };
}
