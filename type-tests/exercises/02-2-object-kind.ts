/*
# A kind for an object type

Grade: easy

`TimedK` should wrap its argument in an object, beside a time. Inside the braces, `this` is refused. Make it compile.
*/
import type { Apply, Kind } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

interface TimedK extends Kind {
  readonly type: { value: this["arg"]; at: Date };
}

// ---- Checks: leave these as they are ----

expectTypeOf<Apply<TimedK, number>["value"]>().toEqualTypeOf<number>();
expectTypeOf<Apply<TimedK, string>["value"]>().toEqualTypeOf<string>();
expectTypeOf<Apply<TimedK, string>["at"]>().toEqualTypeOf<Date>();
