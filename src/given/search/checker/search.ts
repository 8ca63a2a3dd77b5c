// The search, in the checker. `../runtime/search.ts` is its twin, and `../README.md` follows one goal through both.
//
// Read it as functions that call each other. For the goal `Show<Arr<Email>>`:
//
//   Ask          makes the goal's `Query`, whose `outcome` the checker works out once, and keeps
//   TryGroups    goes through the goal's candidates, a group at a time, until one is still in
//   Attempt      tries one candidate, here the rule `Show<Arr<?A>>`. That takes one of four ways:
//     MeetNeeds  for an ordinary rule, asks for each need in turn: `Ask` again, for `Show<Email>`
//     ByForm     for a derivation, asks for the same class for each field or case
//     ByPairs    for a derivation between two types, asks for it for each pair of fields or cases
//     Serve      for a service, first asks for a given that replaces it
//   Complete     makes the `Found`. A failure comes back up through `NeededBy`, which adds a step to its message
//
// A *path* is the goals that are being searched above this one. A *knot* is a goal that is met again beyond a by-name
// need or inside a recursive type: it counts as found, since it gets the instance that is being built further up.
import type { Vague, Widened } from "../../token/exact.js";
import type { GoalOf, Need } from "../../token/need.js";
import type { Applied, Names, TermKey, Print, Term } from "../../token/term.js";
import type { HAS_OWN, NO_GIVEN, NOT_DERIVED, SO, UNWANTED } from "../messages.js";
import type { Choose } from "./choose.js";
import type { Unchecked } from "./depth.js";
import type { Fill, FillAll, Fits, HasHole, Match } from "./match.js";
import type { Fails, Failure, Found, FoundOf, InstanceOf, NeededBy, Outcome, WithStatus } from "./outcome.js";
import type { PairsOf, Unpaired } from "./pairs.js";
import type { AreBareCases, NamesWithin, PartFailed, PartsFor, PartsOf, PartTokens, Worst } from "./parts.js";
import type { DeadEnd, Defer, Enter, Inside, Path, PathOf, Start } from "./path.js";
import type { Candidate, FormTier, Patterns, Places } from "./places.js";
import type { QuickProof } from "./quick-proof.js";
import type { NotKnownAbsent, StandInFault } from "./stand-in.js";
import type { HiddenByService, Unmet, WasTried } from "./service.js";
import type { NoSkip, Skip, SkipFor } from "./skip.js";

/** What holds for a whole search: the scope, and three sets of goals' keys that `memo.ts` works out. */
export interface SearchEnv<out Layers = unknown[], out Watched = string, out Known = string, out Assumed = string> {
  readonly layers: Layers;
  /** The goals whose outcome may depend on the path. Only these are put on it. */
  readonly watched: Watched;
  /** The goals that `memo.ts` has seen. Where it could not see them all, any other is watched too. */
  readonly known: Known;
  /** The goals that a by-name need takes as found, with no search. */
  readonly assumed: Assumed;
}

/** Whether the goal with the key `K` is asked with its path, and put on the paths of its needs. */
export type IsWatched<E extends SearchEnv, K> = K extends E["watched"] ? true : K extends E["known"] ? false : true;

/** A goal, asked on a path. The checker works out each member on first use, and keeps it. */
export interface Query<
  in out E extends SearchEnv,
  in out Goal extends Term,
  in out P extends Path,
  in out S extends Skip,
> {
  readonly env: E;
  readonly goal: Goal;
  readonly path: P;
  readonly skip: S;
  readonly key: KeyOf<Goal, S>;
  /** The outcome where it needs no candidate: a widened token, a knot, a dead end or a quick proof. Otherwise `never`. */
  readonly early: OrProved<Early<Goal, this["key"], P>, E["layers"], Goal, S["text"]>;
  readonly groups: (
    [this["early"]] extends [never] ? Places<E["layers"], Goal, S["ids"]> : []
  ) extends infer Groups extends unknown[]
    ? Groups
    : never;
  /** The path on which its needs are asked. */
  readonly inner: (IsWatched<E, this["key"]> extends true ? Enter<P, Goal, this["key"]> : P) extends infer Inner extends
    Path
    ? Inner
    : never;
  readonly outcome: (
    [this["early"]] extends [never] ? TryGroups<this, this["groups"], never> : this["early"]
  ) extends infer O extends Outcome
    ? O
    : never;
}

