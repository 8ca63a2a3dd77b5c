import { hashText } from "../support/hash.js";
import { given } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { bareStr } from "../given/token/built-in.js";
import { Monoid, monoidOf } from "../typeclass/monoid.js";
import { ordered, orderedGivens, type Ordered } from "./instance/primitive.js";

const instances = {
  ...ordered<string>(
    (a, b) => a === b,
    (a, b) => (a === b ? 0 : a < b ? -1 : 1),
    hashText,
  ),
  monoid: monoidOf<string>("", (a, b) => a + b),
};

const token = fillIn(bareStr, { holds: "string", writes: ["string"] }).with((Self) => [
  ...orderedGivens(Self, instances),
  given(Monoid(Self), instances.monoid),
]);

export interface StrCompanion extends Named<typeof token>, Ordered<string> {
  /** Joins strings. Its `empty` is `""`. */
  readonly monoid: Monoid<string>;
}

/** The token and the instances of `string`. It is ordered by UTF-16 code unit, as `<` orders it. */
export const Str: StrCompanion = companion<StrCompanion, typeof token>(token, instances);
