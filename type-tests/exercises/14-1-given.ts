/*
# Supply what is missing

Grade: easy

The search cannot show a list of optional prices. Read its error, and add the one given that it lacks.
*/
import { Arr, given, Option, scope, Show, typeToken } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface Money {
  readonly cents: number;
}
const Money = typeToken("Money").of<Money>();

// ---- Your part ----

const app = scope();

// ---- Checks: leave these as they are ----

expectTypeOf(app.summon(Show(Arr(Option(Money))))).toEqualTypeOf<Show<readonly Option<Money>[]>>();
app.summon(Show(Money));
