/*
# Write a rule

Grade: medium

Add one rule, so that a `Box` can be shown wherever its content can. A box of the number 7 shows as `Box(7)`.
*/
import { Arr, Num, rule, scope, Show, Str, typeConstructor, typeToken, variable } from "kindred-ts";
import type { Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Box<A> {
  readonly content: A;
}
interface BoxK extends Kind {
  readonly type: Box<this["arg"]>;
}
const Box = typeConstructor("Box").of<BoxK>();
const A = variable("A");

// ---- Your part ----

const app = scope();

// ---- Checks: leave these as they are ----

expectTypeOf(app.summon(Show(Box(Box(Num))))).toEqualTypeOf<Show<Box<Box<number>>>>();
// @ts-expect-error No given Show<Secret>, needed by Show<Box<Secret>>
app.summon(Show(Box(typeToken("Secret").of<string>())));

expect(app.summon(Show(Box(Box(Num)))).show({ content: { content: 7 } })).toEqual("Box(Box(7))");
expect(app.summon(Show(Box(Arr(Str)))).show({ content: ["a", "b"] })).toEqual("Box([a, b])");
