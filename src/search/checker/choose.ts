// Steps 3 and 4: of the candidates that are still in, the winner must beat every other.
import type { Key, Print, Term } from "../../token/term.js";
import type { Several } from "../../kind/exactly.js";
import type { MatchAll } from "./match.js";
import type { Fails, Found, Outcome, WithStatus } from "./outcome.js";
import type { Candidate } from "./places.js";

export type Choose<Survivors extends Outcome, Goal extends Term> = [Several<Survivors["by"]["id"]>] extends [never]
  ? Survivors
  : Settle<Winners<Survivors, Survivors["by"]>, Fails<"ambiguous", `Ambiguous givens for ${Print<Goal>}`>>;

/** Only different subclasses can win together. Any that was found will do, if they agree on the outputs. */
type Settle<Won extends Outcome, Ambiguous, Complete extends Outcome = WithStatus<Won, "found">> = [Won] extends [never]
  ? Ambiguous
  : [Complete] extends [never]
    ? Won
    : [Several<Key<(Complete & Found)["goal"]>>] extends [never]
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

/** The more specific goal wins. Where neither is, a rule with no needs beats one with needs. */
type Beats<R extends Candidate["rule"], Other extends Candidate["rule"]> =
  Covers<Other["goal"], R["goal"]> extends Covers<R["goal"], Other["goal"]>
    ? [R["needs"], Other["needs"]] extends [[], [unknown, ...unknown[]]]
      ? true
      : false
    : Covers<Other["goal"], R["goal"]>;

type Covers<General extends Term, Special extends Term> =
  MatchAll<General["~args"], Special["~args"], never> extends false ? false : true;
