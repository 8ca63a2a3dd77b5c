import { Num, type NumCompanion, type Numeric } from "../data/num.js";
import { given } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Subtype } from "../given/token/token.js";
import { bareGroup } from "../typeclass/group.js";
import { bareFinite } from "./bare.js";
import { Decoder } from "./decoder.js";
import { readFinite } from "./decode-primitive.js";
import { decoderFrom } from "./read.js";

const token = fillIn<Subtype<"<Finite>", number, NumCompanion>>(bareFinite, {
  holds: "number",
  writes: ["number"],
}).with((Self) => [given(Decoder(Self), decoderFrom(readFinite)), given(bareGroup(Self), Num.group)]);

export interface FiniteCompanion extends Named<typeof token>, Numeric<number> {}

const { eq, ord, hash, show, monoid, group, product } = Num;

/**
 * A `number` other than `NaN` and the infinities. Use it for input from clients: `Num` also reads the strings
 * `"NaN"` and `"Infinity"`. It is a subtype of `Num`, and shares its instances.
 *
 * @example
 * summon(Decoder(Finite)).decode("Infinity").tag; // => 'left'
 */
export const Finite: FiniteCompanion = companion<FiniteCompanion, typeof token>(token, {
  eq,
  ord,
  hash,
  show,
  monoid,
  group,
  product,
});
