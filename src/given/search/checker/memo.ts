// Makes the search cost as much as the program has goals, and not as much as it has paths. It changes no answer.
//
// The checker keeps one outcome for each query, and a query holds its path. Where `App` needs `Db` and `Queue`, and
// both need `Log`, that would make two queries for `Log`, and their number doubles with each such layer. But the path
// matters only to a goal that can meet an open goal again, or outgrow one. So this file first draws the graph of all
// that a goal might need, and tells the search to *watch* only those goals. Every other goal is asked with no path, and
// so is solved once.
import type { Names, Term } from "../../token/term.js";
import type { IsAcyclic, IsEmpty, Reachable, Solvable, SolveUpwards } from "./depth.js";
import type { HasHole } from "./match.js";
import type { Outcome } from "./outcome.js";
import type { OpenGoalOf, Outgrows, Repeated, Size, Start } from "./path.js";
import type { Candidate, FormTier } from "./places.js";
import type { AnyQuery, Ask, AskNeed, AskParts, IsAssumed, IsWatched, SearchEnv } from "./search.js";
import type { NoSkip } from "./skip.js";

/** The outcome of a goal in a scope. */
export type Solve<Layers extends unknown[], Goal extends Term> = Decide<
  Layers,
  Goal,
  Reachable<VertexOf<Root<EnvOf<Layers, never, string, never>, Goal>>>
>;

type Root<E extends SearchEnv, Goal extends Term> = Ask<E, Goal, Start, NoSkip>;

/** A `SearchEnv` whose arguments are worked out first, so that equal ones are one type, and share their queries. */
type EnvOf<
  Layers extends unknown[],
  Watched extends string,
  Known extends string,
  Assumed extends string,
> = Layers extends unknown ? SearchEnv<Layers, Watched, Known, Assumed> : never;

/**
 * Picks one of four ways, from `All`, the whole graph. Each has here the smallest rules that take it.
 *
 * 1. Part of the graph cannot be drawn, so the goals that lead there are watched. `C<?A>` needs `To<?A, ?B>` and then
 *    `D<?B>`, which is unknown until `?B` is found. Or `C<?A>` needs `C<Box<?A>>`, and so on without end.
 * 2. There is no cycle, so nothing is watched, and the goals are solved from the bottom up. `App` needs `Db`. Most
 *    programs are like this.
 * 3. There is a cycle: see `Assuming`. `App` needs `Log`, which needs `ByName(App)`.
 * 4. A goal leads to a larger one of the same constructors, so the goals on that way are watched. `C<Box<X>>` needs
 *    `C<Box<Box<X>>>`.
 */
type Decide<Layers extends unknown[], Goal extends Term, All extends AnyVertex> = true extends All["hidesNeeds"]
  ? Watching<EnvOf<Layers, LeadsToRisk<All> | OnCycle<All>, All["key"], never>, Goal, All>
  : IsEmpty<Outgrown<All>> extends true
    ? IsAcyclic<All> extends true
      ? OutcomeAfter<SolveUpwards<All>, Root<EnvOf<Layers, never, string, never>, Goal>>
      : Assuming<EnvOf<Layers, never, string, OnCycle<All>>, Goal, All>
    : Watching<EnvOf<Layers, Outgrown<All> | OnCycle<All>, string, never>, Goal, All>;

/** The outcome of `Q`. To test `Solved` first makes the checker solve the goals below it, so that nothing nests deeply. */
type OutcomeAfter<Solved, Q extends AnyQuery> = Solved extends true ? Q["outcome"] : never;

