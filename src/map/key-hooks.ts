// Two things that a key may do for its own entry. `keptEntries` does both, so the maps need not know about saving.
import { fieldOf } from "../support/fields.js";

/**
 * `(value, deleted) => next`: the key's value once another key has been deleted, or `undefined` to go too.
 * Both fields are the same in every copy of this package.
 */
export const ON_DELETE: unique symbol = /* @__PURE__ */ Symbol.for("kindred-ts/on-delete");
/** `(chosen, other) => value`: the key's value where two maps hold it. */
export const MERGE: unique symbol = /* @__PURE__ */ Symbol.for("kindred-ts/merge");

/** Each write gives the next map, which for a mutable one is itself. */
interface Erasable {
  lookUp(key: unknown): { readonly value: unknown } | undefined;
  write(key: unknown, value: unknown): this;
  erase(key: unknown): this;
}

/** The keys with an `ON_DELETE` that a map may hold: one for each copy of this package. */
const followers: (readonly [key: unknown, onDelete: Function])[] = [];

/** Call this once for a key that may have an `ON_DELETE`, before a map holds it. */
export function noteHooks<Key>(key: Key): Key {
  const onDelete = fieldOf(key, ON_DELETE);
  if (typeof onDelete === "function") followers.push([key, onDelete]);
  return key;
}

/** Takes a map that has just lost a key, and lets the keys that follow deletions change their values. */
export function afterDeleting<M extends Erasable>(map: M, deleted: unknown): M {
  for (const [key, onDelete] of followers) {
    const link = map.lookUp(key);
    const next: unknown = link && onDelete(link.value, deleted);
    if (link && next !== link.value) map = next === undefined ? map.erase(key) : map.write(key, next);
  }
  return map;
}

/** As `afterDeleting`, for each key of `before` that the map has not kept. */
export function afterKeeping<M extends Erasable>(map: M, before: { keys(): Iterable<unknown> }): M {
  if (!followers.some(([key]) => map.lookUp(key))) return map;
  return [...before.keys()].filter((key) => !map.lookUp(key)).reduce<M>(afterDeleting, map);
}

export const merges = (key: unknown): boolean => fieldOf(key, MERGE) !== undefined;

/** The value of a key that two maps hold. It is `chosen`, unless the key adds to that from `other`. */
export function merged<Value>(key: unknown, chosen: Value, other: Value): Value {
  const merge = fieldOf(key, MERGE);
  // Cast boundary, by `Function`: the hook gives a value of the key's type.
  return typeof merge === "function" ? merge(chosen, other) : chosen;
}
