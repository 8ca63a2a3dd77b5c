export {
  typeConstructor,
  type Constructor,
  type Constructor2,
  type ConstructorBuilder,
  type Higher,
  type Higher2,
  type Transformer,
  type Transformer2,
} from "./constructor.js";
export type { Need } from "./need.js";
export { fallback, given, lazyGiven, preciseGiven, rule, ruleFor, type FallbackRule, type Rule } from "./rule.js";
export { sameToken } from "./same-token.js";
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