export interface AnyQuery {
  readonly env: SearchEnv;
  readonly goal: Term;
  readonly path: Path;
  readonly skip: Skip;
  readonly key: string;
  readonly groups: unknown[];
  readonly inner: Path;
  readonly outcome: Outcome;
}

/** What tells a query from others: `"Show<Email>"`. It is `""` for a token that the checker cannot see exactly. */
type KeyOf<Goal extends Term, S extends Skip> = [Vague<Goal>] extends [never] ? `${TermKey<Goal>}${S["text"]}` : "";

/** The query for a goal. One that is not watched leaves the path behind, so it is one query from wherever it is asked. */
export type Ask<E extends SearchEnv, Goal extends Term, P extends Path, S extends Skip> = Unchecked<
  QueryOf<
    E,
    Goal,
    IsWatched<E, KeyOf<Goal, S>> extends true ? P : P["within"] extends "" ? Start : KeepRecursion<P, Goal>,
    S
  >,
  Goal["~name"]
>;

type QueryOf<E extends SearchEnv, Goal extends Term, P extends Path, S extends Skip> = S extends unknown
  ? Query<E, Goal, P, S>
  : never;

/** Inside `Tree`, `Show<Arr<Tree>>` must know that `Tree` is being derived, and `Show<Str>` need not. */
type KeepRecursion<P extends Path, Goal extends Term> = [P["owners"][0] & NamesWithin<Goal["~args"][number]>] extends [
  never,
]
  ? Start
  : PathOf<never, P["knots"], P["owners"], P["within"]>;

/** The outcome of a goal that needs no candidate, or `never`. */
type Early<Goal extends Term, K, P extends Path> = K extends ""
  ? Fails<"unseen", Widened>
  : K extends P["knots"]
    ? Found<Goal, unknown, never>
    : [P["open"]] extends [never]
      ? never
      : Missing<DeadEnd<Goal, K, P>>;

type OrProved<O, Layers extends unknown[], Goal extends Term, Skipped> = [O, Skipped] extends [never, ""]
  ? "<T>" extends Names<Goal>
    ? StandInFault<Layers, Goal>
    : QuickProof<Layers, Goal>
  : O;

type Missing<Why> = Why extends string ? Fails<"missing", Why> : never;

/** Tries each group in turn. The first with a candidate still in decides. Otherwise the first failure explains. */
type TryGroups<Q extends AnyQuery, Groups, Failed> = Groups extends [infer Group extends Candidate, ...infer Later]
  ? Attempt<Q, Group> extends infer Outcomes extends Outcome
    ? Outcomes["status"] extends "missing"
      ? TryGroups<Q, Later, [Failed] extends [never] ? Outcomes : Failed>
      : "unseen" extends Outcomes["status"]
        ? WithStatus<Outcomes, "unseen">
        : Choose<WithStatus<Outcomes, "found" | "ambiguous" | "unmet">, Q["goal"]>
    : never
  : [Failed] extends [never]
    ? Missing<`${typeof NO_GIVEN}${Print<Q["goal"]>}`>
    : Failed;

/** The outcome of each candidate in a group. */
type Attempt<Q extends AnyQuery, C extends Candidate> = C extends unknown
  ? C["tier"] extends FormTier
    ? Q["goal"]["~args"]["length"] extends 2
      ? ByPairs<Q, C, PairsIn<Q["goal"]>>
      : C["rule"]["needs"]["length"] extends 0
        ? ByForm<Q, C, AskParts<Q, C>["outcome"]>
        : ByFormIf<Q, C, MeetFrom<Q, C, []>>
    : C["tier"] extends "service"
      ? HiddenByService<Q["goal"], C>
      : "~wraps" extends keyof C["rule"]
        ? Serve<Q, C, AskNeed<Q, C, C["rule"]["needs"][0], C["bindings"]>["outcome"]>
        : MeetNeeds<Q, C, C["rule"]["needs"], [], C["bindings"], never, false>
  : never;

