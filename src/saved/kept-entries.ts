import type { Json } from "../codec/write.js";
import type { IdentityMap } from "../map/identity-map.js";
import { LabelledKey, type Key } from "../map/key.js";
import { MERGE, noteHooks, ON_DELETE } from "../map/key-hooks.js";
import { isKey } from "../map/keyed.js";
import type { ReadonlyMapK } from "../map/readonly-map-k.js";
import { sortOf } from "../support/arguments.js";
import { getOrMake } from "../support/get-or-make.js";
import { versionOf } from "./format.js";
import { storageOf } from "./saved-key.js";

/** Each copy of this package has a `keptEntries` of its own. This field marks them all. */
const KEPT = /* @__PURE__ */ Symbol.for("kindred-ts/kept-entries");

type Kept = IdentityMap<string, Json>;

function keptKey(): Key<Kept> {
  return noteHooks(
    new LabelledKey("keptEntries", undefined, { [KEPT]: true, [MERGE]: withMissing, [ON_DELETE]: without }),
  );
}

/** In a map of another value kind, `keptEntries` holds something else. */
const isKept = (value: unknown): value is Kept => sortOf(value) === "IdentityMap";

/** A chain merges at each read, and must give the same object each time. */
const merges: WeakMap<Kept, WeakMap<Kept, Kept>> = /* @__PURE__ */ new WeakMap();

/** The kept entries of a union or a chain: `chosen`, and those of `other` whose names it lacks. */
function withMissing(chosen: unknown, other: unknown): unknown {
  if (!isKept(chosen) || !isKept(other)) return chosen;
  const withChosen = getOrMake(merges, chosen, () => new WeakMap());
  return getOrMake(withChosen, other, () => chosen.setEntries(other.filter((_, name) => !chosen.has(name))));
}

/** The kept entries once a key is deleted. Its own entry goes too, unless a newer version wrote that. */
function without(kept: unknown, deleted: unknown): unknown {
  const storage = storageOf(deleted);
  if (!isKept(kept) || storage === undefined) return kept;
  const name = storage.key.label;
  if (!kept.has(name) || versionOf(kept.get(name)) > storage.version) return kept;
  return kept.size === 1 ? undefined : kept.delete(name);
}

/**
 * The key under which `mapKLoad` keeps the entries that it did not load, as raw JSON by name. It is absent where all
 * loaded. `mapKSave` writes them back, `mapKClaim` loads them later, and deleting them drops them for good.
 *
 * @example
 * const json = mapKSave(MapK.of([savedKey("theme.name", Str), "dark"]));
 * mapKLoad(json, []).map(({ map }) => [...map.getOrThrow(keptEntries).keys()]); // => Right([ 'theme.name' ])
 */
export const keptEntries: Key<IdentityMap<string, Json>> = /* @__PURE__ */ keptKey();

/** Whether this is `keptEntries`, from any copy of this package. */
export function isKeptKey(key: unknown): key is typeof keptEntries {
  return isKey(key) && KEPT in key;
}

/** The raw entries that a map keeps, by name. */
export function keptIn(map: ReadonlyMapK): Map<string, Json> {
  const keys: unknown[] = [...map.keys()];
  return new Map(keys.filter(isKeptKey).flatMap((key) => [...map.getOrThrow(key)]));
}
