export type { Draft } from "./draft.js";
export { key, type AnyKey, type DefaultKey, type Key, type KeyDefault, type KeyK } from "./key.js";
export { Keyed, type AnyKeyed, type KeyedKind } from "./keyed.js";
export { MapK } from "./map-k.js";
export { MissingKeyError } from "./missing-key-error.js";
export type { ReadonlyMapK } from "./readonly-map-k.js";
export type { KeysFor, LinkedMap, ValueAt, ValuesFor } from "./signatures.js";
export { sameKey } from "./same-key.js";
