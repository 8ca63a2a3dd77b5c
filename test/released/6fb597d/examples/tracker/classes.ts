import { Decoder, Encoder, Eq, JsonSchema, type Derives } from "kindred-ts";

/** The classes that every type of the model has. */
export const classes = [Decoder, Encoder, Eq, JsonSchema] as const;

/** The annotation for a token of the model. With it, the compiler need not look inside one type to check another. */
export type Model<Name extends string, A> = Derives<Name, A, [...typeof classes]>;
