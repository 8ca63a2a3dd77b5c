import type { Found, Outcome } from "./outcome.js";

/** The tree of rules in a plan, a line for each goal. A part that recurs is spelled out once. */
export function explainOutcome(outcome: Outcome): string {
  if (outcome.status !== "found") return outcome.why + outcome.trail;
  const lines: string[] = [];
  const seen = new Set<string>();
  const visit = (plan: Found, indent: string): void => {
    const { by, needs, goal } = plan;
    const repeated = seen.has(goal.text) && needs.length > 0;
    lines.push(
      `${indent}${goal.text}: ${by === undefined || repeated ? "as above" : `${describe(plan)} in ${by.place}`}`,
    );
    if (repeated) return;
    seen.add(goal.text);
    needs.forEach((need, at) => {
      if (need !== undefined) visit(need, `${indent}  `);
      else lines.push(`${indent}  ${by!.rule.needs[at]!.goal.text}: not given`);
    });
  };
  visit(outcome, "");
  return lines.join("\n");
}

function describe({ by }: Found): string {
  const { rule, tier } = by!;
  if (tier === "derived") return "derivation";
  if (tier === "supertype") return "supertype rule";
  return `${rule.needs.length === 0 ? "given" : "rule"} ${rule.goal.text}`;
}
