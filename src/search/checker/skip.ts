// Two needs search with some candidates left out: `Outer`, and a `NotGiven` of the rule's own goal.
import type { Candidate } from "./places.js";

/** `ids` matches the candidates to leave out. `text` is added to the goal's key, so that this search is no cycle. */
export interface Skip<out Text = string, out Ids = string> {
  readonly text: Text;
  readonly ids: Ids;
}

export type NoSkip = Skip<"", never>;

/** What a need of the candidate `C` leaves out. For the rule's own goal, that is on top of what `Now` does. */
export type SkipFor<Mode, C extends Candidate, IsOwnGoal extends boolean, Now extends Skip> = Mode extends "outer"
  ? More<IsOwnGoal extends true ? Now : NoSkip, `^${C["id"]}`, C["id"] | UpToPlaceOf<C["id"]>>
  : [Mode, IsOwnGoal] extends ["not", true]
    ? More<Now, `!${C["id"]}`, C["id"]>
    : NoSkip;

type More<Now extends Skip, Text extends string, Ids> = Now extends unknown
  ? Skip<`${Now["text"]}${Text}`, Now["ids"] | Ids>
  : never;

/**
 * The ids in a rule's own place and in those inside it: for `"1/exact/#0"`, all that start with `0/` or `1/`.
 * Outside a companion's rule there are only the companions' later tiers, such as derivation.
 */
type UpToPlaceOf<Id> = Id extends `${infer Place extends number}/${string}`
  ? `${UpTo<Place, []>}/${string}`
  : `${number}/${string}` | `c/${"exact" | "subclass"}/${string}`;

type UpTo<Last, Count extends 0[]> = Count["length"] extends Last
  ? Count["length"]
  : Count["length"] | UpTo<Last, [...Count, 0]>;
