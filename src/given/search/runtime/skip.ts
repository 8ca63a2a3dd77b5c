// Some needs search with candidates left out: `Outer`, a `NotGiven` of the rule's own goal, and see `Mode`.
import type { Tier } from "../../token/filing.js";
import type { TokenNode } from "../../token/node.js";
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
export function skipFor(mode: StoredNeed["mode"], by: Candidate, goal: TokenNode, wanted: TokenNode, now: Skip): Skip {
  if (mode === "beneath") return { text: "^beneath", skips: ({ tier }) => tier === "service" };
  if (mode === "ungiven") return { text: "^given", skips: (other) => !isGivenFor(goal.args[0]!, other) };
  if (mode === "replacement") {
    // A service that wraps its token wraps a given of its own scope too.
    const last = by.rule.service!.wraps ? by.place - 1 : by.place;
    return { text: `^to${last}`, skips: ({ place, tier }) => place > last || !GIVEN_TIERS.includes(tier) };
  }
  const [outer, isOwnGoal] = [mode === "outer" || mode === "maybeOuter", wanted.key === goal.key];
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

const GIVEN_TIERS: readonly Tier[] = ["exact", "subclass", "supertype"];

/** Whether a candidate was given for a type. What `derives` lists was not, and `Int` counts as a number. */
function isGivenFor({ name, args, definition }: TokenNode, { tier, place }: Candidate): boolean {
  if ((name[0] === "<" && args.length === 0) || (definition.body && place === COMPANIONS)) return false;
  return tier === "exact" || tier === "subclass";
}

/** Outside a companion's rule there are only derivations, and the companions' other later tiers. */
function isUpToPlaceOf(by: Candidate, { place, tier }: Candidate): boolean {
  return place === COMPANIONS
    ? by.place === place && (tier === "exact" || tier === "subclass")
    : place <= by.place && (by.place !== COMPANIONS || tier !== "derived");
}

function idOf({ place, owner, position }: Candidate): string {
  return `${place}/${owner?.name}#${position}`;
}
