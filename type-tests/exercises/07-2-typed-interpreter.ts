/*
# A typed interpreter

Grade: hard

An `Expr<A>` evaluates to an `A`, and each case holds the evidence of what `A` is. Finish `evaluate`.
*/
import { Is } from "kindred-ts";
import { expect, expectTypeOf, valueOf } from "../lesson.js";

type Expr<A> =
  | { readonly tag: "number"; readonly value: number; readonly is: Is<number, A> }
  | { readonly tag: "isZero"; readonly operand: Expr<number>; readonly is: Is<A, boolean> }
  | { readonly tag: "if"; readonly test: Expr<boolean>; readonly yes: Expr<A>; readonly no: Expr<A> };

// ---- Your part ----

function evaluate<A>(expr: Expr<A>): A {
  switch (expr.tag) {
    case "number":
      return expr.value;
    case "isZero":
      return evaluate(expr.operand) === 0;
    case "if":
      return TODO;
  }
}

// ---- Checks: leave these as they are ----

expectTypeOf(evaluate(valueOf<Expr<number>>())).toEqualTypeOf<number>();
expectTypeOf(evaluate(valueOf<Expr<boolean>>())).toEqualTypeOf<boolean>();

const number = (value: number): Expr<number> => ({ tag: "number", value, is: Is.refl() });
const isZero = (value: number): Expr<boolean> => ({ tag: "isZero", operand: number(value), is: Is.refl() });
expect([evaluate(number(7)), evaluate(isZero(0)), evaluate(isZero(7))]).toEqual([7, true, false]);
expect(evaluate({ tag: "if", test: isZero(0), yes: number(1), no: number(2) })).toEqual(1);
expect(evaluate({ tag: "if", test: isZero(7), yes: number(1), no: number(2) })).toEqual(2);
