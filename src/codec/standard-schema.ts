// Standard Schema, version 1: the interface that validation libraries and their users share.
import { wrongArgument } from "../support/arguments.js";
import { decoderFrom, failed, Failed, type Decoder } from "./read.js";
import { toJsonSchema, type JsonSchema } from "./schema-document.js";
import { requireOperations } from "../support/operations.js";

interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** Version 1 of Standard Schema, which validators and frameworks share. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** A Standard Schema with no declared input type. It lets ours fit a form library, whatever the form's values are. */
export interface AnyInputSchema<Output> {
  readonly "~standard": Omit<StandardSchema<unknown, Output>["~standard"], "types">;
}

/** Version 1 of Standard JSON Schema, by which a tool asks a validator for its JSON Schema. */
export interface StandardJsonSchema {
  readonly "~standard": {
    readonly jsonSchema: {
      readonly [_ in "input" | "output"]: (options: { readonly target: string }) => Record<string, unknown>;
    };
  };
}

// Why an intersection: a form library wants a schema whose input type fits the form's values. An intersection fits
// where either half does, so `AnyInputSchema` satisfies it, while tRPC and Hono read `Input` from the other half.
/**
 * Wraps a decoder as a Standard Schema, which Hono, tRPC, TanStack Form and react-hook-form accept. `Input` is the type
 * that their clients are told to send. With the type's `JsonSchema`, the result is a Standard JSON Schema too.
 *
 * @example
 * toStandardSchema(summon(Decoder(Int)))["~standard"].validate(1); // => { value: 1 }
 */
export function toStandardSchema<A, Input = unknown>(
  decoder: Decoder<A>,
  schema: JsonSchema<NoInfer<A>>,
): StandardSchema<Input, A> & AnyInputSchema<A> & StandardJsonSchema;
export function toStandardSchema<A, Input = unknown>(decoder: Decoder<A>): StandardSchema<Input, A> & AnyInputSchema<A>;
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

/** `input` and `output` give one schema: that of the JSON form, which decoders read and encoders write. */
function converterOf(schema: JsonSchema<unknown>): StandardJsonSchema["~standard"] {
  requireOperations("schema", schema, "schema");
  const convert = (options: { readonly target: string }): Record<string, unknown> => {
    if (options?.target !== "draft-2020-12") throw new TypeError("The only JSON Schema target is 'draft-2020-12'");
    return toJsonSchema(schema);
  };
  return { jsonSchema: Object.freeze({ input: convert, output: convert }) };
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
