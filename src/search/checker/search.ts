// The search, in the checker. `../runtime/search.ts` is its twin, and the two use the same names.
// Each level of a goal spends some of the hundred nested instantiations that the checker allows, so the
// recursive steps are tail calls wherever they can be.
import type { Need } from "../../token/need.js";
import type { Applied, Key, Names, Print, Term } from "../../token/term.js";
import type { Choose } from "./choose.js";
import type { Vague, Widened } from "../../token/exact.js";
import type { Fill, FillAll, Match, MatchAll } from "./match.js";
import type { Fails, Failure, Found, NeededBy, Outcome, WithStatus } from "./outcome.js";
import type { Inside, PartFailed, PartsOf, Worst } from "./parts.js";
import type { DeadEnd, Defer, Enter, Path } from "./path.js";
import type { Candidate, FirstTier, Places } from "./places.js";

export type Solve<Layers extends unknown[], Goal extends Term, P extends Path> = [Vague<Goal>] extends [never]
  ? Key<Goal> extends P["knots"]
    ? Found<Goal, unknown, never>
    : [DeadEnd<Goal, P>] extends [never]
      ? Look<Layers, Places<Layers, Goal>, Goal, Enter<P, Goal>, never>
      : Fails<"missing", DeadEnd<Goal, P>>
  : Fails<"unseen", Widened>;

/** The innermost place with a candidate still in decides. Otherwise the first failure explains. */
type Look<Layers extends unknown[], Left, Goal extends Term, P extends Path, Failed> = Left extends [
  infer Here extends Candidate,
  ...infer Outer,
]
  ? [Here] extends [never]
    ? Look<Layers, Outer, Goal, P, Failed>
    : Attempt<Layers, Here, FirstTier<Here["tier"]>, Goal, P> extends infer Outcomes extends Outcome
      ? Outcomes["status"] extends "missing"
        ? Look<
            Layers,
            [LaterTiers<Here, FirstTier<Here["tier"]>>, ...Outer],
            Goal,
            P,
            [Failed] extends [never] ? Outcomes : Failed
          >
        : "unseen" extends Outcomes["status"]
          ? WithStatus<Outcomes, "unseen">
          : Choose<WithStatus<Outcomes, "found" | "ambiguous">, Goal>
      : never
  : [Failed] extends [never]
    ? Fails<"missing", `No given ${Print<Goal>}`>
    : Failed;

type LaterTiers<C, Tier> = C extends Candidate ? (Tier extends C["tier"] ? never : C) : never;

/** Step 1. A rule that does not match has no outcome at all. */
type Attempt<Layers extends unknown[], C extends Candidate, Tier, Goal extends Term, P extends Path> = C extends {
  readonly tier: Tier;
}
  ? Tier extends "exact" | "subclass"
    ? MatchAll<Patterns<C, Goal>, Goal["~args"], C["bindings"]> extends [infer Bindings]
      ? Meet<Layers, C, C["rule"]["needs"], Bindings, Goal, P, never>
      : never
    : Goal extends Applied<infer Class, [infer Subject extends Term]>
      ? [Tier, Subject] extends ["supertype", { readonly "~supertype": infer Super extends Term }]
        ? Inherited<Solve<Layers, Applied<Class, [Super]>, P>, Goal, C>
        : Derived<PartFailures<Layers, Class, Subject, Inside<P, Goal, Subject>>, Goal, C>
      : never
  : never;

/** A subclass may have one argument more than its parent, as `MonadError` has over `Monad`. */
type Patterns<C extends Candidate, Goal extends Term> = [C["tier"], Goal["~args"]["length"]] extends ["subclass", 1]
  ? [C["rule"]["goal"]["~args"][0]]
  : C["rule"]["goal"]["~args"];

/** Step 2. An ambiguous need is held in `Doubt`, since a later one that is missing drops the rule altogether. */
type Meet<
  Layers extends unknown[],
  C extends Candidate,
  Needs,
  Bindings,
  Goal extends Term,
  P extends Path,
  Doubt,
