export type { DecoderK } from "./decode-derived.js";
export { DecodeError, type DecodeIssue } from "./decode-error.js";
export { Decoder, type DecoderCompanion } from "./decoder.js";
export type { EncoderK } from "./encode-derived.js";
export { Encoder, type EncoderCompanion } from "./encoder.js";
export type { Decoder as DecoderValue } from "./read.js";
export { fromStandardSchema, toStandardSchema, type StandardSchema } from "./standard-schema.js";
export { EncodeError, type Encoder as EncoderValue, type Json } from "./write.js";
