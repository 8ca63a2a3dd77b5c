export {
  typeConstructor,
  type Constructor,
  type Constructor2,
  type ConstructorBuilder,
  type Higher,
  type Higher2,
} from "./constructor.js";
export {
  bySupertype,
  derive,
  type Case,
  type Field,
  type FormRule,
  type Part,
  type Product,
  type Sum,
  type Whole,
} from "./derive.js";
export { GivenError, type GivenProblem } from "./given-error.js";
export { ByName, MaybeGiven, NotGiven, type Need } from "./need.js";
export { given, lazyGiven, preciseGiven, rule, type Rule } from "./rule.js";
export { sameToken } from "./same-token.js";
export { scope, type Scope, type Summoner } from "./scope.js";
export { explain, provide, summon, summonAll, summonEach, summoner, trySummon } from "./summon.js";
export type {
  Applied,
  AppliedKind,
  KindToken,
  Named,
  OneToken,
  Skolem,
  SkolemK,
  SkolemOf,
  Term,
  TypeToken,
} from "./term.js";
export {
  classToken,
  hole,
  kindVariable,
  typeToken,
  variable,
  type Hole,
  type KindVariable,
  type Leaf,
  type Subtype,
  type Variable,
} from "./token.js";
export type { Layer } from "./checker/places.js";
export type { Why } from "./checker/summon.js";
export { nullable, optional, type NullableConstructor, type OptionalConstructor } from "./description/nullable.js";
export type { Description, Generic, Item } from "./description/description.js";
export { struct, type Struct } from "./description/struct.js";
export { classStruct } from "./description/class-struct.js";
export { enumeration, literal } from "./description/constant.js";
export { genericStruct, type StructK } from "./description/generic-struct.js";
export { recursive, type Recursive, type RecursiveBuilder } from "./description/recursive.js";
export { tuple, type TupleConstructor } from "./description/tuple.js";
export { union, type Union, type UnionCase } from "./description/union.js";
export { newtypeOf, refine, type NewtypeToken, type Refinement } from "./description/wrapper.js";
export { NestingError } from "./nesting-error.js";
export type { SummonedEach } from "./checker/bounds.js";
