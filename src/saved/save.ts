import type { Json } from "../codec/write.js";
import { requireMap, type ReadonlyMapK } from "../map/readonly-map-k.js";
import { requireFunction, requireRecord, wrongArgument } from "../support/arguments.js";
import { copyJson } from "./copy-json.js";
import { overwriteError, saveEntry } from "./entry.js";
import { writeMap } from "./format.js";
import { keptIn } from "./kept-entries.js";
import { register, storageOf, type Storage } from "./saved-key.js";

/** Something that was not saved or loaded. `name` is the entry's, or empty where a storage itself failed. */
export interface SaveProblem {
  /** The entry's name in the JSON. It is empty where the storage itself failed. */
  readonly name: string;
  /** What was thrown or reported, such as an `EncodeError`. */
  readonly error: unknown;
}

/** The options of `mapKSave` and `persist`. */
export interface SaveOptions {
  /** Hears of each problem, and the other entries are still saved. Without it, a problem is thrown. */
  readonly onProblem?: ((problem: SaveProblem) => unknown) | undefined;
}

export function requireSaveOptions(options: SaveOptions): void {
  requireRecord("options", options);
  if (options.onProblem !== undefined) requireFunction("onProblem", options.onProblem);
}

/**
 * The entries under saved keys, and those that `mapKLoad` kept, as a JSON value. Other entries are left out.
 * A value is a problem where it cannot be encoded, or would replace a kept entry that is not this program's to replace.
 * That entry then stays. Two keys of one name always throw a `DuplicateKeyError`.
 *
 * @example
 * const json = mapKSave(MapK.of([savedKey("count", Int), 3], [key<string>("cursor"), "not saved"]));
 * JSON.stringify(json); // => '{"savedMap":1,"entries":{"count":{"version":1,"value":3}}}'
 */
export function mapKSave(map: ReadonlyMapK, options?: SaveOptions): Json;
/** As the callback of an array's `map`, which passes an index. */
export function mapKSave(map: ReadonlyMapK): Json;
export function mapKSave(map: ReadonlyMapK, given?: SaveOptions): Json {
  requireMap("map", map);
  const options = given === undefined || typeof given === "number" ? {} : given;
  requireSaveOptions(options);
  const kept = keptIn(map);
  const byName = new Map<string, Storage>();
  const entries = new Map<string, Json>();
  for (const [key, value] of map) {
    const storage = storageOf(key);
    if (storage === undefined) continue;
    register(byName, storage);
    const [name, old] = [key.label, kept.get(key.label)];
    try {
      const refusal = old !== undefined && overwriteError(storage, old, value);
      if (refusal) throw refusal;
      entries.set(name, saveEntry(storage, value));
    } catch (error) {
      if (options.onProblem === undefined) throw error;
      options.onProblem({ name, error });
    }
  }
  for (const [name, entry] of kept) {
    if (entries.has(name)) continue;
    // A copy, so that a caller who edits the result does not change the map.
    const copy = copyJson(entry);
    if (copy === undefined) throw wrongArgument(`keptEntries.${name}`, "JSON", entry);
    entries.set(name, copy);
  }
  return writeMap(entries);
}
