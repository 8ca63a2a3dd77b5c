// The checker does not look inside a `derives` type, and neither does the search. Once it is over, each such type that
// the plan reaches gets the plan for its body, so that a failure is known before anything is built.
import type { Found, Outcome } from "../runtime/outcome.js";
import { COMPANIONS } from "../runtime/places.js";
import { solve } from "../runtime/search.js";
import type { Skip } from "../runtime/skip.js";
import type { ScopeState } from "../scope-state.js";

/** A scope's rules were tried on the type itself, so of them only derivation is for its body. */
const FOR_BODY: Skip = { text: "=", skips: ({ place, tier }) => place !== COMPANIONS && tier !== "derived" };

/** The plans that have a body wherever they need one. */
const whole: WeakSet<Found> = /* @__PURE__ */ new WeakSet();

/** The same plan, or the failure of a body. */
export function withBodies(scope: ScopeState, outcome: Found): Outcome {
  const reached = new Set([outcome]);
  for (const plan of reached) {
    if (whole.has(plan)) continue;
    if (plan.by?.rule.throughBody) {
      const body = solve(scope, plan.goal.head.apply([plan.goal.args[0]!.definition.body!()]), FOR_BODY);
      if (body.status !== "found") return body;
      reached.add((plan.body = body));
    }
    for (const need of plan.needs) if (need) reached.add(need);
  }
  for (const plan of reached) whole.add(plan);
  return outcome;
}
