import { hashNumber, hashText, sameValueZero } from "../support/hash.js";
import { HashMap } from "./hash-map.js";

/** An immutable map whose keys are compared as a native `Map` compares them. */
export type IdentityMap<Key, Value> = HashMap<Key, Value>;

export interface IdentityMapCompanion {
  readonly empty: <Key, Value>() => IdentityMap<Key, Value>;
  /**
   * @example
   * IdentityMap.from(new Map([[new String("stuff"), 5], [new String("stuff"), 10]])); // => IdentityMap(stuff -> 5, stuff -> 10)
   */
  readonly from: <Key, Value>(entries: Iterable<readonly [Key, Value]>) => IdentityMap<Key, Value>;
}

const ids: WeakMap<object, number> = /* @__PURE__ */ new WeakMap();
let lastId = 0;

function hash(key: unknown): number {
  if (typeof key === "number") return hashNumber(key);
  if (Object(key) !== key) return hashText(String(key));
  if (!ids.has(Object(key))) ids.set(Object(key), ++lastId);
  return ids.get(Object(key))!;
}

const identity = { hash, equals: sameValueZero };

const empty = <Key, Value>(): IdentityMap<Key, Value> => HashMap.named<Key, Value>("IdentityMap", identity);

export const IdentityMap: IdentityMapCompanion = {
  empty,
  from: <Key, Value>(entries: Iterable<readonly [Key, Value]>) => empty<Key, Value>().setEntries(entries),
};
