import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import { bareUnknown } from "../token/built-in.js";

const token = bareUnknown;

export interface UnknownCompanion extends Named<typeof token> {}

/** The token of `unknown`, which is what a `Task` fails with. A decoder for it takes anything. */
export const Unknown: UnknownCompanion = companion<UnknownCompanion, typeof token>(token, {});
