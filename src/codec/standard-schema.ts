// Standard Schema, version 1: the interface that validation libraries and their users share.
import { wrongArgument } from "../support/arguments.js";
import { decoderFrom, failed, Failed, type Decoder } from "./read.js";
import { documentOf } from "./schema-document.js";
import type { JsonSchema } from "./schema-instance.js";
import { requireOperations } from "../support/operations.js";

// These are aliases and not interfaces, so that a user's declaration file can spell them out without an export.
type StandardIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

type StandardOptions = { readonly libraryOptions?: Record<string, unknown> | undefined };

type ConverterOptions = { readonly target: string; readonly libraryOptions?: Record<string, unknown> | undefined };

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** Version 1 of Standard Schema, which validators and frameworks share. */
export interface StandardSchema<Input = unknown, Output = Input> {
  /** The properties that the standard defines. */
  readonly "~standard": {
    /** The version of the standard. */
    readonly version: 1;
    /** The name of the library that made the schema. */
    readonly vendor: string;
    /** Gives the output for an input, or its issues. */
    readonly validate: (
      value: unknown,
      options?: StandardOptions,
    ) => StandardResult<Output> | Promise<StandardResult<Output>>;
    /** The input and output types, for the checker alone. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/**
 * A Standard Schema with no declared input type. It lets ours fit a form library, whatever the form's values are.
 *
 * @inferred
 */
export interface AnyInputSchema<Output> {
  /** The properties that the standard defines, but for `types`. */
  readonly "~standard": Omit<StandardSchema<unknown, Output>["~standard"], "types">;
}

/** Version 1 of Standard JSON Schema, by which a tool asks a validator for its JSON Schema. */
export interface StandardJsonSchema {
  /** The properties that the standard defines. */
  readonly "~standard": {
    /** Writes the schema of the input or of the output. Our targets are `"draft-2020-12"` and `"draft-07"`. */
    readonly jsonSchema: {
      readonly [_ in "input" | "output"]: (options: ConverterOptions) => Record<string, unknown>;
    };
  };
}

// A form library wants a schema whose input type fits the form's values, and `unknown` fits none. An intersection fits
// where either half does, so `AnyInputSchema` is added while no input type is stated. One that is stated must fit.
/**
 * Wraps a decoder as a Standard Schema, which Hono, tRPC, TanStack Form and react-hook-form accept. `Input` is the type
 * that their clients are told to send. With the type's `JsonSchema`, the result is a Standard JSON Schema too,
 * which the AI SDK accepts.
 *
 * @example
 * toStandardSchema(summon(Decoder(Int)))["~standard"].validate(1); // => { value: 1 }
 */
export function toStandardSchema<A, Input = unknown>(
  decoder: Decoder<A>,
  schema: JsonSchema<NoInfer<A>>,
): StandardSchema<Input, A> & (unknown extends Input ? AnyInputSchema<A> : unknown) & StandardJsonSchema;
export function toStandardSchema<A, Input = unknown>(
  decoder: Decoder<A>,
): StandardSchema<Input, A> & (unknown extends Input ? AnyInputSchema<A> : unknown);
// Cast boundary, by overload: `Input` is only a phantom, and `jsonSchema` is there whenever `schema` is given.
export function toStandardSchema<A>(decoder: Decoder<A>, schema?: JsonSchema<A>): StandardSchema<unknown, A> {
  requireOperations("decoder", decoder, "decode");
  const validate = (input: unknown): StandardResult<A> => {
    const result = decoder.decode(input);
    return result.tag === "left" ? { issues: result.error.issues } : { value: result.value };
  };
  // In `decoders.map(toStandardSchema)`, `schema` is an index, which is ignored.
  const offered = typeof schema === "object" || typeof schema === "function" ? converterOf(schema) : {};
  return Object.freeze({ "~standard": Object.freeze({ version: 1, vendor: "kindred-ts", validate, ...offered }) });
}

/** `input` describes the JSON that `validate` reads, and `output` the value that it gives. */
function converterOf(schema: JsonSchema<unknown>): StandardJsonSchema["~standard"] {
  requireOperations("schema", schema, "schema");
  const input = (options: ConverterOptions) => documentOf(schema, options?.target, "json");
  const output = (options: ConverterOptions) => documentOf(schema, options?.target, "decoded");
  return { jsonSchema: Object.freeze({ input, output }) };
}

/** Another library's path, cut at the first segment that is no property key, such as valibot's `null` for a `Set`. */
function keysOf(path: StandardIssue["path"] = []): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const segment of path) {
    const key: unknown = typeof segment === "object" ? segment?.key : segment;
    if (typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol") break;
    keys.push(key);
  }
  return keys;
}

/** A decoder from a schema of zod, valibot or any other library that follows the standard. It must be synchronous. */
export function fromStandardSchema<A>(schema: StandardSchema<unknown, A>): Decoder<A> {
  const standard = schema?.["~standard"];
  if (standard?.version !== 1) throw wrongArgument("schema", "a Standard Schema of version 1", schema);
  const { vendor } = standard;
  return decoderFrom((input) => {
    const result = standard.validate(input);
    if ("then" in result) {
      // Nobody waits for it, so its rejection must not end the process.
      result.then(undefined, () => {});
      // zod also answers with a promise where a transform throws.
      return failed("schema", `The ${vendor} schema threw, or is asynchronous, and a decoder cannot wait`);
    }
    // A failure may carry a `value` too, so only `issues` tells.
    if (!result.issues) return result.value;
    const issues = result.issues.length > 0 ? result.issues : [{ message: `Rejected by the ${vendor} schema` }];
    // Not `map`, which would make an instance of the other library's subclass of `Array`.
    return new Failed(
      Array.from(issues, ({ message, path }: StandardIssue) => ({
        path: keysOf(path),
        message,
        code: "schema",
        vendor,
      })),
    );
  });
}
