/*
# Keep two units apart

Grade: easy

Make `Metres` and `Feet` two types, each with a companion of the same name, so that they cannot be mixed up.
*/
import { newtype } from "kindred-ts";
import type { TypeOf } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

type Metres = number;
type Feet = number;

// ---- Checks: leave these as they are ----

const toFeet = (length: Metres): Feet => Feet.wrap(length * 3.28);

expectTypeOf(toFeet(Metres.wrap(100))).toEqualTypeOf<Feet>();
// @ts-expect-error is not assignable to parameter of type
toFeet(100);
// @ts-expect-error is missing
toFeet(Feet.wrap(100));
// @ts-expect-error is not assignable to type
const bare: Feet = 100;
// @ts-expect-error is missing
const mixed: Feet = Metres.wrap(100);
