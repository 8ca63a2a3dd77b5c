/*
# A class of your own

Grade: hard

Write the kind and the token of the class `Blank`. It must have an instance for strings, whose blank is `""`, and one
for any pair whose halves have one, with no scope.
*/
import { given, Num, Pair, rule, scope, Str, summon, typeConstructor, variable } from "kindred-ts";
import type { Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Blank<A> {
  readonly blank: A;
}
const [A, B] = [variable("A"), variable("B")];

// ---- Your part ----

const Blank = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf(summon(Blank(Str)).blank).toEqualTypeOf<string>();
expectTypeOf(summon(Blank(Pair(Str, Pair(Str, Str)))).blank).toEqualTypeOf<
  readonly [string, readonly [string, string]]
>();
// @ts-expect-error No given Blank<number>
summon(Blank(Pair(Str, Num)));

const withZero = scope(given(Blank(Num), { blank: 0 }));
expect(summon(Blank(Pair(Pair(Str, Str), Str))).blank).toEqual([["", ""], ""]);
expect(withZero.summon(Blank(Pair(Num, Pair(Str, Num)))).blank).toEqual([0, ["", 0]]);
