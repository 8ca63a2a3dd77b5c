/** @category Laws @manual laws */
export { alignLaws } from "./align-laws.js";
export {
  alternativeLaws,
  applicativeLaws,
  monoidKLaws,
  parallelLaws,
  semiApplicativeLaws,
  semigroupKLaws,
} from "./applicative-laws.js";
export { Arbitrary, type ArbitraryCompanion, type ArbitraryK } from "./arbitrary.js";
export { arrowLaws, categoryLaws, profunctorLaws } from "./arrow-laws.js";
export { checkLaws, LawError, type LawFailure, type LawOptions } from "./check-laws.js";
export { comonadLaws } from "./comonad-laws.js";
export {
  bifunctorLaws,
  contravariantFunctorLaws,
  filterableLaws,
  functorLaws,
  invariantFunctorLaws,
} from "./functor-laws.js";
export { lawsOf, type Law, type LawMaker } from "./law.js";
export { monadErrorLaws, monadLaws, type MonadLawOptions } from "./monad-laws.js";
export { foldableLaws, reducibleLaws, traversableLaws, traversableWithIndexLaws } from "./traversable-laws.js";
export { codecLaws, eqLaws, groupLaws, hashLaws, monoidLaws, ordLaws, semigroupLaws, showLaws } from "./value-laws.js";
