// One entry of a saved map: how it is loaded, how it is written, and whether a save may replace it.
import { DecodeError } from "../codec/decode-error.js";
import { isEncodeError, type Json } from "../codec/write.js";
import { left, right, type Either } from "../data/values/either.js";
import { wrongArgument } from "../support/arguments.js";
import { isThenable } from "../support/fields.js";
import { SavedVersionError } from "./errors.js";
import { canonical, readEntry, versionOf, writeEntry } from "./format.js";
import type { Codec, Storage } from "./saved-key.js";

export type LoadError = DecodeError | SavedVersionError;

export function loadEntry(storage: Storage, entry: Json): Either<LoadError, unknown> {
  return upgraded(storage, entry).flatMap((json) => decode(storage, json));
}

/** An entry's value in the JSON form of the key's own version. */
function upgraded({ key, version, upgrade }: Storage, entry: Json): Either<LoadError, unknown> {
  return readEntry(entry).flatMap(({ version: from, value }): Either<LoadError, unknown> => {
    if (from === version) return right(value);
    if (from > version || upgrade === undefined) return left(new SavedVersionError(key.label, from, version));
    try {
      const json: unknown = upgrade(value, from);
      // The problem is listed here, so a promise's own failure must not also end the process.
      if (isThenable(json)) json.then(undefined, () => {});
      if (json === undefined || isThenable(json)) throw wrongArgument("upgrade", "synchronous, and give JSON", json);
      return right(json);
    } catch (cause) {
      return left(new SavedVersionError(key.label, from, version, { cause }));
    }
  });
}

/** A decoder may run a user's function that throws. That too must leave the other entries to load. */
export function decode({ decoder }: Codec<unknown>, json: unknown): Either<DecodeError, unknown> {
  try {
    return decoder.decode(json);
  } catch (cause) {
    return left(Object.assign(new DecodeError([{ path: [], message: "The decoder threw an error" }]), { cause }));
  }
}

/** The entry for a value. It throws what the encoder does. */
export function saveEntry({ key, version, encoder }: Storage, value: unknown): Json {
  try {
    return writeEntry(version, encoder.encode(value));
  } catch (error) {
    // An encoder knows the type that failed, and not the key.
    if (isEncodeError(error)) Reflect.set(error, "message", `Key '${key.label}': ${error.message}`);
    throw error;
  }
}

/** Why no save may replace this entry: a newer version wrote it, or it cannot be upgraded. */
export function versionError(storage: Storage, entry: Json): SavedVersionError | undefined {
  const result = versionOf(entry) === storage.version ? undefined : upgraded(storage, entry);
  return result?.tag === "left" && result.error.name === "SavedVersionError" ? result.error : undefined;
}

/**
 * Why `value` must not replace an entry that was never loaded. It may where the entry holds the same, and where the
 * entry fails to decode, since nothing could ever load that.
 */
export function overwriteError(storage: Storage, entry: Json, value: unknown): SavedVersionError | undefined {
  const loaded = loadEntry(storage, entry);
  if (loaded.tag === "left") return loaded.error.name === "SavedVersionError" ? loaded.error : undefined;
  if (encodeAlike(storage, loaded.value, value)) return undefined;
  return new SavedVersionError(storage.key.label, versionOf(entry), storage.version, "unclaimed");
}

function encodeAlike({ encoder }: Storage, a: unknown, b: unknown): boolean {
  try {
    return canonical(encoder.encode(a)) === canonical(encoder.encode(b));
  } catch {
    return false;
  }
}
