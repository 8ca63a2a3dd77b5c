// The entry `kindred-ts/map`: the keys, maps, contexts and state that need no token.
export * from "./map/index.js";
export * from "./state/index.js";
export * from "./context/index.js";
// The kinds that a map's keys and values can have, and the types that its methods give.
export type { ComposeK, ConstK, IdK, ProductK } from "./kind/combinators.js";
export type { ArrayK, DictK, FnK, IterableK, NativeMapK, PairK, PromiseK, SetK } from "./kind/containers.js";
export type { Apply, ArgOf, ExactKind, HasKind, Kind, Misuse } from "./kind/kind.js";
export { entry, openEntry, type Entry } from "./kind/linked.js";
export type { Bivariant, Contravariant, Covariant, Invariant } from "./kind/markers.js";
export { typeArg, type TypeArg, type TypeOf } from "./kind/type-of.js";
export type { Hidden, Wildcard } from "./kind/wildcard.js";
