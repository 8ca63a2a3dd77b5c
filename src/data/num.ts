import { hashNumber, sameValueZero } from "../support/hash.js";
import { given } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { bareInt, bareNum } from "../given/token/built-in.js";
import type { Subtype } from "../given/token/token.js";
import { bareGroup, type Group } from "../typeclass/group.js";
import { monoidOf, type Monoid } from "../typeclass/monoid.js";
import { ordered, orderedGivens, type Ordered } from "./instance/primitive.js";
import type { TypeFacts } from "../given/token/facts.js";

const sum: Group<number> = Object.freeze<Group<number>>({
  empty: 0,
  combine: (a, b) => a + b,
  inverse: (value) => 0 - value,
});

const instances = {
  ...ordered<number>(
    sameValueZero,
    (a, b) => (a < b ? -1 : a > b ? 1 : a === b ? 0 : Number(a !== a) - Number(b !== b)),
    hashNumber,
  ),
  monoid: sum,
  group: sum,
  product: monoidOf(1, (a, b) => a * b),
};

/** As in a native `Map`, `NaN` equals itself and `0` equals `-0`. `NaN` sorts last. */
export interface Numeric<A> extends Ordered<A> {
  /** Addition. It is associative only while no rounding occurs. */
  readonly monoid: Monoid<A>;
  /** Addition, with negation as the `inverse`. */
  readonly group: Group<A>;
  /** Multiplication. */
  readonly product: Monoid<A>;
}

/** `NaN` and the infinities are written as strings. */
const facts: TypeFacts = { holds: "number", writes: ["number", "string"] };

const num = fillIn(bareNum, facts).with((Self) => [...orderedGivens(Self, instances), given(bareGroup(Self), sum)]);

export interface NumCompanion extends Named<typeof num>, Numeric<number> {}

/** The token and the instances of `number`. `NaN` equals itself and sorts last, and the monoid is addition. */
export const Num: NumCompanion = companion<NumCompanion, typeof num>(num, instances);

// To the checker, `Int`'s supertype must be `Num` with its instances.
const int = fillIn<Subtype<"<Int>", number, NumCompanion>>(bareInt, { holds: "number", writes: ["number"] }).with(
  (Self) => [given(bareGroup(Self), sum)],
);

export interface IntCompanion extends Named<typeof int>, Numeric<number> {}

/** A `number` that decodes only from a safe integer. It is a subtype of `Num`, and shares its instances. */
export const Int: IntCompanion = companion<IntCompanion, typeof int>(int, instances);
