// What the search does for a rule that `service` made. Such a rule is never passed over: either a plain given replaces
// it, or it answers, or the search fails. And it hides the outer givens for its token, so that all get one value.
import { mentioned, type TokenNode } from "../../token/node.js";
import { NO_GIVEN, ONLY_SERVICE, UNWANTED } from "../messages.js";
import { isVariable } from "./match.js";
import { fails, type Failure, type Outcome } from "./outcome.js";

/** The outcome for a plain goal, such as `Pool`, where the nearest thing for it is a service. */
export const hiddenByService = (goal: TokenNode): Failure => fails("unmet", NO_GIVEN + goal.text + ONLY_SERVICE);

/** A missing need, as a failure that no later candidate can mend. */
export function unmet(outcome: Outcome | undefined): Outcome | undefined {
  return outcome?.status === "missing" ? { ...outcome, status: "unmet" } : outcome;
}

/**
 * Whether a replacement was declared, and failed. A generic rule was not written for this token, and one with
 * `NotGiven` is meant to drop out.
 */
export function wasTried({ status, by, why }: Failure): boolean {
  if (status !== "missing") return true;
  return by !== undefined && ![...mentioned(by.rule.goal)].some(isVariable) && !why.startsWith(UNWANTED);
}