type MeetFrom<Q extends AnyQuery, C extends Candidate, Done extends 0[]> = MeetNeeds<
  Q,
  C,
  C["rule"]["needs"],
  Done,
  C["bindings"],
  never,
  false
>;

/** A derivation that has needs of its own, as that of `Hash` does, goes on to the parts once those are met. */
type ByFormIf<Q extends AnyQuery, C extends Candidate, Allowed> = Allowed extends Failure
  ? Allowed
  : ByForm<Q, C, AskParts<Q, C>["outcome"]>;

/** A service's outcome, from that of the search for its replacement. */
type Serve<Q extends AnyQuery, C extends Candidate, Replacement extends Outcome> = Replacement["status"] extends "found"
  ? Complete<C, C["bindings"], Q["goal"]>
  : Unmet<true extends WasTried<Replacement> ? NeededBy<Replacement, Q["goal"], C> : MeetFrom<Q, C, [0]>>;

/**
 * Step 2: searches a rule's needs in order; `Done` counts them. An ambiguous one is held in `Doubt`, since a later
 * one that is missing drops the rule altogether. If it was to find an output, the rule is `Blind`: it passes over
 * the later needs that have a hole, since they might wait for that output.
 */
type MeetNeeds<
  Q extends AnyQuery,
  C extends Candidate,
  Needs extends readonly unknown[],
  Done extends 0[],
  Bindings,
  Doubt,
  Blind extends boolean,
> = Done["length"] extends Needs["length"]
  ? [Doubt] extends [never]
    ? Complete<C, Bindings, Q["goal"]>
    : NeededBy<Doubt, Q["goal"], C>
  : VerdictOn<
        Q,
        Needs[Done["length"]],
        AskNeed<Q, C, Needs[Done["length"]], Bindings>,
        Bindings,
        Blind
      > extends infer Verdict
    ? [Verdict] extends [[infer Next]]
      ? MeetNeeds<Q, C, Needs, [...Done, 0], Next, Doubt, Blind>
      : [Verdict] extends [Failure<"ambiguous" | "unmet">]
        ? MeetNeeds<
            Q,
            C,
            Needs,
            [...Done, 0],
            Bindings,
            [Doubt] extends [never] ? Verdict : Doubt,
            Blind extends true ? true : HasHole<Fill<GoalOf<Needs[Done["length"]]>, Bindings>>
          >
        : [Verdict] extends [Found]
          ? HasOwn<Verdict, Q["goal"], C>
          : NeededBy<Verdict, Q["goal"], C>
    : never;

/** "Email has its own Eq, so Hash<Email> is not derived". `Own` is the outcome for that `Eq`. */
type HasOwn<Own extends Found, Goal extends Term, By> = Failure<
  "missing",
  `${Print<Goal["~args"][0]>}${typeof HAS_OWN}${Own["by"]["id"] extends never ? Own["goal"]["~name"] : Own["by"]["rule"]["goal"]["~name"]}${typeof SO}${Print<Goal>}${typeof NOT_DERIVED}`,
  "",
  "",
  By
>;

/** The query for one need of a candidate. */
export type AskNeed<Q extends AnyQuery, C extends Candidate, N, Bindings> = [N] extends [Need]
  ? AskWrapped<
      Q,
      C,
      N["mode"],
      N["mode"] extends "ungiven" ? GoalAt<N["goal"], Q["goal"]["~args"][0]> : Fill<N["goal"], Bindings>
    >
  : Q["skip"]["text"] extends ""
    ? Ask<Q["env"], Fill<GoalOf<N>, Bindings>, Q["inner"], NoSkip>
    : AskWrapped<Q, C, "plain", Fill<GoalOf<N>, Bindings>>;

