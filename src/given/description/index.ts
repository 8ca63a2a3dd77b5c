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
export { constrain, type Constrained } from "./constrain.js";
export type { Constraints, Violation } from "./constraints.js";
export { describing, type Described, type DescribedApplied } from "./describing.js";
export { keyedBy, partial } from "./fields.js";
export { oneOf, type OneOf } from "./one-of.js";
export type { Constant, Default, JsonType } from "./shape.js";
export { withDefault, type Defaulted } from "./with-default.js";
export { deriveLater, type Derives, type DerivesBuilder } from "./derives.js";
