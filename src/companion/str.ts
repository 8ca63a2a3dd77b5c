import { hashText } from "../support/hash.js";
import { given } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { typeToken } from "../given/token.js";
import { Monoid, monoidOf } from "../typeclass/monoid.js";
import { ordered, orderedGivens, type Ordered } from "./primitive.js";

const instances = { ...ordered<string>((a, b) => a === b, hashText), monoid: monoidOf<string>("", (a, b) => a + b) };

const token = typeToken("string")
  .of<string>()
  .with((Self) => [...orderedGivens(Self, instances), given(Monoid(Self), instances.monoid)]);

export interface StrCompanion extends Named<typeof token>, Ordered<string> {
  readonly monoid: Monoid<string>;
}

/** `string`, ordered by UTF-16 code unit, as `<` orders it. */
export const Str: StrCompanion = companion<StrCompanion, typeof token>(token, instances);
