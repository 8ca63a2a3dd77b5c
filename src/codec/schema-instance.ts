// What a `JsonSchema` instance is.
import type { Covariant } from "../kind/markers.js";
import type { Json } from "./json-type.js";

/** A JSON Schema object, such as `{ type: "string", maxLength: 80 }`. */
export interface SchemaObject {
  readonly [keyword: string]: Json;
}

/** The `$defs` of the document that is being written. */
export interface SchemaDefinitions {
  /**
   * A `$ref` to a named type, whose schema is built once. `owner` is any object that stands for the type: two
   * owners with one name and different schemas get two definitions. The `$ref` gets its final text once the whole
   * document is known.
   */
  readonly ref: (name: string, owner: object, build: () => SchemaObject) => SchemaObject;
  /** The definition that a `$ref` leads to, or the schema itself if it is no `$ref`. */
  readonly resolve: (schema: SchemaObject) => SchemaObject;
  /** Set while decoded values are described: the definitions for a part that keeps its JSON form. */
  readonly "~json"?: SchemaDefinitions | undefined;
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
