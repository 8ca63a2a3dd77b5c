import type { Option } from "../data/values/option.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Align } from "../extra-typeclass/align.js";
import type { Ior } from "../data/ior.js";
import { functorLaws, type Of } from "./functor-laws.js";
import { lawsOf, type Law } from "./law.js";

/** The numbers at one position, with `NaN` for each side that has none. */
type Row = readonly number[];

/** Concatenates the two sides' rows, which have these widths. A missing side is filled with `NaN`. */
const joined =
  (leftWidth: number, rightWidth: number) =>
  (sides: Ior<Row, Row>): Row => [
    ...(sides.tag === "right" ? Array.from({ length: leftWidth }, () => NaN) : sides.error),
    ...(sides.tag === "left" ? Array.from({ length: rightWidth }, () => NaN) : sides.value),
  ];

/**
 * `align` is associative and ignores the values, and the other operations agree with it. Includes `functorLaws`.
 *
 * @example
 * await checkLaws(alignLaws(summon(Align(Arr))), summon(Arbitrary(Arr(Int)))); // => undefined
 */
export function alignLaws<F extends Kind>(align: Align<F>): Law<Of<F>>[] {
  const law = lawsOf<Of<F>>("Align");
  type Rows = Apply<F, Row>;
  const rows = (fa: Of<F>): Rows => align.map<number, Row>(fa, (n) => [n]);
  const beside = (a: Rows, b: Rows, leftWidth = 1, rightWidth = 1): Rows =>
    align.map<Ior<Row, Row>, Row>(align.align<Row, Row>(a, b), joined(leftWidth, rightWidth));
  const summed = (all: Rows, f: (...args: number[]) => number): Of<F> =>
    align.map<Row, number>(all, (row) => f(...row));
  return [
    ...functorLaws(align),
    law("associativity", ["value", "value", "value", "fn"], (fa, fb, fc, f) => [
      summed(beside(beside(rows(fa), rows(fb)), rows(fc), 2, 1), f),
      summed(beside(rows(fa), beside(rows(fb), rows(fc)), 1, 2), f),
    ]),
    law("mapping before or after is the same", ["value", "value", "fn", "fn", "fn"], (fa, fb, f, g, h) => [
      summed(beside(rows(align.map<number, number>(fa, f)), rows(align.map<number, number>(fb, g))), h),
      align.map<Ior<number, number>, number>(align.align<number, number>(fa, fb), (sides) =>
        h(sides.tag === "right" ? NaN : f(sides.error), sides.tag === "left" ? NaN : g(sides.value)),
      ),
    ]),
    law("alignWith agrees with align", ["value", "value", "fn"], (fa, fb, f) => [
      summed(align.alignWith<Row, Row, Row>(rows(fa), rows(fb), joined(1, 1)), f),
      summed(beside(rows(fa), rows(fb)), f),
    ]),
    law("padZip agrees with align", ["value", "value", "fn"], (fa, fb, f) => [
      align.map<readonly [Option<number>, Option<number>], number>(align.padZip<number, number>(fa, fb), (sides) =>
        f(...sides.map((side) => side.getOrElse(() => NaN))),
      ),
      summed(beside(rows(fa), rows(fb)), f),
    ]),
  ];
}
