import { hashText } from "../support/hash.js";
import { given } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { bareBigInteger } from "../given/token/built-in.js";
import { bareGroup, type Group } from "../typeclass/group.js";
import { monoidOf } from "../typeclass/monoid.js";
import type { Numeric } from "./num.js";
import { ordered, orderedGivens } from "./instance/primitive.js";

const sum: Group<bigint> = Object.freeze<Group<bigint>>({
  empty: 0n,
  combine: (a, b) => a + b,
  inverse: (value) => -value,
});

const instances = {
  ...ordered<bigint>(
    (a, b) => a === b,
    (a, b) => (a < b ? -1 : a > b ? 1 : 0),
    (value) => hashText(value.toString(16)),
  ),
  monoid: sum,
  group: sum,
  product: monoidOf(1n, (a, b) => a * b),
};

const token = fillIn(bareBigInteger, { holds: "bigint", writes: ["string"] }).with((Self) => [
  ...orderedGivens(Self, instances),
  given(bareGroup(Self), sum),
]);

export interface BigIntegerCompanion extends Named<typeof token>, Numeric<bigint> {}

/**
 * The token and the instances of `bigint`. The monoid is addition.
 *
 * @example
 * summon(Encoder(BigInteger)).encode(2n ** 64n); // => '18446744073709551616'
 */
export const BigInteger: BigIntegerCompanion = companion<BigIntegerCompanion, typeof token>(token, instances);
