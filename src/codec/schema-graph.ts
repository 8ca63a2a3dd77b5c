// The first step towards a document: asking instances for their schemas, and gathering the named types in them.
import type { Json } from "./json-type.js";
import type { JsonSchema, SchemaDefinitions, SchemaObject } from "./schema-instance.js";
import { refOf } from "./schema-keywords.js";

/** A named type's schema. */
export interface Definition {
  /** The type's name as its token prints, such as `Page<User>`. */
  readonly name: string;
  /** What it describes: the type's JSON, its decoded values, or a union or a limit that was made from the type. */
  readonly of: "json" | "decoded" | "variant";
  readonly body: SchemaObject;
}

/** Definitions by their `$ref`. That is a placeholder until `schema-names.ts` has seen them all. */
export type Definitions = ReadonlyMap<string, Definition>;

/** The schemas that were asked for, and the definitions that they refer to. */
export interface Graph {
  readonly roots: readonly SchemaObject[];
  readonly definitions: Definitions;
}

/** An instance, and which form of its type to describe. */
export type Request = readonly [instance: JsonSchema<unknown>, of: "json" | "decoded"];

/** A `$ref` that no user's schema has, since `~~` is not legal in a JSON pointer. */
export const placeholder = (...parts: readonly Json[]): string => `#/~~${JSON.stringify(parts)}`;

/** Builds the definitions in a loop, so that a model of any depth fits the stack. */
function walk(requests: readonly Request[], earlier?: Graph): Graph {
  const waiting = new Map<string, Omit<Definition, "body"> & { readonly build: () => SchemaObject }>();
  const view = (of: Request[1], json?: SchemaDefinitions): SchemaDefinitions => {
    const byOwner = new Map<object, string>();
    const counts = new Map<string, number>();
    return {
      ref(name, owner, build) {
        if (!byOwner.has(owner)) {
          const count = (counts.get(name) ?? 0) + 1;
          counts.set(name, count);
          byOwner.set(owner, placeholder(of, name, count));
          waiting.set(byOwner.get(owner)!, { name, of, build });
        }
        return { $ref: byOwner.get(owner)! };
      },
      resolve(schema) {
        // Follows `$ref`s. The loop visits what it adds to the set, and ends when a schema comes a second time.
        const chain = new Set([schema]);
        for (const each of chain) chain.add((schema = earlier?.definitions.get(refOf(each))?.body ?? each));
        return schema;
      },
      "~json": json,
    };
  };
  const json = view("json");
  const views = { json, decoded: view("decoded", json) };
  const roots = requests.map(([instance, of]) => instance.schema(views[of]));
  const definitions = new Map<string, Definition>();
  for (const [ref, { name, of, build }] of waiting) definitions.set(ref, { name, of, body: build() });
  return { roots, definitions };
}

/** Walks twice: `resolve` answers from the first walk, since a recursive type asks about itself before it is built. */
export const gather = (requests: readonly Request[]): Graph => walk(requests, walk(requests));

/** A copy of a schema, with each reference to one of the definitions replaced. */
export function replaceRefs(
  schema: SchemaObject,
  definitions: Definitions,
  replace: (ref: string) => string,
): SchemaObject {
  // Cast boundary, by `JSON.parse`: the copy of an object is an object.
  return JSON.parse(
    JSON.stringify(schema, (_, value: unknown) =>
      typeof value === "string" && definitions.has(value) ? replace(value) : value,
    ),
  );
}

/** The references in a schema, in order. */
export function refsIn(schema: SchemaObject, definitions: Definitions): string[] {
  const refs: string[] = [];
  replaceRefs(schema, definitions, (ref) => (refs.push(ref), ref));
  return refs;
}

/** The references that these schemas lead to, directly or through other definitions. */
export function reachedFrom(schemas: readonly SchemaObject[], definitions: Definitions): Set<string> {
  // The loop also visits the references that it adds.
  const reached = new Set(schemas.flatMap((schema) => refsIn(schema, definitions)));
  for (const ref of reached) for (const next of refsIn(definitions.get(ref)!.body, definitions)) reached.add(next);
  return reached;
}
