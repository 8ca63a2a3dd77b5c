/*
# Supply what is missing

Grade: easy

The search cannot show a list of optional prices. Read its error, and add the one given that it lacks. A price shows as
`250 cents`.
*/
import { Arr, given, Option, scope, Show, typeToken } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Money {
  readonly cents: number;
}
const Money = typeToken("Money").of<Money>();

// ---- Your part ----

const app = scope();

// ---- Checks: leave these as they are ----

expectTypeOf(app.summon(Show(Arr(Option(Money))))).toEqualTypeOf<Show<readonly Option<Money>[]>>();
// @ts-expect-error No given Show<Secret>
app.summon(Show(typeToken("Secret").of<string>()));

expect(app.summon(Show(Money)).show({ cents: 250 })).toEqual("250 cents");
expect(app.summon(Show(Arr(Money))).show([{ cents: 5 }])).toEqual("[5 cents]");
