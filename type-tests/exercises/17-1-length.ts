/*
# The length of a list

Grade: medium

The empty list has the length zero. Add the rule for a list with a head and a tail.
*/
import { given, hole, Num, Pair, rule, scope, Str, typeConstructor, typeToken, variable } from "kindred-ts";
import type { Kind, Kind2 } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Next<N> {
  readonly previous: N;
}
interface NextK extends Kind {
  readonly type: Next<this["arg"]>;
}
const Zero = typeToken("Zero").of<0>();
const Next = typeConstructor("Next").of<NextK>();

interface ComputeK extends Kind2 {
  readonly type: (input: this["arg1"]) => this["arg2"];
}
const Length = typeConstructor("Length").of2<ComputeK>();
const Nil = typeToken("Nil").of<null>();
const [Head, Tail, N] = [variable("Head"), variable("Tail"), variable("N")];

// ---- Your part ----

const lists = scope(given(Length(Nil, Zero), (): 0 => 0));

// ---- Checks: leave these as they are ----

expectTypeOf(lists.summon(Length(Pair(Str, Nil), hole))(["a", null])).toEqualTypeOf<Next<0>>();
expectTypeOf(lists.summon(Length(Pair(Num, Pair(Str, Nil)), hole))([1, ["a", null]])).toEqualTypeOf<Next<Next<0>>>();

const lengthOfThree = lists.summon(Length(Pair(Zero, Pair(Nil, Pair(Num, Nil))), hole));
expect(lengthOfThree([0, [null, [1, null]]])).toEqual({ previous: { previous: { previous: 0 } } });
