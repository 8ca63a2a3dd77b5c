// `TaskValue` is here only so that a declaration file can spell a type that was inferred.
export { Task, type TaskCompanion } from "./companion.js";
export type { TaskExit } from "./bracket.js";
export { TimeoutError } from "./errors.js";
export type { RetryPolicy } from "./retry.js";
export type { TaskK, TaskResult, Task as TaskValue } from "./task.js";
