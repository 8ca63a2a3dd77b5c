import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { typeToken } from "../given/token.js";
import { monoidOf, type Monoid } from "../typeclass/monoid.js";
import { ordered, orderedGivens, type Ordered } from "./primitive.js";

const instances = ordered<boolean>((a, b) => a === b, Number);

const token = typeToken("boolean")
  .of<boolean>()
  .with((Self) => orderedGivens(Self, instances));

export interface BoolCompanion extends Named<typeof token>, Ordered<boolean> {
  readonly all: Monoid<boolean>;
  readonly any: Monoid<boolean>;
}

/** `boolean`. Neither monoid is the obvious one, so the search finds neither. */
export const Bool: BoolCompanion = companion<BoolCompanion, typeof token>(token, {
  ...instances,
  all: monoidOf<boolean>(true, (a, b) => a && b),
  any: monoidOf<boolean>(false, (a, b) => a || b),
});
