import type { DecodeError } from "../codec/decode-error.js";
import type { Json } from "../codec/write.js";
import type { Either } from "../data/values/either.js";
import { IdentityMap } from "../map/identity-map.js";
import { MapK } from "../map/map-k.js";
import { requireMap, type ReadonlyMapK } from "../map/readonly-map-k.js";
import { loadEntry, overwriteError } from "./entry.js";
import { DuplicateKeyError, type SavedVersionError } from "./errors.js";
import { readMap } from "./format.js";
import { isKeptKey, keptEntries, keptIn } from "./kept-entries.js";
import { finderOf, type FindKey } from "./key-names.js";
import type { AnySavedFamily } from "./saved-family.js";
import { storageOf, type AnySavedKey } from "./saved-key.js";

/** A saved entry that did not load, though its key was listed. Its JSON is kept under `keptEntries`. */
export interface LoadProblem {
  /** The entry's name in the JSON. */
  readonly name: string;
  /** A `DecodeError` for JSON that does not fit the key's type, or a `SavedVersionError` for another version's. */
  readonly error: DecodeError | SavedVersionError;
}

/** What `mapKLoad` and `mapKClaim` give. */
export interface LoadedMap {
  /** The entries that loaded, and any others under `keptEntries`. */
  readonly map: MapK;
  /** The listed keys whose entries did not load, each with the reason. It is empty where all went well. */
  readonly problems: readonly LoadProblem[];
}

/**
 * Reads what `mapKSave` wrote. It is a `Left` only for input that is no saved map. An entry that does not load is kept
 * under `keptEntries`. If its key or its family is in `keys`, it is also listed in `problems`. Throws a `DuplicateKeyError` for two
 * keys of one name.
 *
 * @example
 * const count = savedKey("count", Int);
 * const text = JSON.stringify(mapKSave(MapK.of([count, 3])));
 * mapKLoad(JSON.parse(text), [count]).map(({ map }) => map.get(count)); // => Right(3)
 */
export function mapKLoad(json: unknown, keys: Iterable<AnySavedKey | AnySavedFamily>): Either<DecodeError, LoadedMap> {
  const find = finderOf(keys);
  return readMap(json).map((entries) => loadInto(MapK.empty(), entries, find));
}

/**
 * Loads the kept entries of these keys, for a plugin that arrives after `mapKLoad`. Where the map already holds
 * another value under one of the keys, both stay, and that is listed as a problem.
 *
 * @example
 * const count = savedKey("count", Int);
 * const early = mapKLoad(mapKSave(MapK.of([count, 3])), []);
 * early.map(({ map }) => mapKClaim(map, [count]).map); // => Right(MapK(count -> 3))
 */
export function mapKClaim(map: ReadonlyMapK, keys: Iterable<AnySavedKey | AnySavedFamily>): LoadedMap {
  requireMap("map", map);
  const find = finderOf(keys);
  for (const key of map.keys()) {
    const listed = storageOf(key) && find(key.label);
    if (listed?.tag === "right" && !listed.value.key.is(key)) throw new DuplicateKeyError(key.label);
  }
  return loadInto(MapK.from(map), keptIn(map), find);
}

/** Adds the entries that load to `start`, and makes the rest its kept entries. */
function loadInto(start: MapK, entries: Map<string, Json>, find: FindKey): LoadedMap {
  const problems: LoadProblem[] = [];
  const map = start.edit((draft) => {
    const kept: [string, Json][] = [];
    const keep = (name: string, entry: Json, error?: LoadProblem["error"]): void => {
      kept.push([name, entry]);
      if (error) problems.push({ name, error });
    };
    for (const [name, entry] of entries) {
      const found = find(name);
      if (found?.tag !== "right") keep(name, entry, found?.error);
      else if (draft.has(found.value.key)) {
        const error = overwriteError(found.value, entry, draft.get(found.value.key));
        if (error) keep(name, entry, error);
      } else {
        const loaded = loadEntry(found.value, entry);
        if (loaded.tag === "left") keep(name, entry, loaded.error);
        else draft.set(found.value.key, loaded.value);
      }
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
