import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { bareUnknown } from "../given/token/built-in.js";

const token = bareUnknown;

export interface UnknownCompanion extends Named<typeof token> {}

/**
 * The token of `unknown`, which is what a `Task` fails with. A decoder for it takes anything.
 *
 * @example
 * summon(Decoder(Dict(Unknown))).decode({ a: 1, b: "two" }); // => Right({ a: 1, b: 'two' })
 */
export const Unknown: UnknownCompanion = companion<UnknownCompanion, typeof token>(token, {});
