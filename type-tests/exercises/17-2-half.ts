/*
# Halve a number

Grade: hard

Write the rules of `Half`, so that the search halves an even number, and refuses an odd one.
*/
import { given, hole, rule, scope, typeConstructor, typeToken, variable } from "kindred-ts";
import type { Kind, Kind2 } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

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
const Half = typeConstructor("Half").of2<ComputeK>();
const [N, Out] = [variable("N"), variable("Out")];

// ---- Your part ----

const numbers = scope();

// ---- Checks: leave these as they are ----

const Two = Next(Next(Zero));

expectTypeOf(numbers.summon(Half(Two, hole))).toEqualTypeOf<(input: Next<Next<0>>) => Next<0>>();
numbers.summon(Half(Next(Next(Two)), Two));
numbers.summon(Half(Next(Next(Next(Next(Two)))), Next(Two)));
numbers.summon(Half(Zero, Zero));
// @ts-expect-error No given Half<
numbers.summon(Half(Next(Zero), hole));
// @ts-expect-error No given Half<
numbers.summon(Half(Next(Two), hole));
