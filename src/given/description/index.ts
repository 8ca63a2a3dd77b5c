export {
  bySupertype,
  derive,
  type Case,
  type Field,
  type FormRule,
  type Part,
  type Product,
  type Sum,
  type TrySummon,
  type Whole,
} from "./derive.js";
export { nullable, optional, type NullableConstructor, type OptionalConstructor } from "./nullable.js";
export type { Description, Generic, Item } from "./description.js";
export { struct, type Struct, type StructOptions } from "./struct.js";
export { classStruct } from "./class-struct.js";
export { enumeration, literal } from "./constant.js";
export { genericStruct, type GenericStruct, type StructK } from "./generic-struct.js";
export { recursive, type Recursive, type RecursiveBuilder, type RecursiveSelf } from "./recursive.js";
export { tuple, type TupleConstructor } from "./tuple.js";
export { union, type TaggedUnion, type Union, type UnionCase } from "./union.js";
export { newtypeOf, refine, type NewtypeToken, type Refined, type Refinement } from "./wrapper.js";
export { via, type Via } from "./via.js";
export { constrain, type Constrained } from "./constrain.js";
export type { Constraints, Violation } from "./constraints.js";
export { describing, type Described, type DescribedApplied } from "./describing.js";
export { keyedBy, partial } from "./fields.js";
export { oneOf, type OneOf } from "./one-of.js";
export type { Constant, Default, JsonType, Readings } from "./shape.js";
export { withDefault, type Defaulted } from "./with-default.js";
export { deriveLater, type Derives, type DerivesBuilder } from "./derives.js";
export {
  generic,
  type Generic1,
  type Generic2,
  type GenericBuilder,
  type GenericSelf,
  type RecursiveGenericBuilder,
  type RecursiveGenericBuilder2,
} from "./generic.js";
export {
  deriveK,
  type CaseK,
  type FieldK,
  type HowToDeriveK,
  type KindRule,
  type PartK,
  type WholeK,
} from "./derive-k.js";
export { derivePair, type HowToDerivePair, type PairCase, type PairField, type PairRule } from "./derive-pair.js";
export { withField, type WithField } from "./with-field.js";
