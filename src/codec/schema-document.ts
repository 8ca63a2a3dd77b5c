// What a `JsonSchema` instance is, and how the instances of a model are put together as one document.
import type { Covariant } from "../kind/markers.js";
import type { Json } from "./json-type.js";
import { requireOperations } from "../support/operations.js";

/** A JSON Schema object, such as `{ type: "string", maxLength: 80 }`. */
export interface SchemaObject {
  readonly [keyword: string]: Json;
}

/** The `$defs` of the document that is being written. */
export interface SchemaDefinitions {
  /**
   * A `$ref` to a named type, whose schema is built once. `owner` is any object that stands for the type: two
   * owners with one name get two definitions.
   */
  readonly ref: (name: string, owner: object, build: () => SchemaObject) => SchemaObject;
  /** The definition that a `$ref` leads to, or the schema itself if it is no `$ref`. */
  readonly resolve: (schema: SchemaObject) => SchemaObject;
}

/** Describes the JSON form of `A`, in JSON Schema. `toJsonSchema` makes a document of it. */
export interface JsonSchema<out A> {
  /** The type's schema, which may refer to `definitions`. For a whole document, use `toJsonSchema`. */
  readonly schema: (definitions: SchemaDefinitions) => SchemaObject;
  /** Whether a decoder takes a missing field for a value of this type, as it does for an `Option`. */
  readonly mayBeMissing?: (() => boolean) | undefined;
  /** For an `optional`: the schema of a struct's field, where absence needs no `null`. */
  readonly "~fieldSchema"?: JsonSchema<unknown> | undefined;
  readonly "~of"?: Covariant<A>;
}

/** One entry of `$defs`. */
interface NamedSchema {
  readonly key: string;
  readonly ref: string;
  readonly build: () => SchemaObject;
  uses: number;
}

/** The result of one walk over a type's instances. */
interface Pass {
  readonly root: SchemaObject;
  readonly definitions: readonly NamedSchema[];
  /** Each definition's schema, by its `$ref`. */
  readonly bodies: ReadonlyMap<unknown, SchemaObject>;
}

/** Builds the definitions in a loop, so that a model of any depth fits the stack. */
function walk(instance: JsonSchema<unknown>, earlier?: Pass): Pass {
  const byOwner = new Map<object, NamedSchema>();
  const keys = new Set<string>();
  const root = instance.schema({
    ref(name, owner, build) {
      if (!byOwner.has(owner)) {
        // `Page<User>` becomes `Page_User`, which OpenAPI and code generators take as a name.
        const stem = name.replace(/[^\p{L}\p{N}_.-]+/gu, "_").replace(/(?<=[^_])_$/, "");
        let key = stem;
        for (let count = 2; keys.has(key); count++) key = `${stem}_${count}`;
        keys.add(key);
        byOwner.set(owner, { key, ref: `#/$defs/${encodeURIComponent(key)}`, build, uses: 0 });
      }
      const definition = byOwner.get(owner)!;
      definition.uses++;
      return { $ref: definition.ref };
    },
    resolve(schema) {
      // Follows `$ref`s. The loop visits what it adds to the set, and ends when a schema comes a second time.
      const chain = new Set([schema]);
      for (const each of chain) chain.add((schema = earlier?.bodies.get(each["$ref"]) ?? each));
      return schema;
    },
  });
  const bodies = new Map<unknown, SchemaObject>();
  for (const { ref, build } of byOwner.values()) bodies.set(ref, build());
  return { root, definitions: [...byOwner.values()], bodies };
}

/**
 * A JSON Schema document, of draft 2020-12, for what the type's `Encoder` writes and its `Decoder` reads. The named
 * types inside it are in `$defs`.
 *
 * @example
 * toJsonSchema(summon(JsonSchema(constrain(Str, { maxLength: 80 }))));
 * // => { '$schema': 'https://json-schema.org/draft/2020-12/schema', type: 'string', maxLength: 80 }
 */
export function toJsonSchema(instance: JsonSchema<unknown>): SchemaObject {
  requireOperations("instance", instance, "schema");
  // Two passes: `resolve` answers from the first, since a recursive type asks about itself before it is built.
  const { root, definitions, bodies } = walk(instance, walk(instance));
  // Many tools want to see `type` at the top, so the top type is spelled out there.
  const top = Object.keys(root).length === 1 ? definitions.find(({ ref }) => ref === root["$ref"]) : undefined;
  const used = definitions.filter((definition) => definition !== top || definition.uses > 1);
  const document = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    ...(top ? bodies.get(top.ref) : root),
    ...(used.length > 0 && { $defs: Object.fromEntries(used.map(({ key, ref }) => [key, bodies.get(ref)])) }),
  };
  // A copy, so that a caller who edits the document changes no instance.
  // Cast boundary, by `JSON.parse`: the copy of an object is an object.
  return JSON.parse(JSON.stringify(document));
}
