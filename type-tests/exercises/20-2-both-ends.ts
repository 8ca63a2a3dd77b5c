/*
# A traversal of two parts

Grade: hard

Write `ends`, a traversal that visits both ends of a `Span`, for any applicative.
*/
import { Option } from "kindred-ts";
import type { Applicative, Apply, Kind } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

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

const span: Span = { from: new Date(), to: new Date() };
expectTypeOf(ends(Option.monad, span, (date) => Option.some(date))).toEqualTypeOf<Option<Span>>();
