export type { ComposeK, ConstK, IdK, ProductK } from "./combinators.js";
export type { ArrayK } from "./containers.js";
export type { FunctionK } from "./function-k.js";
export type { Apply, ArgOf, ContravariantKind, CovariantKind, ExactKind, HasKind, Kind, Misuse } from "./kind.js";
export { openEntry, type Entry } from "./linked.js";
export type { Bivariant, Contravariant, Covariant, Invariant } from "./markers.js";
export type { VarianceOf } from "./variance.js";
export type { Wildcard } from "./wildcard.js";
