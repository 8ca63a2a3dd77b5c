// What a search comes to. `by` is the candidate that an outcome came from.
import type { Names, Print, Segment, Term } from "../../token/term.js";
import type { NEEDED_BY } from "../messages.js";
import type { OneFailure } from "./message.js";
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

/** Its arguments are worked out first. Otherwise an outcome would hold those of its parts, and each test would walk them. */
export type FoundOf<Goal, Instance, C> = C extends unknown ? Found<Goal, Instance, C> : never;

/** A precise given's own type. One that mentions a variable would be wrong, and of tied subclasses any may be chosen. */
export type InstanceOf<C extends Candidate> = unknown extends C["rule"]["~instance"]
  ? unknown
  : [C["tier"], Names<C["rule"]["goal"]> & `?${string}`] extends ["exact", never]
    ? C["rule"]["~instance"]
    : unknown;

export type Outcome = Found | Failure;

export type Fails<S extends Status, Why> = Failure<S, Why, "", "", never>;

/** A need's failure, as the failure of the goal that had the need. */
export type NeededBy<F, Goal extends Term, By> = Extended<OneFailure<F>, Goal, By>;

type Extended<F, Goal extends Term, By> = F extends Failure
  ? Failure<
      F["status"],
      F["why"],
      `${F["trail"]}${typeof NEEDED_BY}${Print<Goal>}`,
      `${SegmentOf<Goal>}${F["route"]}`,
      By
    >
  : never;

/** What a goal adds to the route: `"[]"` for `Show<Arr<X>>`. */
type SegmentOf<Goal extends Term> = Goal["~args"] extends readonly [{ readonly "~head": Segment<infer Text> }, unknown?]
  ? string extends Text
    ? ""
    : Text
  : "";

export type WithStatus<O, S> = O extends { readonly status: S } ? O : never;
