/*
# Describe a generic type

Grade: easy

`Reply` is a function that makes a struct, so it cannot have a `Functor`. Make it a generic description with the same
fields.
*/
import { Arr, Decoder, Functor, generic, Int, Str, struct, summon } from "kindred-ts";
import type { Having, Term, TypeOf } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const Reply = <T extends Term>(body: Having<typeof Decoder, T>) => struct("Reply", { status: Int, body });

// ---- Checks: leave these as they are ----

const [Count, Names] = [Reply(Int), Reply(Arr(Str))];

expectTypeOf<TypeOf<typeof Count>>().toEqualTypeOf<{ readonly status: number; readonly body: number }>();
expectTypeOf<TypeOf<typeof Names>>().toEqualTypeOf<{ readonly status: number; readonly body: readonly string[] }>();

expect(summon(Decoder(Names)).decode({ status: 200, body: ["Ada"] }).tag).toEqual("right");
expect(summon(Decoder(Names)).decode({ status: 200.5, body: ["Ada"] }).tag).toEqual("left");
expect(summon(Functor(Reply)).map({ status: 200, body: 7 }, String)).toEqual({ status: 200, body: "7" });
