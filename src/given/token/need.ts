// A rule's need is a goal, or a goal in one of the wrappers of `search/needs.ts`.
import type { Invariant } from "../../kind/markers.js";
import type { Term } from "./term.js";

/**
 * The first four are `NotGiven`, `MaybeGiven`, `ByName` and `Outer`. The package's own rules have four more:
 *
 * - `"ungiven"`: met where no given answers this class for the rule's own type. `Hash` is derived only so, for `Eq`.
 * - `"replacement"`: a service's first need, which finds a plain given that takes the service's place.
 * - `"beneath"`: the plain given for a token, though a service wraps it.
 * - `"maybeOuter"`: `MaybeGiven` of a service's own token.
 */
export type Mode = "not" | "maybe" | "byName" | "outer" | "ungiven" | "replacement" | "beneath" | "maybeOuter";

// Cast boundary, by `any`: `Supplied` is invariant, so only that default lets a bare `Need` be the bound of every need.
// No value has it: a rule's function gets the `Supplied` of the need as it was written.
/**
 * What `NotGiven`, `MaybeGiven`, `ByName` and `Outer` make. The rule's function gets a `Supplied` for it.
 *
 * @inferred
 */
export interface Need<out M extends Mode = Mode, out Goal extends Term = Term, in out Supplied = any> {
  /** How the goal is asked for: `"maybe"` for `MaybeGiven`, `"not"` for `NotGiven`, and so on. */
  readonly mode: M;
  /** The token that was wrapped, such as `Show(A)`. */
  readonly goal: Goal;
  readonly "~type": Invariant<Supplied>;
}

/** A need's goal, wrapped or not. */
export type GoalOf<N> = N extends Term ? N : N extends Need ? N["goal"] : never;
