// Steps 3 and 4: of the candidates that are still in, the winner must beat every other.
import { AMBIGUOUS } from "../messages.js";
import { matchAll, type Bindings } from "./match.js";
import { lineage } from "./places.js";
import type { TokenNode } from "../../token/node.js";
import { fails, type Found, type Outcome } from "./outcome.js";
import type { StoredNeed, StoredRule } from "../../token/stored-rule.js";

export interface Tried {
  readonly rule: StoredRule;
  readonly outcome: Outcome;
}

/** The winner's outcome. Of `Show<?A>` and `Show<Arr<?A>>` it is the second; of two alike, an ambiguity. */
export function choose(survivors: readonly Tried[], goal: TokenNode): Outcome {
  const won = survivors
    .filter((tried) => survivors.every((rival) => rival === tried || prevails(tried.rule, rival.rule)))
    .map((tried) => tried.outcome);
  // Only different subclasses can win together. The first that was found will do, if they agree on the outputs.
  const complete = won.filter((outcome): outcome is Found => outcome.status === "found");
  const agreed = complete.every((outcome) => outcome.goal.key === complete[0]!.goal.key);
  return (agreed ? (complete[0] ?? won[0]) : undefined) ?? fails("ambiguous", AMBIGUOUS + goal.text);
}

/** `Monad` and `Traversable` are both a `Functor`: such a diamond is no ambiguity. */
function prevails(rule: StoredRule, rival: StoredRule): boolean {
  return beats(rule, rival) || (rule.goal.name !== rival.goal.name && !beats(rival, rule));
}

/** The more specific goal wins. Where neither is, the needs decide. */
function beats(rule: StoredRule, other: StoredRule): boolean {
  const narrower = !!matchAll(other.goal.args, rule.goal.args);
  return narrower === !!matchAll(rule.goal.args, other.goal.args) ? beatsByNeeds(rule, other) : narrower;
}

/** No needs beat some. Between rules for one class, more specific needs win: `[Ord<?A>]` beats `[Eq<?A>]`. */
function beatsByNeeds({ goal, needs }: StoredRule, other: StoredRule): boolean {
  if (needs.length === 0) return other.needs.length > 0;
  return goal.name === other.goal.name && coversNeeds(other.needs, needs) && !coversNeeds(needs, other.needs);
}

/** Whether instances for the `special` needs would serve the `general` ones, each in its turn. */
function coversNeeds(general: readonly StoredNeed[], special: readonly StoredNeed[]): boolean {
  const modeOf = ({ mode }: StoredNeed): unknown => (mode === "not" || mode === "maybe") && mode;
  let bindings: Bindings | undefined;
  return (
    general.length === special.length &&
    general.every(
      (need, at, _, other = special[at]!) =>
        modeOf(need) === modeOf(other) &&
        lineage(other.goal).some(({ name }) => name === need.goal.name) &&
        (bindings = matchAll(need.goal.args, other.goal.args, bindings)),
    )
  );
}