> = Needs extends [infer N, ...infer More]
  ? Solve<Layers, Fill<GoalOf<N>, Bindings>, N extends Need<"byName"> ? Defer<P> : P> extends infer O extends Outcome
    ? Judge<N, O, Bindings> extends infer Verdict
      ? [Verdict] extends [[infer Next]]
        ? Meet<Layers, C, More, Next, Goal, P, Doubt>
        : [Verdict] extends [Failure<"ambiguous">]
          ? Meet<Layers, C, More, Bindings, Goal, P, [Doubt] extends [never] ? Verdict : Doubt>
          : NeededBy<Verdict, Goal, C>
      : never
    : never
  : [Doubt] extends [never]
    ? Complete<C, Bindings, Goal>
    : NeededBy<Doubt, Goal, C>;

type GoalOf<N> = N extends Term ? N : N extends Need ? N["goal"] : never;

/** What a need's outcome means for its rule: the bindings to go on with, or a failure. Step 5 is here. */
type Judge<N, O extends Outcome, Bindings> = [O] extends [Found]
  ? N extends Need<"not">
    ? Fails<"missing", `Unwanted given ${Print<O["goal"]>}`>
    : Learn<GoalOf<N>, O["goal"], Bindings>
  : N extends Need<O["status"] extends "missing" ? "not" | "maybe" : O["status"] extends "ambiguous" ? "not" : never>
    ? [Bindings]
    : O;

/** Only a need with an unbound variable has anything to teach the next one. */
type Learn<Pattern extends Term, Solved extends Term, Bindings> =
  "_" extends Names<Fill<Pattern, Bindings>>
    ? Match<Pattern, Solved, Bindings> extends [infer Next]
      ? [Next]
      : Fails<"missing", `No given ${Print<Fill<Pattern, Bindings>>}`>
    : [Bindings];

/** An answer must fill every hole of its goal. */
type Complete<C extends Candidate, Bindings, Goal extends Term> =
  "_" extends Names<Goal>
    ? Goal extends { readonly "~head": infer Class extends Term }
      ? Applied<Class, FillAll<Patterns<C, Goal>, Bindings>> extends infer Solved extends Term
        ? "_" extends Names<Solved>
          ? never
          : Found<Solved, InstanceOf<C>, C>
        : never
      : never
    : Found<Goal, InstanceOf<C>, C>;

/** A precise type that mentions a variable would be wrong, and among tied subclasses any may be chosen. */
type InstanceOf<C extends Candidate> = unknown extends C["rule"]["~instance"]
  ? unknown
  : [C["tier"], Names<C["rule"]["goal"]> & `?${string}`] extends ["exact", never]
    ? C["rule"]["~instance"]
    : unknown;

type Inherited<O, Goal extends Term, C> = O extends Found ? Found<Goal, O["instance"], C> : NeededBy<O, Goal, C>;

type Derived<Failures extends Failure, Goal extends Term, C> = [Failures] extends [never]
  ? "_" extends Names<Goal>
    ? never
    : Found<Goal, unknown, C>
  : Blame<Worst<Failures>, C>;

type Blame<F, C> = F extends Failure ? Failure<F["status"], F["why"], F["trail"], F["route"], C> : never;

export type PartFailures<
  Layers extends unknown[],
  Class extends Term,
  Subject extends Term,
  P extends Path,
  Parts = PartsOf<Subject>,
  Label extends keyof Parts = keyof Parts,
> = Label extends string | number
  ? Solve<Layers, GoalAt<Class, Restore<Parts[Label], P["owners"]>>, P> extends infer O
    ? PartFailed<O, Class, Subject, Label>
    : never
  : never;

type Restore<Part, Owners, T extends Term = Extract<Part, Term>> = [Owners] extends [never] ? T : Fill<T, Owners>;

/** One type for one goal, whichever field it came from, for the reason that `PathOf` gives. */
type GoalAt<Class extends Term, Subject extends Term> = [Subject] extends [unknown] ? Applied<Class, [Subject]> : never;
