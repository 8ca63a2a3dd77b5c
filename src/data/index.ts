// Each data type goes by its companion's name. The `…Value` names are here only so that a declaration
// file can spell a type that was inferred.
export type { Either as EitherValue, EitherK, EitherK2, Left, Right } from "./either.js";
export type { Eval as EvalValue, EvalK } from "./eval.js";
export type { NonEmptyArr as NonEmptyArrValue, NonEmptyArrK } from "./non-empty.js";
export type { None, Option as OptionValue, OptionK, Some } from "./option.js";
export type { Reader as ReaderValue, ReaderK } from "./reader.js";
export type { State as StateValue, StateK } from "./state.js";
export type { Task as TaskValue, TaskK } from "./task.js";
export type { Invalid, Valid, Validated as ValidatedValue, ValidatedK, ValidatedK2 } from "./validated.js";
export type { Writer as WriterValue, WriterK } from "./writer.js";
