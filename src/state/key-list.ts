import type { AnyKey } from "../map/key.js";
import { isKey } from "../map/keyed.js";
import type { ObservableMapK } from "../map/observable-map-k.js";
import { requireIterable, wrongArgument } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { familyOf, isFamily, type AnyKeyFamily } from "./family.js";

/** The `origin` of the batches in which `persist` loads. */
export const FROM_STORAGE = "storage";

/** A test for the listed keys, and for the members of the listed families. */
export function listedIn(keys: Iterable<AnyKey | AnyKeyFamily>): (key: unknown) => boolean {
  requireIterable("keys", keys);
  const all = [...keys];
  for (const [at, key] of all.entries())
    if (!isKey(key) && !isFamily(key)) throw wrongArgument(`keys[${at}]`, "a key or a family", key);
  const listed = new Set<unknown>(all);
  return (key) => listed.has(key) || listed.has(familyOf(key));
}

export const isStore = (value: unknown): value is ObservableMapK =>
  typeof fieldOf(value, "subscribeBatch") === "function";

export function requireStore(store: unknown): void {
  if (!isStore(store)) throw wrongArgument("store", "an ObservableMapK", store);
}
