export { EitherT, type EitherTCompanion, type EitherTK, type EitherTValue } from "./either-t.js";
export { OptionT, type OptionTCompanion, type OptionTK, type OptionTValue } from "./option-t.js";
export { ReaderT, type ReaderTCompanion, type ReaderTK, type ReaderTValue } from "./reader-t.js";
export { StateT, type StateTCompanion, type StateTK, type StateTValue } from "./state-t.js";
