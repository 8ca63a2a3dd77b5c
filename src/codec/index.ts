export type { DecoderK } from "./decode-derived.js";
export { DecodeError, type DecodeIssue } from "./decode-error.js";
export { Decoder, type DecoderCompanion } from "./decoder.js";
export type { EncoderK } from "./encode-derived.js";
export { Encoder, type EncoderCompanion } from "./encoder.js";
export type { Decoder as DecoderValue } from "./read.js";
export {
  fromStandardSchema,
  toStandardSchema,
  type AnyInputSchema,
  type StandardJsonSchema,
  type StandardSchema,
} from "./standard-schema.js";
export { EncodeError, type Encoder as EncoderValue } from "./write.js";
export { Finite, type FiniteCompanion } from "./finite.js";
export { fromText, type FromText } from "./from-text.js";
export { Json, type JsonCompanion } from "./json.js";
export type { Json as JsonValue } from "./json-type.js";
export { JsonSchema, type JsonSchemaCompanion } from "./json-schema.js";
export type { JsonSchemaK } from "./schema-derived.js";
export { toJsonSchema, toOpenApiSchemas } from "./schema-document.js";
export type { JsonSchema as JsonSchemaValue, SchemaDefinitions, SchemaObject } from "./schema-instance.js";
export { Convert, type ConvertCompanion, type ConvertK } from "./convert.js";
