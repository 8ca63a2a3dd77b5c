export { Alternative, type AlternativeCompanion, type AlternativeK } from "./alternative.js";
export { Applicative, type ApplicativeCompanion, type ApplicativeK, type Concrete } from "./applicative.js";
export { Bifunctor, type BifunctorCompanion, type BifunctorK, type ComposeK2 } from "./bifunctor.js";
export {
  ContravariantFunctor,
  type ContravariantFunctorCompanion,
  type ContravariantFunctorK,
} from "./contravariant-functor.js";
export type { Minimal } from "./dictionary.js";
export { Eq, type EqCompanion, type EqK } from "./eq.js";
export { Filterable, type FilterableCompanion, type FilterableK } from "./filterable.js";
export { Foldable, type FoldableCompanion, type FoldableK } from "./foldable.js";
export { Functor, type FunctorCompanion, type FunctorK } from "./functor.js";
export { gen } from "./gen.js";
export { Group, type GroupCompanion, type GroupK } from "./group.js";
export { Hash, type HashCompanion, type HashK } from "./hash.js";
export { InvariantFunctor, type InvariantFunctorCompanion, type InvariantFunctorK } from "./invariant-functor.js";
export { MonadError, type MonadErrorCompanion, type MonadErrorK } from "./monad-error.js";
export { Monad, type MonadCompanion, type MonadK } from "./monad.js";
export { MonoidK, type MonoidKCompanion, type MonoidKOfK } from "./monoid-k.js";
export { Monoid, type MonoidCompanion, type MonoidOfK } from "./monoid.js";
export { Ord, type OrdCompanion, type OrdK } from "./ord.js";
export { Parallel, type ParallelCompanion, type ParallelK } from "./parallel.js";
export { SemiApplicative, type SemiApplicativeCompanion, type SemiApplicativeK } from "./semi-applicative.js";
export { SemigroupK, type SemigroupKCompanion, type SemigroupKOfK } from "./semigroup-k.js";
export { Semigroup, type SemigroupCompanion, type SemigroupOfK } from "./semigroup.js";
export { Show, type ShowCompanion, type ShowK } from "./show.js";
export {
  Traversable,
  type TraversableCompanion,
  type TraversableK,
  type Traverse,
  type TraverseOverloads,
} from "./traversable.js";
