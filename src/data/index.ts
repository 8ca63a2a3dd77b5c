// The `…Value` names are here only so that a declaration file can spell a type that was inferred.
export { Arr, type ArrCompanion } from "./arr.js";
export { BigInteger, type BigIntegerCompanion } from "./big-integer.js";
export { Bool, type BoolCompanion } from "./bool.js";
export { Const, type ConstCompanion, type ConstK2 } from "./const.js";
export { DateTime, type DateTimeCompanion } from "./date-time.js";
export { Dict, type DictCompanion } from "./dict.js";
export { Either, type EitherCompanion } from "./either.js";
export { Fn, type FnCompanion } from "./fn.js";
export { Id, type IdCompanion } from "./id.js";
export { MapOf, type MapOfCompanion } from "./map-of.js";
export { NonEmptyArr, type NonEmptyArrCompanion } from "./non-empty-arr.js";
export { Int, Num, type IntCompanion, type NumCompanion } from "./num.js";
export { Option, type OptionCompanion } from "./option.js";
export { Pair, type PairCompanion } from "./pair.js";
export { SetOf, type SetOfCompanion } from "./set-of.js";
export { Str, type StrCompanion } from "./str.js";
export { Unknown, type UnknownCompanion } from "./unknown.js";
export { Validated, type ValidatedCompanion } from "./validated.js";
/** @category Typed maps */
export { mapKFoldMap, mapKEq, mapKMonoid, mapKShow, mapKTraverse } from "./instance/map-k.js";
/** @category Data types */
export { Eval, type EvalCompanion, type EvalK, type EvalValue } from "./eval.js";
export { Reader, type ReaderCompanion, type ReaderK, type ReaderK2, type ReaderValue } from "./reader.js";
export { State, type StateCompanion, type StateK, type StateK2, type StateValue } from "./state.js";
export { Writer, type WriterCompanion, type WriterK, type WriterK2, type WriterValue } from "./writer.js";
export { Free, type FreeCompanion, type FreeK } from "./free.js";
export { Ior, type IorCompanion } from "./ior.js";
