/*
# A token for a constructor

Grade: easy

Write `SetOf`, which makes the token of a set from the token of its items.
*/
import { expectTypeOf } from "../lesson.js";

type Tree = readonly [name: string, ...args: Tree[]];
interface Token<T extends Tree, A> {
  readonly tree: T;
  readonly "~type"?: (value: A) => A;
}
const Num: Token<["Num"], number> = { tree: ["Num"] };

// ---- Your part ----

const SetOf = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf(SetOf(Num)).toEqualTypeOf<Token<["SetOf", ["Num"]], Set<number>>>();
expectTypeOf(SetOf(SetOf(Num))).toEqualTypeOf<Token<["SetOf", ["SetOf", ["Num"]]], Set<Set<number>>>>();
