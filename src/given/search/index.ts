export { GivenError, type GivenProblem } from "./given-error.js";
export { ByName, MaybeGiven, NotGiven, Outer } from "./needs.js";
export {
  scope,
  type Scope,
  type ScopeExtend,
  type ScopeSummon,
  type ScopeSummonAll,
  type ScopeSummonEach,
  type ScopeSummonFor,
  type Summoner,
} from "./scope.js";
export { explain, provide, summon, summonAll, summonEach, summoner, summonFor, trySummon } from "./summon.js";
export type { Having } from "./checker/having.js";
export type { Layer } from "./checker/places.js";
export type { Why } from "./checker/summon.js";
export { NestingError } from "./nesting-error.js";
export type { SummonedEach } from "./checker/bounds.js";
export type { KnownToHave } from "./checker/stand-in.js";
export type { BodyK, BodyK2 } from "./checker/generic.js";
