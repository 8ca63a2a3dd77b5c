import type { Json } from "../codec/write.js";
import type { IdentityMap } from "../map/identity-map.js";
import { LabelledKey, type Key } from "../map/key.js";
import { isKey } from "../map/keyed.js";
import type { ReadonlyMapK } from "../map/readonly-map-k.js";

/** Each copy of this package has a `keptEntries` of its own. This field marks them all. */
const KEPT = /* @__PURE__ */ Symbol.for("kindred-ts/kept-entries");

function keptKey(): Key<IdentityMap<string, Json>> {
  return new LabelledKey("keptEntries", undefined, { [KEPT]: true });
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
