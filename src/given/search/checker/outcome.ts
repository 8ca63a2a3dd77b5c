// What a search comes to. `by` is the candidate that an outcome came from.
import type { Print, Segment, Term } from "../../token/term.js";
import type { NEEDED_BY } from "../messages.js";
import type { Candidate } from "./places.js";

export interface Found<out Goal = Term, out Instance = unknown, out By = Candidate> {
  readonly status: "found";
  /** The goal, with its holes filled. */
  readonly goal: Goal;
  /** A precise given's own type, or `unknown`. */
  readonly instance: Instance;
  readonly by: By;
}

/**
 * `"unmet"` is missing too, but no later candidate may answer in its place. Services fail so.
 * `"unseen"` ends the whole search: the run time might see what the checker could not.
 */
export type Status = "missing" | "ambiguous" | "unmet" | "unseen";

export interface Failure<out S = Status, out Why = string, out Trail = string, out Route = string, out By = Candidate> {
  readonly status: S;
  readonly why: Why;
  /** The goals that needed it: ", needed by Show<Arr<Email>>". */
  readonly trail: Trail;
  /** The same way down, spelled in fields: ".emails[]". */
  readonly route: Route;
  readonly by: By;
}

export type Outcome = Found | Failure;

export type Fails<S extends Status, Why> = Failure<S, Why, "", "", never>;

/** A need's failure, as the failure of the goal that had the need. */
export type NeededBy<F, Goal extends Term, By> = F extends Failure
  ? Failure<
      F["status"],
      F["why"],
      `${F["trail"]}${typeof NEEDED_BY}${Print<Goal>}`,
      `${SegmentOf<Goal>}${F["route"]}`,
      By
    >
  : never;

/** What a goal adds to the route: `"[]"` for `Show<Arr<X>>`. */
type SegmentOf<Goal extends Term> = Goal["~args"] extends readonly [{ readonly "~head": Segment<infer Text> }]
  ? string extends Text
    ? ""
    : Text
  : "";

export type WithStatus<O, S> = O extends { readonly status: S } ? O : never;

export type Sentence<O> = O extends Failure ? `${O["why"]}${O["trail"]}` : never;
