export type { ApplyBounded, BoundedKind, UnboundK } from "./bounded.js";
export type { ComposeK, ConstK, IdK, Product3K, ProductK } from "./combinators.js";
export type {
  ArrayK,
  FnK,
  FnK2,
  IterableK,
  NativeMapK,
  NativeMapK2,
  PromiseK,
  DictK,
  SetK,
  PairK,
  PairK2,
} from "./containers.js";
/** @category Existentials and evidence */
export { As, Is } from "./evidence.js";
export { Exists, type Exists2, type ExistsCompanion, type Relation } from "./exists.js";
/** @category Kinds */
export { FunctionK, type FunctionKCompanion } from "./function-k.js";
export type { Apply, ArgOf, ContravariantKind, CovariantKind, ExactKind, HasKind, Kind, Misuse } from "./kind.js";
export type { Apply2, Fix1, Fix2, FlipK, Kind2 } from "./kind2.js";
export type { Apply3, Fix1Of3, Fix2Of3, Fix3Of3, Kind3 } from "./kind3.js";
/** @category Typed maps */
export { entry, openEntry, type Entry } from "./linked.js";
/** @category Variance */
export type { Bivariant, Contravariant, Covariant, Invariant } from "./markers.js";
/** @category Type members and newtypes */
export type { Abstract, Aux, Bounds, Defined, Enterable, Interval, LowerMember, Member } from "./member.js";
export { newtype, type Brand, type Newtype, type NewtypeCompanion } from "./newtype.js";
/** @category Kinds */
export { mapRecord, zipRecords, type FieldsOf, type ModelOf, type RecordOf } from "./record.js";
export { typeArg, type TypeArg, type TypeOf } from "./type-of.js";
/** @category Variance */
export type { AssertVariance, ComposeVariance, JoinVariance, MeetVariance, Variance, VarianceOf } from "./variance.js";
/** @category Existentials and evidence */
export type { Hidden, Wildcard } from "./wildcard.js";
