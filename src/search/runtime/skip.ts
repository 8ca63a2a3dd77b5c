// Two needs search with some candidates left out: `Outer`, and a `NotGiven` of the rule's own goal.
import type { Node } from "../../token/node.js";
import type { StoredNeed } from "../../token/stored-rule.js";
import { openGoalOf } from "./path.js";
import { COMPANIONS, type Candidate } from "./places.js";

/** `text` is added to the goal's key, so that this search is no cycle. */
export interface Skip {
  readonly text: string;
  readonly skips: (candidate: Candidate) => boolean;
}

export const NO_SKIP: Skip = { text: "", skips: () => false };

/**
 * What a need of the candidate `by` leaves out, where the search for its goal leaves out `now`. For the rule's own
 * goal, that is on top of `now`. A rule that `NotGiven` left out stays out for a larger need, so that it cannot answer
 * its own question by a detour.
 */
export function skipFor(mode: StoredNeed["mode"], by: Candidate, goal: Node, wanted: Node, now: Skip): Skip {
  const [outer, isOwnGoal] = [mode === "outer", wanted.key === goal.key];
  if (!outer && !(mode === "not" && isOwnGoal))
    return now.text[0] === "!" && !now.text.includes("^") && openGoalOf(wanted, "").size > openGoalOf(goal, "").size
      ? now
      : NO_SKIP;
  const { text, skips } = isOwnGoal ? now : NO_SKIP;
  return {
    text: text + (outer ? "^" : "!") + idOf(by),
    skips: (other) => skips(other) || idOf(other) === idOf(by) || (outer && isUpToPlaceOf(by, other)),
  };
}

/** Outside a companion's rule there are only the companions' later tiers, such as derivation. */
function isUpToPlaceOf(by: Candidate, { place, tier }: Candidate): boolean {
  return place === COMPANIONS ? by.place === place && (tier === "exact" || tier === "subclass") : place <= by.place;
}

function idOf({ place, owner, position }: Candidate): string {
  return `${place}/${owner?.name}#${position}`;
}
