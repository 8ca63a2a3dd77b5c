// Generic code knows of a token that is `Having` some classes only that it has them. The checker searches with a
// stand-in, named `<T>`, and the run time with the caller's real token. So where the real token could make the search
// fail, the checker refuses. This has no twin at run time.
import type { Several } from "../../../kind/exactly.js";
import type { Invariant } from "../../../kind/markers.js";
import type { FiledRule, FiledUnder } from "../../token/filing.js";
import type { Rule } from "../../token/rule.js";
import type { Applied, Get, Names, Print, Term } from "../../token/term.js";
import type { Hole, Leaf } from "../../token/token.js";
import type { NO_GIVEN } from "../messages.js";
import type { Fill } from "./match.js";
import type { Fails } from "./outcome.js";
import type { Repeated } from "./path.js";
import type { Candidate, Places } from "./places.js";

/**
 * A token of the type `A`, of which it is known only that it has `Class`, or each in a union, in the scope `S`.
 *
 * @inferred
 */
export interface KnownToHave<Class extends Term, in out A, in out S> {
  readonly "~name": "<T>";
  readonly "~args": [];
  readonly "~type": Invariant<A>;
  readonly "~form": never;
  readonly "~scope": S extends { readonly "~layers": (layers: never) => infer Layers } ? Layers : [];
  readonly "~givens": { [C in Class as FiledUnder<Proof<C>>]: FiledRule<Rule<Proof<C>, []>, "0"> };
}

type Proof<Class extends Term> = Applied<Class, [Leaf<"<T>", unknown>]>;

/** The failure of a goal that mentions a stand-in, where that is known before any candidate is tried. Otherwise `never`. */
export type StandInFault<Layers extends unknown[], Goal extends Term> = Goal["~args"][number]["~name"] extends "<T>"
  ? [Get<Goal["~args"][0], "~scope">, Layers] extends [Layers, Get<Goal["~args"][0], "~scope">]
    ? never
    : Fails<"missing", `${typeof NO_GIVEN}${Print<Goal>} in this scope`>
  : true extends MayTie<Get<Places<Layers, Fill<Goal, ["<T>", Hole]>, never>, number>>
    ? Fails<"unseen", `Two rules may tie for ${Print<Goal>}, for some T: take that instance as a parameter`>
    : never;

/** Whether a group has two rules such as those for `Pair<Str, ?B>` and `Pair<?A, Int>`, which both match `Pair<Str, Int>`. */
type MayTie<Group> = Several<PartlyKnown<Group>>;

/** The id of a candidate whose goal has a variable, and also names a type or repeats a variable. */
type PartlyKnown<C> = C extends Candidate
  ? Names<C["rule"]["goal"]> & `?${string}` extends never
    ? never
    : [
          C["rule"]["goal"]["~args"][number]["~args"][number]["~name"],
          Repeated<C["rule"]["goal"]["~args"]> & `?${string}`,
        ] extends [`?${string}`, never]
      ? never
      : C["id"]
  : never;

/** A `NotGiven` cannot be met for a stand-in, since the real token may have more classes than are known. */
export type NotKnownAbsent<Goal extends Term> = Fails<
  "unseen",
  `T may have ${Print<Goal>}, which a rule needs to be absent`
>;
