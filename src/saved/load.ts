import { DecodeError } from "../codec/decode-error.js";
import type { Json } from "../codec/write.js";
import { left, type Either } from "../data/either.js";
import { IdentityMap } from "../map/identity-map.js";
import { MapK } from "../map/map-k.js";
import { requireMap, type ReadonlyMapK } from "../map/readonly-map-k.js";
import { requireIterable, wrongArgument } from "../support/arguments.js";
import { SavedVersionError } from "./errors.js";
import { readEntry, readMap } from "./format.js";
import { isKeptKey, keptEntries, keptIn } from "./kept-entries.js";
import { register, storageOf, type AnySavedKey, type Storage } from "./saved-key.js";

/** A saved entry that did not load, though its key was listed. Its JSON is kept under `keptEntries`. */
export interface LoadProblem {
  readonly name: string;
  readonly error: DecodeError | SavedVersionError;
}

/** What `mapKLoad` and `mapKClaim` give. */
export interface LoadedMap {
  /** The entries that loaded, and any others under `keptEntries`. */
  readonly map: MapK;
  readonly problems: readonly LoadProblem[];
}

/**
 * Reads what `mapKSave` wrote. It is a `Left` only for input that is no saved map. An entry that does not load is kept
 * under `keptEntries`. If its key is in `keys`, it is also listed in `problems`. Throws a `DuplicateKeyError` for two
 * keys of one name.
 *
 * @example
 * const count = savedKey("count", Int);
 * const text = JSON.stringify(mapKSave(MapK.of([count, 3])));
 * mapKLoad(JSON.parse(text), [count]).map(({ map }) => map.get(count)); // => Right(3)
 */
export function mapKLoad(json: unknown, keys: Iterable<AnySavedKey>): Either<DecodeError, LoadedMap> {
  const byName = keysByName(keys);
  return readMap(json).map((entries) => loadInto(MapK.empty(), entries, byName));
}

/**
 * Loads the kept entries of these keys, for a plugin that arrives after `mapKLoad`. Where the map already holds one
 * of the keys, that value stays and the kept entry is dropped.
 *
 * @example
 * const count = savedKey("count", Int);
 * const early = mapKLoad(mapKSave(MapK.of([count, 3])), []);
 * early.map(({ map }) => mapKClaim(map, [count]).map); // => Right(MapK(count -> 3))
 */
export function mapKClaim(map: ReadonlyMapK, keys: Iterable<AnySavedKey>): LoadedMap {
  requireMap("map", map);
  const byName = keysByName(keys);
  for (const key of map.keys()) {
    const storage = storageOf(key);
    if (storage !== undefined && byName.has(key.label)) register(byName, storage);
  }
  return loadInto(MapK.from(map), keptIn(map), byName);
}

function keysByName(keys: Iterable<unknown>): Map<string, Storage> {
  requireIterable("keys", keys);
  const byName = new Map<string, Storage>();
  for (const [at, key] of [...keys].entries()) {
    const storage = storageOf(key);
    if (storage === undefined) throw wrongArgument(`keys[${at}]`, "made by savedKey", key);
    register(byName, storage);
  }
  return byName;
}

/** Adds the entries that load to `start`, and makes the rest its kept entries. */
function loadInto(start: MapK, entries: Map<string, Json>, byName: Map<string, Storage>): LoadedMap {
  const problems: LoadProblem[] = [];
  const map = start.edit((draft) => {
    const kept: [string, Json][] = [];
    for (const [name, entry] of entries) {
      const storage = byName.get(name);
      if (storage !== undefined && draft.has(storage.key)) continue;
      const result = storage && loadEntry(storage, entry);
      if (result?.tag === "right") draft.set(storage!.key, result.value);
      else kept.push([name, entry]);
      if (result?.tag === "left") problems.push({ name, error: result.error });
    }
    // Where none was claimed, the kept entries stay the same value, so that a diff shows no change.
    if (kept.length === entries.size && start.size > 0) return;
    // Drops `keptEntries` if nothing is left to keep. That of another copy of the package is always replaced by ours.
    for (const key of start.keys())
      if (isKeptKey(key) && (kept.length === 0 || !keptEntries.is(key))) draft.delete(key);
    if (kept.length > 0) draft.set(keptEntries, IdentityMap.from(kept));
  });
  return { map, problems };
}

function loadEntry(storage: Storage, entry: Json): Either<LoadProblem["error"], unknown> {
  const { key, version, upgrade } = storage;
  const saved = readEntry(entry);
  if (saved.tag === "left") return saved;
  const { version: from, value } = saved.value;
  if (from === version) return decode(storage, value);
  if (from > version || upgrade === undefined) return left(new SavedVersionError(key.label, from, version));
  try {
    return decode(storage, upgrade(value, from));
  } catch (cause) {
    return left(new SavedVersionError(key.label, from, version, { cause }));
  }
}

/** A decoder may run a user's function that throws. That too must leave the other entries to load. */
function decode({ decoder }: Storage, json: unknown): Either<DecodeError, unknown> {
  try {
    return decoder.decode(json);
  } catch (cause) {
    return left(Object.assign(new DecodeError([{ path: [], message: "The decoder threw an error" }]), { cause }));
  }
}