/** A query, as a node of the graph. Its edges are the needs of all its candidates, whether they are tried or not. */
interface Vertex<in out Q extends AnyQuery> {
  readonly query: Q;
  readonly key: Q["key"];
  readonly id: `${Q["key"]}${Q["path"]["within"]}`;
  readonly needs: EdgesOf<Q, Q["groups"][number]>;
  readonly status: Q["outcome"]["status"];
  /** With a hole, a rule's later needs are known only once the search has filled it. */
  readonly hidesNeeds: Q["key"] extends "" ? false : HasHole<Q["goal"]>;
  /** All the goal's names if it repeats one, and otherwise `never`. */
  readonly repeating: Q["key"] extends ""
    ? never
    : [Repeated<Q["goal"]["~args"]> | (Q["goal"]["~name"] & Names<Q["goal"]["~args"][number]>)] extends [never]
      ? never
      : Names<Q["goal"]>;
}

interface AnyVertex extends Solvable {
  readonly query: AnyQuery;
  readonly key: string;
  readonly status: Outcome["status"];
  readonly hidesNeeds: boolean;
  readonly repeating: string;
}

/** Stands for a need that grows, as `C<Box<Box<X>>>` does from `C<Box<X>>`: to follow it might never end. */
interface Unexplored {
  readonly query: never;
  readonly key: never;
  readonly id: "?";
  readonly needs: never;
  readonly status: never;
  readonly hidesNeeds: true;
  readonly repeating: never;
}

type VertexOf<Q extends AnyQuery> = Q extends unknown ? Vertex<Q> : never;

/** The vertices for all that the candidates `C` need: their rules' needs, and for a derivation the type's parts. */
type EdgesOf<Q extends AnyQuery, C> = C extends Candidate
  ? CutGrowth<
      Q,
      C,
      VertexOf<(C["tier"] extends FormTier ? AskParts<Q, C> : never) | AskNeeds<Q, C, C["rule"]["needs"][number]>>
    >
  : never;

type AskNeeds<Q extends AnyQuery, C extends Candidate, N> = N extends unknown
  ? Unassumed<Q, N, AskNeed<Q, C, N, C["bindings"]>>
  : never;

type Unassumed<Q extends AnyQuery, N, Asked extends AnyQuery> = IsAssumed<Q, N, Asked> extends true ? never : Asked;

/** Only a rule with a variable, or a generic description, can make new goals without end. */
type CutGrowth<Q extends AnyQuery, C extends Candidate, Edges extends AnyVertex> = [Edges["repeating"]] extends [never]
  ? Edges
  : IsEmpty<
        C["tier"] extends FormTier ? Q["goal"]["~args"][0]["~args"][number] : Names<C["rule"]["goal"]> & `?${string}`
      > extends true
    ? Edges
    : UnlessGrown<Edges, Size<[Q["goal"]]>>;

type UnlessGrown<V extends AnyVertex, From extends string> = V extends unknown
  ? [V["repeating"]] extends [never]
    ? V
    : HasGrown<V["query"]["goal"], From> extends true
      ? Unexplored
      : V
  : never;

/** Whether a goal is larger than the size `From`, and nests itself. It takes no query, for the reason at `IsEmpty`. */
type HasGrown<Goal extends Term, From extends string> = [Size<[Goal]>, true] extends [
  `${From}.${string}`,
  NestsItself<Goal>,
]
  ? true
  : false;

/** `true` for `Box<Pair<X, Box<X>>>`, and `never` for `Pair<X, X>`. Goals that grow for ever must come to this. */
type NestsItself<T extends Term> = T extends unknown
  ? T["~name"] extends Names<T["~args"][number]>
    ? true
    : NestsItself<T["~args"][number]>
  : never;

/** The keys of the goals that lead back to themselves. */
type OnCycle<V extends AnyVertex> = V extends unknown
  ? V["id"] extends Reachable<V["needs"]>["id"]
    ? V["key"]
    : never
  : never;

/** The keys of the goals that lead to hidden needs, or to a goal that could outgrow an open one. */
type LeadsToRisk<V extends AnyVertex> = V extends unknown ? KeyIfRisk<V, V | Reachable<V["needs"]>> : never;

type KeyIfRisk<V extends AnyVertex, Below extends AnyVertex> = Below["hidesNeeds" | "repeating"] extends false
  ? never
  : V["key"];

