/*
# Declare two keys

Grade: easy

Declare `title`, a key for a string, and `visits`, a key for a number that reads as 0 where it is absent.
*/
import { key, MapK } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const title = TODO;
const visits = TODO;

// ---- Checks: leave these as they are ----

const state = MapK.empty().set(title, "Home");

expectTypeOf(state.get(title)).toEqualTypeOf<string | undefined>();
expectTypeOf(state.getOrDefault(visits)).toEqualTypeOf<number>();
// @ts-expect-error 'string' is not assignable to parameter of type 'number'
state.set(visits, "many");
expect(state.getOrDefault(visits)).toEqual(0);
