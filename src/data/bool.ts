import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { bareBool } from "../given/token/built-in.js";
import { monoidOf, type Monoid } from "../typeclass/monoid.js";
import { ordered, orderedGivens, type Ordered } from "./instance/primitive.js";

const instances = ordered<boolean>(
  (a, b) => a === b,
  (a, b) => (a === b ? 0 : a ? 1 : -1),
  Number,
);

const token = fillIn(bareBool, { holds: "boolean", writes: ["boolean"] }).with((Self) =>
  orderedGivens(Self, instances),
);

export interface BoolCompanion extends Named<typeof token>, Ordered<boolean> {
  /** Combines by `&&`. */
  readonly all: Monoid<boolean>;
  /** Combines by `||`. */
  readonly any: Monoid<boolean>;
}

/** The token and the instances of `boolean`. It has two monoids, `all` and `any`, so `summon` finds neither: pick one by name. */
export const Bool: BoolCompanion = companion<BoolCompanion, typeof token>(token, {
  ...instances,
  all: monoidOf<boolean>(true, (a, b) => a && b),
  any: monoidOf<boolean>(false, (a, b) => a || b),
});
