/** What `JSON.stringify` writes without loss. */
export type Json = null | boolean | number | string | readonly Json[] | { readonly [name: string]: Json };

/** Conversion to a JSON value, which the type's `Decoder` reads back. */
export interface Encoder<in A> {
  readonly encode: (value: A) => Json;
}

/** Thrown for a value that could not be read back, such as an invalid date. */
export class EncodeError extends Error {
  override readonly name = "EncodeError";
  /** The name of the type. */
  readonly type: string;

  constructor(type: string) {
    super(`This value is not a valid ${type}, so it could not be decoded again`);
    this.type = type;
  }
}

/** For an `optional`, `encodeField` writes a struct's field, where absence needs no `null`. */
export function encoderFrom<A>(encode: (value: A) => Json, encodeField?: (value: A) => Json): Encoder<A> {
  // Not enumerable, so a copy with another `encode` does not keep it.
  return Object.freeze(Object.defineProperty({ encode }, "~encodeField", { value: encodeField }));
}

export function encodeField<A>(encoder: Encoder<A> & { readonly "~encodeField"?: (value: A) => Json }, value: A): Json {
  return encoder["~encodeField"] ? encoder["~encodeField"](value) : encoder.encode(value);
}
