// What descriptions need to know of a built-in type. Each type states its own, beside its instances.

/**
 * What a value can be written as in JSON. `oneOf` tells its members apart by this.
 *
 * @example
 * const ofDates: JsonType = "string";
 */
export type JsonType = "null" | "boolean" | "number" | "string" | "array" | "object";

/** What `writes` may ask of a constructor's argument. */
export interface ArgumentFacts {
  readonly writes: () => readonly string[];
  /** Whether it is `Str` itself. */
  readonly isText: boolean;
}

export interface TypeFacts {
  /** What its values are in memory: their `typeof`, or "array", "Date", "Set" or "Map". */
  readonly holds: string;
  /** The JSON types that its values are written as. It is a function where they depend on the first argument. */
  readonly writes: readonly JsonType[] | ((first: ArgumentFacts) => readonly string[]);
  /** Set where a value is an array or a record of the argument's values, in memory as in JSON: how many it has at least. */
  readonly least?: number;
  /**
   * For each argument of a constructor, the values of that type in a value. For a `Map` it is `[keys, values]`.
   * Cast boundary, by `any`: it is given only values of the token's type.
   */
  readonly contents?: (value: any) => readonly Iterable<unknown>[];
}
