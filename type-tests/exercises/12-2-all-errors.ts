/*
# Report every error

Grade: medium

`checkAll` gives a list of results. Make it give one result, with all the ports or all the errors.
*/
import { Arr, Validated } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

const checkPort = valueOf<(text: string) => Validated<string, number>>();

// ---- Your part ----

const checkAll = (texts: readonly string[]) => texts.map(checkPort);

// ---- Checks: leave these as they are ----

expectTypeOf(checkAll(["80", "x"])).toEqualTypeOf<Validated<string, readonly number[]>>();
