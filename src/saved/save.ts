import { isEncodeError, type Json } from "../codec/write.js";
import { requireMap, type ReadonlyMapK } from "../map/readonly-map-k.js";
import { wrongArgument } from "../support/arguments.js";
import { copyJson } from "./copy-json.js";
import { writeEntry, writeMap } from "./format.js";
import { keptIn } from "./kept-entries.js";
import { register, storageOf, type Storage } from "./saved-key.js";

/**
 * The entries under saved keys, and those that `mapKLoad` kept, as a JSON value. Other entries are left out.
 * Throws a `DuplicateKeyError` for two keys of one name, and an `EncodeError` for a value that could not be read back.
 *
 * @example
 * const json = mapKSave(MapK.of([savedKey("count", Int), 3], [key<string>("cursor"), "not saved"]));
 * JSON.stringify(json); // => '{"savedMap":1,"entries":{"count":{"version":1,"value":3}}}'
 */
export function mapKSave(map: ReadonlyMapK): Json {
  requireMap("map", map);
  const byName = new Map<string, Storage>();
  const entries = new Map<string, Json>();
  for (const [key, value] of map) {
    const storage = storageOf(key);
    if (storage !== undefined) {
      register(byName, storage);
      entries.set(key.label, writeEntry(storage.version, encode(storage, value)));
    }
  }
  for (const [name, entry] of keptIn(map)) {
    if (entries.has(name)) continue;
    // A copy, so that a caller who edits the result does not change the map.
    const copy = copyJson(entry);
    if (copy === undefined) throw wrongArgument(`keptEntries.${name}`, "JSON", entry);
    entries.set(name, copy);
  }
  return writeMap(entries);
}

function encode({ key, encoder }: Storage, value: unknown): Json {
  try {
    return encoder.encode(value);
  } catch (error) {
    // An encoder knows the type that failed, and not the key.
    if (isEncodeError(error)) Reflect.set(error, "message", `Key '${key.label}': ${error.message}`);
    throw error;
  }
}
