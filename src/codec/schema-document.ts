// Puts the instances of a model together as a document: it gathers the named types, rewrites the unions, and names the
// definitions.
import { requireRecord } from "../support/arguments.js";
import { requireOperations } from "../support/operations.js";
import { toDraft07, withHarmlessBranches } from "./schema-draft-07.js";
import { gather, reachedFrom, replaceRefs, type Definitions, type Request } from "./schema-graph.js";
import type { JsonSchema, SchemaObject } from "./schema-instance.js";
import { refOf } from "./schema-keywords.js";
import { isLegalName, nameDefinitions } from "./schema-names.js";
import { rewrite } from "./schema-rewrite.js";

/** The reference that a schema consists of, if it is just a named type. */
const bareRef = (schema: SchemaObject, definitions: Definitions): string | undefined =>
  Object.keys(schema).length === 1 && definitions.has(refOf(schema)) ? refOf(schema) : undefined;

/** The document for a type's JSON, or for its decoded values. It is a copy, so a caller who edits it changes no instance. */
export function documentOf(instance: JsonSchema<unknown>, target: unknown, of: Request[1]): SchemaObject {
  if (target !== "draft-2020-12" && target !== "draft-07")
    throw new TypeError("A JSON Schema's target must be 'draft-2020-12' or 'draft-07'");
  const isDraft07 = target === "draft-07";
  // The JSON form is gathered in either case, since a decoded form's name depends on whether it differs from that.
  const requests = Array.from(new Set<Request[1]>([of, "json"]), (each): Request => [instance, each]);
  const graph = rewrite(gather(requests), isDraft07);
  const { roots, definitions } = isDraft07 ? withHarmlessBranches(graph) : graph;
  const names = nameDefinitions(definitions);
  const finished = (schema: SchemaObject) => replaceRefs(schema, definitions, (ref) => `#/$defs/${names.get(ref)}`);
  // Many tools want to see `type` at the top, so the top type is spelled out there.
  const top = definitions.get(bareRef(roots[0]!, definitions) ?? "")?.body ?? roots[0]!;
  const reached = reachedFrom([top], definitions);
  const used = [...definitions].flatMap(([ref, { body }]) =>
    reached.has(ref) ? [[names.get(ref), finished(body)]] : [],
  );
  const document = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    ...finished(top),
    ...(used.length > 0 && { $defs: Object.fromEntries(used) }),
  };
  return isDraft07 ? { ...toDraft07(document), $schema: "http://json-schema.org/draft-07/schema#" } : document;
}

/**
 * A JSON Schema document for what the type's `Encoder` writes and its `Decoder` reads. It is of draft 2020-12, unless
 * `target` is `"draft-07"`, which Fastify needs. The named types inside it are in `$defs`, or in `definitions`.
 *
 * @example
 * toJsonSchema(summon(JsonSchema(constrain(Str, { maxLength: 80 }))));
 * // => { '$schema': 'https://json-schema.org/draft/2020-12/schema', type: 'string', maxLength: 80 }
 * toJsonSchema(summon(JsonSchema(nullable(Str))), { target: "draft-07" });
 * // => { '$schema': 'http://json-schema.org/draft-07/schema#', type: [ 'string', 'null' ] }
 */
export function toJsonSchema(
  instance: JsonSchema<unknown>,
  options?: {
    /** The draft to write. The default is `"draft-2020-12"`. */
    readonly target?: "draft-2020-12" | "draft-07" | undefined;
  },
): SchemaObject;
/** The document of draft 2020-12. With one parameter, the function can be passed to an array's `map`. */
export function toJsonSchema(instance: JsonSchema<unknown>): SchemaObject;
export function toJsonSchema(instance: JsonSchema<unknown>, options: { readonly target?: unknown } = {}): SchemaObject {
  requireOperations("instance", instance, "schema");
  // In `instances.map(toJsonSchema)`, `options` is an index, which has no target.
  if (typeof options !== "number") requireRecord("options", options);
  return documentOf(instance, options.target ?? "draft-2020-12", "json");
}

/**
 * The `components.schemas` of an OpenAPI 3.1 document: each of these types under its key, and the named types inside
 * them. References have the form `#/components/schemas/Name`.
 *
 * @example
 * const User = struct("User", { name: Str });
 * const schemas = toOpenApiSchemas({ Users: summon(JsonSchema(Arr(User))) });
 * Object.keys(schemas); // => [ 'Users', 'User' ]
 * schemas["Users"]; // => { type: 'array', items: { '$ref': '#/components/schemas/User' } }
 */
export function toOpenApiSchemas(
  instances: Readonly<Record<string, JsonSchema<unknown>>>,
): Record<string, SchemaObject> {
  requireRecord("instances", instances);
  const keys = Object.keys(instances);
  for (const key of keys) {
    requireOperations(`instances.${key}`, instances[key], "schema");
    if (!isLegalName(key))
      throw new TypeError(`A component's name has only ASCII letters, digits, '.', '-' and '_', unlike '${key}'`);
  }
  const { roots, definitions } = rewrite(gather(keys.map((key) => [instances[key]!, "json"])), false);
  const chosen = new Map(keys.map((key, at) => [key, bareRef(roots[at]!, definitions)]));
  const names = nameDefinitions(definitions, chosen);
  const finished = (schema: SchemaObject) =>
    replaceRefs(schema, definitions, (ref) => `#/components/schemas/${names.get(ref)}`);
  const reached = Array.from(
    reachedFrom(roots, definitions),
    (ref) => [names.get(ref), definitions.get(ref)!.body] as const,
  );
  // A named type takes its key as its name, so its definition replaces the `$ref` under that key.
  const schemas = [...keys.map((key, at) => [key, roots[at]!] as const), ...reached];
  return Object.fromEntries(schemas.map(([name, schema]) => [name, finished(schema)]));
}