type AskWrapped<Q extends AnyQuery, C extends Candidate, Mode, Goal extends Term> = Ask<
  Q["env"],
  Goal,
  [Mode] extends ["byName"] ? Defer<Q["inner"]> : Q["inner"],
  [Vague<Goal>] extends [never] ? SkipFor<Mode, C, Q["goal"], Goal, Q["skip"], Q["env"]["layers"]["length"]> : NoSkip
>;

/** Whether a by-name need is one of those that `memo.ts` takes as found. */
export type IsAssumed<Q extends AnyQuery, N, Asked extends AnyQuery> = Asked["key"] extends Q["env"]["assumed"]
  ? IsByName<N>
  : false;

/** Apart from `IsAssumed`, where the tuple would keep the query, and the checker would walk the scope to test it. */
type IsByName<N> = [N] extends [Need<"byName">] ? true : false;

/** What a need means for its rule: the bindings to go on with, in a tuple, or a failure. */
type VerdictOn<Q extends AnyQuery, N, Asked extends AnyQuery, Bindings, Blind> = true extends
  IsAssumed<Q, N, Asked> | (Blind extends true ? HasHole<Asked["goal"]> : false)
  ? [Bindings]
  : Weigh<N, Asked["outcome"], Asked["goal"], Bindings>;

/** Step 5 is here: `NotGiven` turns a failure into a success, and a success into a failure. */
type Weigh<N, O extends Outcome, Wanted extends Term, Bindings> = [O] extends [Found]
  ? N extends Need<"not">
    ? Missing<`${typeof UNWANTED}${Print<O["goal"]>}`>
    : N extends Need<"ungiven">
      ? O
      : HasHole<Wanted> extends false
        ? [Bindings]
        : Match<GoalOf<N>, O["goal"], Bindings> extends [infer Next]
          ? [Next]
          : Missing<`${typeof NO_GIVEN}${Print<Wanted>}`>
  : N extends Need<
        O["status"] extends "missing"
          ? "not" | "maybe" | "maybeOuter" | "ungiven"
          : O["status"] extends "ambiguous" | "unmet"
            ? "not"
            : never
      >
    ? [N, "<T>"] extends [Need<"not">, Names<Wanted>]
      ? NotKnownAbsent<Wanted>
      : [Bindings]
    : O;

/** An answer must fill every hole of its goal: `To<X, _>` is found as `To<X, Y>`. */
type Complete<C extends Candidate, Bindings, Goal extends Term> =
  HasHole<Goal> extends true
    ? Goal extends { readonly "~head": infer Class extends Term }
      ? Applied<Class, FillAll<Patterns<C, Goal>, Bindings>> extends infer Solved extends Term
        ? [HasHole<Solved>, Fits<Solved, Goal>] extends [false, true]
          ? Found<Solved, InstanceOf<C>, C>
          : never
        : never
      : never
    : Found<Goal, InstanceOf<C>, C>;

/** The queries for the parts of a goal's subject. */
export type AskParts<Q extends AnyQuery, C extends Candidate> = Q["goal"]["~args"]["length"] extends 2
  ? AskPairs<Q["env"], ClassOf<Q["goal"]>, ValuesOf<PairsIn<Q["goal"]>>, PathOfPairs<Q>>
  : AskEach<
      Q["env"],
      ClassOf<Q["goal"]>,
      PartTokens<Q["env"]["layers"], ClassOf<Q["goal"]>, PartsFor<C["tier"], Q["goal"]["~args"][0]>>,
      PathOfParts<Q, C>
    >;

type ClassOf<Goal> = Goal["~head" & keyof Goal];

type PathOfParts<Q extends AnyQuery, C extends Candidate> = C["tier"] extends "derived"
  ? Inside<Q["inner"], Q["key"], Q["goal"]["~args"][0]>
  : Q["inner"];

type AskEach<E extends SearchEnv, Class, Box, P extends Path> = Box extends [Term]
  ? Ask<E, GoalAt<Class, P["within"] extends "" ? Box[0] : Fill<Box[0], P["owners"]>>, P, NoSkip>
  : never;

