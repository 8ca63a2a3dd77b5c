/*
# Write an instance

Grade: easy

Write a `Monoid` for `Stats`, so that any number of them can be added up.
*/
import { Monoid } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface Stats {
  readonly count: number;
  readonly longest: number;
}

// ---- Your part ----

const stats: Monoid<Stats> = {};

// ---- Checks: leave these as they are ----

expectTypeOf(Monoid.combineAll(stats, [{ count: 1, longest: 5 }])).toEqualTypeOf<Stats>();
