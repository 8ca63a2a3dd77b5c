import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { typeToken } from "../given/token.js";

const token = typeToken("unknown").of<unknown>();

export interface UnknownCompanion extends Named<typeof token> {}

/** The token of `unknown`, which is what a `Task` fails with. A decoder for it takes anything. */
export const Unknown: UnknownCompanion = companion<UnknownCompanion, typeof token>(token, {});
