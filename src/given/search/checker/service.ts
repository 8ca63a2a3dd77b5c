// What the search does for a rule that `service` made. Such a rule is never passed over: either a plain given replaces
// it, or it answers, or the search fails. And it hides the outer givens for its token, so that all get one value.
import type { Names, Print, Term } from "../../token/term.js";
import type { NO_GIVEN, ONLY_SERVICE, UNWANTED } from "../messages.js";
import type { Failure } from "./outcome.js";

/** The outcome for a plain goal, such as `Pool`, where the nearest thing for it is a service. */
export type HiddenByService<Goal extends Term, By> = Failure<
  "unmet",
  `${typeof NO_GIVEN}${Print<Goal>}${typeof ONLY_SERVICE}`,
  "",
  "",
  By
>;

/** A missing need, as a failure that no later candidate can mend. */
export type Unmet<O> = O extends Failure<"missing"> ? Failure<"unmet", O["why"], O["trail"], O["route"], O["by"]> : O;

/**
 * Whether a replacement was declared, and failed. A generic rule was not written for this token, and one with
 * `NotGiven` is meant to drop out.
 */
export type WasTried<F> = F extends Failure
  ? F["status"] extends "missing"
    ? F["by"]["id"] extends never
      ? false
      : [Names<F["by"]["rule"]["goal"]> & `?${string}`, F["why"] & `${typeof UNWANTED}${string}`] extends [never, never]
        ? true
        : false
    : true
  : never;
