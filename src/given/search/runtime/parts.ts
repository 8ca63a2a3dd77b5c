// What derivation needs to know of a description: its parts, and the way down to one that fails.
import type { GoalPart, TokenNode } from "../../token/node.js";
import type { Unpaired } from "../../token/stored-rule.js";
import { NEEDED_BY, NO_SOURCE } from "../messages.js";
import { neededBy, type Failure } from "./outcome.js";
import type { Candidate } from "./places.js";

/** What a rule needs its class for: the subject's parts, or its supertype. `derives` shows no parts. */
export function partsFor({ tier, rule }: Candidate, goal: TokenNode): readonly GoalPart[] | Unpaired | undefined {
  if (rule.partsOf) return rule.partsOf(goal);
  const subject = goal.args[0]!;
  const { supertype, body } = subject.definition;
  if (tier === "supertype") return [{ label: "", args: [subject.args[0] ?? supertype!] }];
  return body ? [] : subject.shape!.parts.map(({ label, node }) => ({ label, args: [node] }));
}

/** A part's failure, as that of the whole: "No given Show<Email>, needed by User.emails[]". */
export function partFailed(failure: Failure, goal: TokenNode, label: string): Failure {
  if (label === "") return neededBy(failure, goal);
  const route = `.${label}${failure.route}`;
  return {
    ...failure,
    trail: (failure.why === NO_SOURCE ? " for " : NEEDED_BY) + goal.args.at(-1)!.text + route,
    route,
  };
}