/** The keys of the goals that are outgrown by one that they lead to, and of the goals on the way there. */
type Outgrown<All extends AnyVertex, Repeating = All["repeating"]> = [Repeating] extends [never]
  ? never
  : All extends unknown
    ? Names<All["query"]["goal"]> extends Repeating
      ? WayToLarger<All>
      : never
    : never;

/** Where `V` leads to a goal that outgrows it, the keys of the goals that may be on the way. */
type WayToLarger<V extends AnyVertex> =
  true extends Outgrows<AsOpenGoal<Reachable<V["needs"]>>, OpenGoalOf<V["query"]["goal"], "">>
    ? LeadsToRisk<V | Reachable<V["needs"]>>
    : never;

type AsOpenGoal<V extends AnyVertex> = V extends unknown
  ? [V["repeating"]] extends [never]
    ? never
    : OpenGoalOf<V["query"]["goal"], "">
  : never;

/** The same queries in another environment, less those that it watches. */
type Unwatched<E extends SearchEnv, Q extends AnyQuery> = Q extends unknown
  ? IsWatched<E, Q["key"]> extends true
    ? never
    : Ask<E, Q["goal"], Q["path"], Q["skip"]>
  : never;

/**
 * For a graph with cycles. Where each passes through a by-name need, it takes those needs as found. If every goal on
 * a cycle is then found, the knots would have said the same. Otherwise the cycles are watched.
 */
type Assuming<
  E extends SearchEnv,
  Goal extends Term,
  All extends AnyVertex,
  Cut extends AnyVertex = VertexOf<Unwatched<E, All["query"]>>,
> = (
  IsAcyclic<Cut> extends true ? (SolveUpwards<Cut> extends true ? StatusOf<Cut, E["assumed"]> : never) : "cyclic"
) extends "found"
  ? Root<E, Goal>["outcome"]
  : Watching<EnvOf<E["layers"], E["assumed"], string, never>, Goal, All>;

type StatusOf<V extends AnyVertex, Keys> = V extends unknown ? (V["key"] extends Keys ? V["status"] : never) : never;

/** Solves the goal with the watched set of `E`, after the unwatched goals below it. */
type Watching<E extends SearchEnv, Goal extends Term, All extends AnyVertex> = OutcomeAfter<
  SolveUpwards<AheadOf<Root<E, Goal> | Unwatched<E, All["query"]>>>,
  Root<E, Goal>
>;

/**
 * A query, with the needs that are worth solving ahead of it. There are too many paths among watched goals to
 * solve them all, so it takes a rule's first. That follows a long cycle to its error.
 */
interface Ahead<in out Q extends AnyQuery> {
  readonly id: Q["key"];
  readonly needs: AheadOf<LikelyNeeds<Q, Q["groups"][number]>>;
  readonly status: Q["outcome"]["status"];
}

type AheadOf<Q extends AnyQuery> = Q extends unknown ? Ahead<Q> : never;

type LikelyNeeds<Q extends AnyQuery, C> = C extends Candidate
  ? C["tier"] extends FormTier
    ? AskParts<Q, C>
    : IsWatched<Q["env"], Q["key"]> extends true
      ? Unwatched<Q["env"], AskNeeds<Q, C, C["rule"]["needs"][number]>> | FirstWatched<Q, C, []>
      : AskNeeds<Q, C, C["rule"]["needs"][number]>
  : never;

/** The first of a rule's needs that is watched. `Done` counts those that were passed over. */
type FirstWatched<
  Q extends AnyQuery,
  C extends Candidate,
  Done extends 0[],
> = Done["length"] extends C["rule"]["needs"]["length"]
  ? never
  : IsWatched<Q["env"], AskNeed<Q, C, C["rule"]["needs"][Done["length"]], C["bindings"]>["key"]> extends true
    ? AskNeed<Q, C, C["rule"]["needs"][Done["length"]], C["bindings"]>
    : FirstWatched<Q, C, [...Done, 0]>;
