// Prints a plan, for `explain`.
import { messageOf, type Found } from "../runtime/outcome.js";
import { planIn } from "../runtime/summon.js";
import type { ScopeState } from "../scope-state.js";
import { nodeOf } from "../../token/node.js";

/** The tree of rules in a goal's plan, a line for each goal, or the error. A part that recurs is spelled out once. */
export function explainIn(scope: ScopeState, token: unknown): string {
  const outcome = planIn(scope, nodeOf("goal", token, "type"));
  if (outcome.status !== "found") return messageOf(outcome);
  const lines: string[] = [];
  const seen = new Set<string>();
  // A string stands for a need that is met by absence.
  const waiting: [Found | string, string][] = [[outcome, ""]];
  for (let next; (next = waiting.pop());) {
    const [plan, indent] = next;
    if (typeof plan === "string") {
      lines.push(`${indent}${plan}: not given`);
      continue;
    }
    const { by, needs } = plan.body ?? plan;
    const repeated = !by || (seen.has(plan.key) && needs.length > 0);
    const place = by?.owner ? `${by.owner.text}'s companion` : `scope ${scope.layers.length - (by?.place ?? 0)}`;
    lines.push(`${indent}${plan.goal.text}: ${repeated ? "as above" : `${describe(by)} in ${place}`}`);
    if (repeated) continue;
    seen.add(plan.key);
    for (let at = needs.length - 1; at >= 0; at--)
      if (needs[at] ?? by.rule.needs[at]!.mode !== "ungiven")
        waiting.push([needs[at] ?? by.rule.needs[at]!.goal.text, `${indent}  `]);
  }
  return lines.join("\n");
}

function describe({ rule, tier }: NonNullable<Found["by"]>): string {
  if (rule.appliesTo) return tier === "derived" ? "derivation" : "supertype rule";
  return `${rule.tier === "fallback" ? "fallback" : rule.needs.length === 0 ? "given" : "rule"} ${rule.goal.text}`;
}
