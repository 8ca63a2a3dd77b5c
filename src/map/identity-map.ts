import { hashNumber, hashText, sameValueZero } from "../support/hash.js";
import { toText } from "../support/print.js";
import { HashMap } from "./hash-map.js";

/** An immutable map whose keys are compared as a native `Map` compares them. */
export type IdentityMap<Key, Value> = HashMap<Key, Value>;

/** The type of the value `IdentityMap`. */
export interface IdentityMapCompanion {
  /** A map with no entries. Give it the types of its keys and its values. */
  readonly empty: <Key, Value>() => IdentityMap<Key, Value>;
  /**
   * A map of `[key, value]` pairs. Two objects that look alike are two keys.
   *
   * @example
   * IdentityMap.from(new Map([[new String("stuff"), 5], [new String("stuff"), 10]])); // => IdentityMap(stuff -> 5, stuff -> 10)
   */
  readonly from: <Key, Value>(entries: Iterable<readonly [Key, Value]>) => IdentityMap<Key, Value>;
}

/** The hash of each object that has been a key, and of each symbol where the engine allows weak symbol keys. */
const ids: WeakMap<object, number> = /* @__PURE__ */ new WeakMap();
let lastId = 0;

function idOf(key: object): number {
  let id = ids.get(key);
  if (id === undefined) ids.set(key, (id = ++lastId));
  return id;
}

/** Many symbols may have one description, so each gets an id, as an object does. */
function hashSymbol(key: symbol): number {
  // `Symbol.for` makes one symbol for each description, and no `WeakMap` takes those.
  if (Symbol.keyFor(key) !== undefined) return hashText(String(key));
  try {
    // Cast boundary: ES2023 allows a symbol as a weak key, and an older engine throws.
    return idOf(key as unknown as object);
  } catch {
    return hashText(String(key));
  }
}

function hash(key: unknown): number {
  if (typeof key === "number") return hashNumber(key);
  if (typeof key === "symbol") return hashSymbol(key);
  if (typeof key === "function" || (typeof key === "object" && key !== null)) return idOf(key);
  return hashText(toText(key));
}

const identity = { hash, equals: sameValueZero };

const empty = <Key, Value>(): IdentityMap<Key, Value> => HashMap.named<Key, Value>("IdentityMap", identity);

/** Makes immutable maps whose keys are compared by identity, as those of a native `Map` are. */
export const IdentityMap: IdentityMapCompanion = {
  empty,
  from: <Key, Value>(entries: Iterable<readonly [Key, Value]>) => empty<Key, Value>().setEntries(entries),
};
