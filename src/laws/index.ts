export {
  alternativeLaws,
  applicativeLaws,
  monoidKLaws,
  parallelLaws,
  semiApplicativeLaws,
  semigroupKLaws,
} from "./applicative-laws.js";
export { Arbitrary, type ArbitraryCompanion, type ArbitraryK } from "./arbitrary.js";
export { checkLaws, LawError, type LawFailure, type LawOptions } from "./check-laws.js";
export {
  bifunctorLaws,
  contravariantFunctorLaws,
  filterableLaws,
  functorLaws,
  invariantFunctorLaws,
} from "./functor-laws.js";
export type { Law } from "./law.js";
export { monadErrorLaws, monadLaws } from "./monad-laws.js";
export { foldableLaws, traversableLaws } from "./traversable-laws.js";
export { codecLaws, eqLaws, groupLaws, hashLaws, monoidLaws, ordLaws, semigroupLaws, showLaws } from "./value-laws.js";
