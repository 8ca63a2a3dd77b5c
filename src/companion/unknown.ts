import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { typeToken } from "../given/token.js";

const token = typeToken("unknown").of<unknown>();

export interface UnknownCompanion extends Named<typeof token> {}

/** The token of `unknown`, which is what a `Task` fails with. It has no instances. */
export const Unknown: UnknownCompanion = companion<UnknownCompanion, typeof token>(token, {});
