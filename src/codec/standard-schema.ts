// Standard Schema, version 1: the interface that validation libraries and their users share.
import { wrongArgument } from "../support/arguments.js";
import { requireOperations } from "../typeclass/dictionary.js";
import { decoderFrom, failed, Failed, type Decoder } from "./read.js";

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

/**
 * Makes a decoder acceptable to Hono, tRPC and form libraries. `Input` is what their clients are told to send.
 *
 * @example
 * toStandardSchema(summon(Decoder(Int)))["~standard"].validate(1); // => { value: 1 }
 */
export function toStandardSchema<A, Input = unknown>(decoder: Decoder<A>): StandardSchema<Input, A> {
  requireOperations("decoder", decoder, "decode");
  const validate = (input: unknown): StandardResult<A> =>
    decoder.decode(input).match({ left: ({ issues }) => ({ issues }), right: (value) => ({ value }) });
  return Object.freeze({ "~standard": Object.freeze({ version: 1, vendor: "kindred-ts", validate }) });
}

/** A decoder from a schema of zod, valibot or any other library that follows the standard. It must be synchronous. */
export function fromStandardSchema<A>(schema: StandardSchema<unknown, A>): Decoder<A> {
  const standard = schema?.["~standard"];
  if (standard?.version !== 1) throw wrongArgument("schema", "a Standard Schema of version 1", schema);
  return decoderFrom((input) => {
    const result = standard.validate(input);
    if ("then" in result) {
      // Nobody waits for it, so its rejection must not end the process.
      result.then(undefined, () => {});
      return failed(`The ${standard.vendor} schema is asynchronous, and a decoder cannot wait`);
    }
    // A failure may carry a `value` too, so only `issues` tells.
    if (!result.issues) return result.value;
    const discreet = `Rejected by the ${standard.vendor} schema`;
    const issues = result.issues.length > 0 ? result.issues : [{ message: discreet }];
    return new Failed(
      issues.map(({ message, path = [] }) => ({
        message,
        discreet,
        steps: path.map((step) => (typeof step === "object" && step !== null ? step.key : step)).reverse(),
      })),
    );
  });
}
