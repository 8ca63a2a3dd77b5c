// Each data type goes by its companion's name. The `…Value` names, and those of `branches.ts` and `gather.ts`,
// are here only so that a declaration file can spell a type that was inferred.
export type {
  BasesIn,
  Branches,
  EffectTypes,
  ErrorsIn,
  KindsIn,
  NeedsIn,
  OrBranches,
  AnyEffect,
  AnyEffect as Typed,
  ValuesIn,
} from "./branches.js";
export type { Accepted, Gathered, GatheredBy, LeavesOpen, StatesErrors, Unstated, Widest } from "./gather.js";
export type { Either as EitherValue, EitherK, EitherK2, Left, Right } from "./either.js";
export type { NonEmptyArr as NonEmptyArrValue, NonEmptyArrK } from "./non-empty.js";
export type { None, Option as OptionValue, OptionK, Some } from "./option.js";
export type { Invalid, Valid, Validated as ValidatedValue, ValidatedK, ValidatedK2 } from "./validated.js";
export type { Ior as IorValue, IorBoth, IorK, IorK2, IorLeft, IorRight } from "./ior.js";