type GoalAt<Class, Subject extends Term> = Class extends Term ? Applied<Class, [Subject]> : never;

/** A derivation or a supertype rule works if each part does. A supertype's precise instance stays precise. */
type ByForm<Q extends AnyQuery, C extends Candidate, OfParts extends Outcome> = OfParts["status"] extends "found"
  ? HasHole<Q["goal"]> extends true
    ? never
    : FoundOf<Q["goal"], C["tier"] extends "supertype" ? Inherited<Q["goal"]["~args"][0], OfParts> : unknown, C>
  : Worst<PartFailures<Q, C, PartsFor<C["tier"], Q["goal"]["~args"][0]>>>;

type Inherited<Subject, O> = "~supertype" extends keyof Subject ? O["instance" & keyof O] : unknown;

/** The failures of a description's parts, each with the way down to it. */
type PartFailures<Q extends AnyQuery, C extends Candidate, Parts> =
  AreBareCases<Q["env"]["layers"], ClassOf<Q["goal"]>, Parts> extends true
    ? CaseFailures<Q, C, Parts>
    : FieldFailures<Q, C, Parts>;

type CaseFailures<
  Q extends AnyQuery,
  C extends Candidate,
  Cases,
  Label extends keyof Cases = keyof Cases,
> = Label extends string ? PartFailed<FieldFailures<Q, C, PartsOf<Cases[Label]>>, Q["goal"], Label, C> : never;

type FieldFailures<
  Q extends AnyQuery,
  C extends Candidate,
  Fields,
  Label extends keyof Fields = keyof Fields,
> = Label extends string | number
  ? PartFailed<
      AskEach<Q["env"], ClassOf<Q["goal"]>, [Fields[Label]], PathOfParts<Q, C>>["outcome"],
      Q["goal"],
      Label,
      C
    >
  : never;

type PairsIn<Goal extends Term> = PairsOf<Goal["~args"][0], Goal["~args"][1]>;

type ValuesOf<Pairs> = Pairs extends unknown ? Pairs[keyof Pairs] : never;

type PathOfPairs<Q extends AnyQuery> = Inside<
  Inside<Q["inner"], Q["key"], Q["goal"]["~args"][0]>,
  Q["key"],
  Q["goal"]["~args"][1]
>;

type AskPairs<E extends SearchEnv, Class, Pair, P extends Path> = Pair extends [Term, Term]
  ? P["within"] extends ""
    ? Ask<E, PairAt<Class, Pair[0], Pair[1]>, P, NoSkip>
    : Ask<E, PairAt<Class, Fill<Pair[0], P["owners"]>, Fill<Pair[1], P["owners"]>>, P, NoSkip>
  : never;

type PairAt<Class, From extends Term, To extends Term> = Class extends Term ? Applied<Class, [From, To]> : never;

/** A derivation between two types works if each pair does. Where they do not pair at all, it is no candidate. */
type ByPairs<Q extends AnyQuery, C extends Candidate, Pairs> = Pairs extends unknown
  ? Unpaired<Q["goal"], Pairs, C>["status"] extends never
    ? AskParts<Q, C>["outcome"]["status"] extends "found"
      ? FoundOf<Q["goal"], unknown, C>
      : FailingPair<Q["goal"], Worst<PairFailures<Q, C, Pairs>>>
    : FailingPair<Q["goal"], Worst<Unpaired<Q["goal"], Pairs, C>>>
  : never;

/** Two types of one name that do not pair are two tokens, which no later rule may take for one. */
type FailingPair<Goal extends Term, F> = TermKey<Goal["~args"][0]> extends TermKey<Goal["~args"][1]> ? Unmet<F> : F;

type PairFailures<Q extends AnyQuery, C, Pairs, Label extends keyof Pairs = keyof Pairs> = Label extends string | number
  ? PartFailed<AskPairs<Q["env"], ClassOf<Q["goal"]>, Pairs[Label], PathOfPairs<Q>>["outcome"], Q["goal"], Label, C>
  : never;
