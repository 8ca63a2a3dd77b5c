export { Align, type AlignCompanion, type AlignK } from "./align.js";
export { Arrow, type ArrowCompanion, type ArrowK, type ReaderTK2 } from "./arrow.js";
export { Category, type CategoryCompanion, type CategoryK } from "./category.js";
export { Comonad, type ComonadCompanion, type ComonadK } from "./comonad.js";
export { Profunctor, type ProfunctorCompanion, type ProfunctorK } from "./profunctor.js";
export { Reducible, type ReducibleCompanion, type ReducibleK } from "./reducible.js";
export {
  TraversableWithIndex,
  type TraversableWithIndexCompanion,
  type TraversableWithIndexK,
} from "./traversable-with-index.js";
