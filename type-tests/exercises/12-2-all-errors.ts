/*
# Report every error

Grade: medium

`checkAll` gives a list of results. Make it give one result, with all the ports or all the errors.
*/
import { Arr, Validated } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

const checkPort = (text: string): Validated<string, number> =>
  /^\d+$/.test(text) ? Validated.valid(Number(text)) : Validated.invalid(`${text} is no port`);

// ---- Your part ----

const checkAll = (texts: readonly string[]) => texts.map(checkPort);

// ---- Checks: leave these as they are ----

expectTypeOf(checkAll(["80", "x"])).toEqualTypeOf<Validated<string, readonly number[]>>();

expect(checkAll(["80", "443"])).toEqual(Validated.valid([80, 443]));
expect(checkAll(["x", "80", "y"])).toEqual(Validated.invalid("x is no port", "y is no port"));
