// The `…Value` names are here only so that a declaration file can spell a type that was inferred.
export { Eval, type EvalCompanion, type EvalK, type EvalValue } from "./eval.js";
export { Reader, type ReaderCompanion, type ReaderK, type ReaderK2, type ReaderValue } from "./reader.js";
export { State, type StateCompanion, type StateK, type StateK2, type StateValue } from "./state.js";
export { Task, type TaskCompanion } from "./task/companion.js";
export type { TaskExit } from "./task/bracket.js";
export { TimeoutError } from "./task/errors.js";
export type { RetryPolicy } from "./task/retry.js";
export type { TaskK, TaskResult, Task as TaskValue } from "./task/task.js";
export { Writer, type WriterCompanion, type WriterK, type WriterK2, type WriterValue } from "./writer.js";
