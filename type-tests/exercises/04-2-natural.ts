/*
# A function for every element type

Grade: medium

Write `last`, which gives the last item of a list, or `Option.none` for an empty one. An item may itself be `undefined`.
*/
import { Option } from "kindred-ts";
import type { ArrayK, FunctionK, OptionK } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const last: FunctionK<ArrayK, OptionK> = (items) => Option.some(items[items.length - 1]);

// ---- Checks: leave these as they are ----

expectTypeOf(last([1, 2])).toEqualTypeOf<Option<number>>();
expectTypeOf(last(["a"])).toEqualTypeOf<Option<string>>();

expect(last([1, 2, 3])).toEqual(Option.some(3));
expect(last([])).toEqual(Option.none);
expect(last(["a", undefined])).toEqual(Option.some(undefined));
