// `BaseMonad` and `RunsIn` are here only so that a declaration file can spell a type that was inferred.
export type { BaseMonad, RunsIn } from "./base-monad.js";
export { EitherT, type EitherTCompanion, type EitherTK } from "./either-t.js";
export { OptionT, type OptionTCompanion, type OptionTK } from "./option-t.js";
export { ReaderT, type ReaderTCompanion, type ReaderTK } from "./reader-t.js";
export { StateT, type StateTCompanion, type StateTK } from "./state-t.js";
export { TaskEither, type TaskEitherCompanion } from "./task-either.js";
export { WriterT, type WriterTCompanion, type WriterTK } from "./writer-t.js";
