/*
# Write your first kind

Grade: easy

`MaybeK` should turn any type `A` into `A | undefined`. Replace `TODO` with its result.
*/
import type { Apply, Kind } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

interface MaybeK extends Kind {
  readonly type: TODO;
}

// ---- Checks: leave these as they are ----

expectTypeOf<Apply<MaybeK, number>>().toEqualTypeOf<number | undefined>();
expectTypeOf<Apply<MaybeK, string[]>>().toEqualTypeOf<string[] | undefined>();
