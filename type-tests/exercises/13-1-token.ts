/*
# A token for a constructor

Grade: easy

Write `SetOf`, which makes the token of a set from the token of its items.
*/
import { expect, expectTypeOf } from "../lesson.js";

type Tree = readonly [name: string, ...args: Tree[]];
interface Token<T extends Tree, A> {
  readonly tree: T;
  readonly "~type"?: (value: A) => A;
}
const Num: Token<["Num"], number> = { tree: ["Num"] };
const Str: Token<["Str"], string> = { tree: ["Str"] };

// ---- Your part ----

const SetOf = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf(SetOf(Num)).toEqualTypeOf<Token<["SetOf", ["Num"]], Set<number>>>();
expectTypeOf(SetOf(SetOf(Num))).toEqualTypeOf<Token<["SetOf", ["SetOf", ["Num"]]], Set<Set<number>>>>();
expectTypeOf(SetOf(Str)).toEqualTypeOf<Token<["SetOf", ["Str"]], Set<string>>>();
expect(SetOf(SetOf(Str)).tree).toEqual(["SetOf", ["SetOf", ["Str"]]]);
