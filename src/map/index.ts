export type { Draft } from "./draft.js";
export { key, type AnyKey, type DefaultKey, type Key, type KeyDefault, type KeyK } from "./key.js";
export { Keyed, type AnyKeyed, type KeyedKind } from "./keyed.js";
export { MapK } from "./map-k.js";
export { MissingKeyError } from "./missing-key-error.js";
export type { ReadonlyMapK } from "./readonly-map-k.js";
export type { KeysFor, LinkedMap, ValueAt, ValuesFor } from "./signatures.js";
export { sameKey } from "./same-key.js";
/** @manual state maps */
export { ChainedMapK } from "./chained-map-k.js";
export type { Change, KeyChange } from "./change.js";
export { mapKDiff, mapKInvert, mapKPatch, openChange, type DiffChange } from "./diff.js";
export { ListenerLoopError } from "./listener-loop-error.js";
export { HashMap } from "./hash-map.js";
export { IdentityMap, type IdentityMapCompanion } from "./identity-map.js";
export type { LookupMapK } from "./lookup-map-k.js";
export { MutableMapK } from "./mutable-map-k.js";
export { ObservableMapK, type BatchOptions, type WriteCause } from "./observable-map-k.js";
export { WeakMapK } from "./weak-map-k.js";
