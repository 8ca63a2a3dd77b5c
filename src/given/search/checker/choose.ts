// Steps 3 and 4: of the candidates that are still in, the winner must beat every other.
import type { TermKey, Print, Term } from "../../token/term.js";
import type { Several } from "../../../kind/exactly.js";
import type { GoalOf, Need } from "../../token/need.js";
import type { Lineage } from "../../token/filing.js";
import type { AMBIGUOUS } from "../messages.js";
import type { MatchAll } from "./match.js";
import type { Fails, Found, Outcome, WithStatus } from "./outcome.js";
import type { Candidate } from "./places.js";

/** The winner's outcome. Of `Show<?A>` and `Show<Arr<?A>>` it is the second; of two alike, an ambiguity. */
export type Choose<Survivors extends Outcome, Goal extends Term> = [Several<Survivors["by"]["id"]>] extends [never]
  ? Survivors
  : Settle<Winners<Survivors, Survivors["by"]>, Fails<"ambiguous", `${typeof AMBIGUOUS}${Print<Goal>}`>>;

/** Only different subclasses can win together. Any that was found will do, if they agree on the outputs. */
type Settle<Won extends Outcome, Ambiguous, Complete extends Outcome = WithStatus<Won, "found">> = [Won] extends [never]
  ? Ambiguous
  : [Complete] extends [never]
    ? Won
    : [Several<TermKey<(Complete & Found)["goal"]>>] extends [never]
      ? Complete
      : Ambiguous;

type Winners<O extends Outcome, Rivals extends Candidate> = O extends unknown
  ? false extends Prevails<O["by"], Rivals>
    ? never
    : O
  : never;

type Prevails<C extends Candidate, Rival extends Candidate> = Rival extends { readonly id: C["id"] }
  ? true
  : Beats<C["rule"], Rival["rule"]> extends true
    ? true
    : C["rule"]["goal"]["~name"] extends Rival["rule"]["goal"]["~name"]
      ? false
      : // `Monad` and `Traversable` are both a `Functor`: a diamond is no ambiguity.
        Beats<Rival["rule"], C["rule"]> extends true
        ? false
        : true;

/** The more specific goal wins. Where neither is, the needs decide. */
type Beats<R extends Candidate["rule"], Other extends Candidate["rule"]> =
  Covers<Other["goal"], R["goal"]> extends Covers<R["goal"], Other["goal"]>
    ? BeatsByNeeds<R, Other>
    : Covers<Other["goal"], R["goal"]>;

type Covers<General extends Term, Special extends Term> =
  MatchAll<General["~args"], Special["~args"], never> extends false ? false : true;

/** No needs beat some. Between rules for one class, more specific needs win: `[Ord<?A>]` beats `[Eq<?A>]`. */
type BeatsByNeeds<R extends Candidate["rule"], Other extends Candidate["rule"]> = R["needs"] extends []
  ? Other["needs"] extends []
    ? false
    : true
  : [
        R["goal"]["~name"],
        CoversNeeds<Other["needs"], R["needs"], never>,
        CoversNeeds<R["needs"], Other["needs"], never>,
      ] extends [Other["goal"]["~name"], true, false]
    ? true
    : false;

/** Whether instances for the `Special` needs would serve the `General` ones, each in its turn. */
type CoversNeeds<General, Special, Bindings> = [General, Special] extends [
  [infer G, ...infer MoreGeneral],
  [infer S, ...infer MoreSpecial],
]
  ? Serves<S, G, Bindings> extends [infer Next]
    ? CoversNeeds<MoreGeneral, MoreSpecial, Next>
    : false
  : General | Special extends []
    ? true
    : false;

type Serves<S, G, Bindings> = [ModeOf<S>, GoalOf<G>["~name"]] extends [ModeOf<G>, Lineage<GoalOf<S>>]
  ? MatchAll<GoalOf<G>["~args"], GoalOf<S>["~args"], Bindings>
  : false;

type ModeOf<N> = N extends Need<"not" | "maybe"> ? N["mode"] : "plain";
