export { EitherT, type EitherTCompanion, type EitherTK } from "./either-t.js";
export { OptionT, type OptionTCompanion, type OptionTK } from "./option-t.js";
export { ReaderT, type ReaderTCompanion, type ReaderTK } from "./reader-t.js";
export { StateT, type StateTCompanion, type StateTK } from "./state-t.js";
export { TaskEither, type TaskEitherCompanion } from "./task-either.js";
