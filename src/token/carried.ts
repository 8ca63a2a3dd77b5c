// Code that only one type's decoder needs, such as the parser of dates. The type's companion puts it on the token,
// and the decoder takes it from the token in its goal. So a program that decodes no date bundles no parser.
import type { invalidAll, valid } from "../data/validated.js";
import type { parseDate } from "../support/parse-date.js";
import { nodeOf } from "./node.js";
import type { Rule } from "./rule.js";
import { storeRule } from "./stored-rule.js";
import type { TypeOf } from "../kind/type-of.js";
import type { Term } from "./term.js";

/** What each token carries, by its name. */
interface Carried {
  readonly "<Date>": typeof parseDate;
  readonly "<Validated>": { readonly valid: typeof valid; readonly invalidAll: typeof invalidAll };
}

interface Carrier extends Term {
  readonly "~name": keyof Carried;
}

/** Puts the code on a token of `built-in.ts`, and returns that token. */
export function carrying<Token extends Carrier>(bare: Token, code: Carried[Token["~name"]]): Token {
  nodeOf("bare", bare).definition.carried = code;
  return bare;
}

/** Like `rule`, for a goal such as `Decoder(DateTime)`. `build` first gets the code that the goal's type carries. */
export function ruleWithCarried<Goal extends Term & { readonly "~args": [Carrier] }, Needs extends [] | Term[]>(
  goal: Goal,
  needs: Needs,
  build: NoInfer<
    (code: Carried[Goal["~args"][0]["~name"]], ...found: { [I in keyof Needs]: TypeOf<Needs[I]> }) => TypeOf<Goal>
  >,
): Rule<Goal, Needs>;
// Cast boundary: users get a carrier's token only from its companion, which has called `carrying` with that code.
export function ruleWithCarried(goal: Term, needs: Term[], build: Function): unknown {
  return storeRule(goal, needs, {
    tier: "exact",
    goal: nodeOf("goal", goal),
    needs: needs.map((need) => ({ mode: "plain", goal: nodeOf("needs", need) })),
    build: (found, { args: [type] }) => build(type!.definition.carried, ...found),
  });
}
