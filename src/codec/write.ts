import { hasInstance } from "../support/error-class.js";
import { fieldOf } from "../support/fields.js";
import { pathPrefix } from "./decode-error.js";
import type { Json } from "./json-type.js";

export type { Json };

/** Turns an `A` into a JSON value, which the type's `Decoder` reads back. */
export interface Encoder<in A> {
  /** Gives a value for `JSON.stringify`. Throws an `EncodeError` for one that could not be decoded again. */
  readonly encode: (value: A) => Json;
}

/**
 * Thrown for a value that could not be read back, such as an invalid date or one that breaks a constraint.
 *
 * @example
 * const saving = Task.from(() => summon(Encoder(DateTime)).encode(new Date(NaN)));
 * await saving.orElse((error) => Task.pure(error instanceof EncodeError)).run(); // => true
 */
export class EncodeError extends Error {
  /** @internal */
  static readonly "~error" = "EncodeError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "EncodeError";
  /** The name of the type. */
  readonly type: string;
  /** Where the value would have been in the JSON. */
  readonly path: readonly PropertyKey[];
  /** The message of the constraint or test that the value breaks, if that is the cause. */
  readonly reason: string | undefined;

  constructor(type: string, path: readonly PropertyKey[] = [], reason?: string) {
    const detail = reason === undefined ? "" : ` (${reason})`;
    super(`${pathPrefix(path)}This value is not a valid ${type}, so it could not be decoded again${detail}`);
    this.type = type;
    this.path = path;
    this.reason = reason;
  }
}

/** By name, since the error may come from another copy of the package. */
export function isEncodeError(error: unknown): error is EncodeError {
  return fieldOf(error, "name") === "EncodeError";
}

/** The error to throw where the encoder of `value`, at a field or an index, threw. It adds that key to an `EncodeError`'s path. */
export function errorAt(key: PropertyKey, value: unknown, error: unknown): unknown {
  if (isEncodeError(error)) return new EncodeError(error.type, [key, ...(error.path ?? [])], error.reason);
  // An optional field or a sparse array lets `undefined` into any dictionary or array, whatever its static type.
  return value === undefined && fieldOf(error, "name") === "TypeError" ? undefinedAt(key) : error;
}

export const undefinedAt = (key: PropertyKey): EncodeError => new EncodeError("value", [key], "it is undefined");

/** Encodes the value at a field or an index. */
export function encodeAt<A>(key: PropertyKey, encoder: Encoder<A>, value: A): Json {
  try {
    return encoder.encode(value);
  } catch (error) {
    throw errorAt(key, value, error);
  }
}

/** What our own encoders have besides `encode`. */
export interface OwnEncoder<A> extends Encoder<A> {
  /** For an `optional`: the encoder of a struct's field, where absence needs no `null`. */
  readonly "~fieldEncoder"?: Encoder<A> | undefined;
  /** Set where every value is written as an object, as for a struct. */
  readonly "~writesObjects"?: boolean | undefined;
}

export function encoderFrom<A>(encode: (value: A) => Json, more: Omit<OwnEncoder<A>, "encode"> = {}): Encoder<A> {
  const encoder = { encode };
  // Not enumerable, so a spread that replaces `encode` does not keep them.
  for (const [name, value] of Object.entries(more)) Object.defineProperty(encoder, name, { value });
  return Object.freeze(encoder);
}

export const OBJECTS = { "~writesObjects": true } as const;
