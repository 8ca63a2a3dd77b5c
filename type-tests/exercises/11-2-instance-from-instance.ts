/*
# Build an instance from others

Grade: medium

Write `showEntry`, which makes a `Show` for a pair from a `Show` for each half.
*/
import { Num, Str } from "kindred-ts";
import type { Show } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

const showEntry = TODO;

// ---- Checks: leave these as they are ----

expectTypeOf(showEntry(Str.show, Num.show).show(["port", 80])).toEqualTypeOf<string>();
showEntry(Num.show, showEntry(Str.show, Str.show)).show([1, ["a", "b"]]);
// @ts-expect-error is not assignable to type
showEntry(Str.show, Num.show).show([80, "port"]);
