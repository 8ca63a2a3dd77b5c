import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import { bareUnknown } from "../given/token/built-in.js";

const token = bareUnknown;

export interface UnknownCompanion extends Named<typeof token> {}

/** The token of `unknown`, which is what a `Task` fails with. A decoder for it takes anything. */
export const Unknown: UnknownCompanion = companion<UnknownCompanion, typeof token>(token, {});
