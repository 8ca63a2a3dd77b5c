/*
# Validate every field

Grade: hard

Write `validate`. It takes a record of values and a record of tests, one for each field, and gives a record of
booleans. It must work for any model.
*/
import { zipRecords } from "kindred-ts";
import type { ConstK, IdK, Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const validate = TODO;

// ---- Checks: leave these as they are ----

const booking = { guest: "Ada", nights: 2 };
const passed = validate(booking, { guest: (name) => name.length > 0, nights: (count) => count > 0 });
expectTypeOf(passed).toEqualTypeOf<{ readonly guest: boolean; readonly nights: boolean }>();

// @ts-expect-error Property 'nights' is missing
validate(booking, { guest: () => true });
// @ts-expect-error Property 'length' does not exist on type 'number'
validate(booking, { guest: () => true, nights: (count) => count.length > 0 });

expect(passed).toEqual({ guest: true, nights: true });
expect(validate({ from: 3, to: 9 }, { from: (n) => n > 5, to: (n) => n > 5 })).toEqual({ from: false, to: true });
