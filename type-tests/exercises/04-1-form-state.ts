/*
# One model, two records

Grade: easy

Define a form's `Touched` flags and its `History` of values from the model, without listing the fields again.
*/
import type { ArrayK, ConstK, RecordOf } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface Booking {
  guest: string;
  nights: number;
}

// ---- Your part ----

type Touched = TODO;
type History = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf<Touched>().toEqualTypeOf<{ readonly guest: boolean; readonly nights: boolean }>();
expectTypeOf<History>().toEqualTypeOf<{ readonly guest: readonly string[]; readonly nights: readonly number[] }>();
