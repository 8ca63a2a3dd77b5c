/*
# Compose two lenses

Grade: medium

Finish `compose`, which joins a lens from `A` to `B` and a lens from `B` to `C`.
*/
import { expectTypeOf, valueOf } from "../lesson.js";

interface Lens<Whole, Part> {
  readonly get: (whole: Whole) => Part;
  readonly set: (whole: Whole, part: Part) => Whole;
}

// ---- Your part ----

const compose = <A, B, C>(outer: Lens<A, B>, inner: Lens<B, C>): Lens<A, C> => ({
  get: TODO,
  set: TODO,
});

// ---- Checks: leave these as they are ----

expectTypeOf(compose(valueOf<Lens<URL, string>>(), valueOf<Lens<string, number>>())).toEqualTypeOf<Lens<URL, number>>();
expectTypeOf(compose(valueOf<Lens<Date, number>>(), valueOf<Lens<number, boolean>>())).toEqualTypeOf<
  Lens<Date, boolean>
>();
