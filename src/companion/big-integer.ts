import { hashText } from "../support/hash.js";
import { given } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { typeToken } from "../given/token.js";
import { Group } from "../typeclass/group.js";
import { monoidOf } from "../typeclass/monoid.js";
import type { Numeric } from "./num.js";
import { ordered, orderedGivens } from "./primitive.js";

const sum: Group<bigint> = Object.freeze<Group<bigint>>({
  empty: 0n,
  combine: (a, b) => a + b,
  inverse: (value) => -value,
});

const instances = {
  ...ordered<bigint>(
    (a, b) => a === b,
    (value) => hashText(value.toString(16)),
  ),
  monoid: sum,
  group: sum,
  product: monoidOf(1n, (a, b) => a * b),
};

const token = typeToken("bigint")
  .of<bigint>()
  .with((Self) => [...orderedGivens(Self, instances), given(Group(Self), sum)]);

export interface BigIntegerCompanion extends Named<typeof token>, Numeric<bigint> {}

/** `bigint`. The monoid is addition. */
export const BigInteger: BigIntegerCompanion = companion<BigIntegerCompanion, typeof token>(token, instances);
