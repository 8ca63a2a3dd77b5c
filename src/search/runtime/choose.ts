// Steps 3 and 4: of the candidates that are still in, the winner must beat every other.
import { matchAll } from "./match.js";
import type { Node } from "../../token/node.js";
import { fails, type Found, type Outcome } from "./outcome.js";
import type { StoredRule } from "../../token/stored-rule.js";

export interface Tried {
  readonly rule: StoredRule;
  readonly outcome: Outcome;
}

export function choose(survivors: readonly Tried[], goal: Node): Outcome {
  const won = survivors
    .filter((tried) => survivors.every((rival) => rival === tried || prevails(tried.rule, rival.rule)))
    .map((tried) => tried.outcome);
  // Only different subclasses can win together. The first that was found will do, if they agree on the outputs.
  const complete = won.filter((outcome): outcome is Found => outcome.status === "found");
  const agreed = complete.every((outcome) => outcome.goal.key === complete[0]!.goal.key);
  return (agreed ? (complete[0] ?? won[0]) : undefined) ?? fails("ambiguous", `Ambiguous givens for ${goal.text}`);
}

function prevails(rule: StoredRule, rival: StoredRule): boolean {
  return beats(rule, rival) || (rule.goal.name !== rival.goal.name && !beats(rival, rule));
}

function beats(rule: StoredRule, other: StoredRule): boolean {
  const narrower = covers(other.goal, rule.goal);
  return narrower === covers(rule.goal, other.goal) ? rule.needs.length === 0 && other.needs.length > 0 : narrower;
}

function covers(general: Node, special: Node): boolean {
  return matchAll(general.args, special.args) !== undefined;
}
