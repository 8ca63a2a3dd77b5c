/*
# A traversal of two parts

Grade: hard

Write `ends`, a traversal that visits both ends of a `Span`, `from` first, for any applicative.
*/
import { Option, State } from "kindred-ts";
import type { Applicative, Apply, Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

type Traversal<Whole, Part> = <F extends Kind>(
  applicative: Applicative<F>,
  whole: Whole,
  visit: (part: Part) => Apply<F, Part>,
) => Apply<F, Whole>;

interface Span {
  readonly from: Date;
  readonly to: Date;
}

// ---- Your part ----

const ends: Traversal<Span, Date> = (applicative, span, visit) => ({ from: visit(span.from), to: visit(span.to) });

// ---- Checks: leave these as they are ----

const span: Span = { from: new Date(1), to: new Date(2) };
expectTypeOf(ends(Option.monad, span, (date) => Option.some(date))).toEqualTypeOf<Option<Span>>();

const postpone = (date: Date) =>
  State.from((seen: number[]) => [[...seen, date.getTime()], new Date(date.getTime() + 10)]);
expect(ends(State.monad<number[]>(), span, postpone).run([])).toEqual([
  [1, 2],
  { from: new Date(11), to: new Date(12) },
]);
