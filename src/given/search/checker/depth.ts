// Walks over a deep graph of types. The checker allows 100 nested instantiations but 1,000 tail calls, so each
// walk is a loop, and each turn of it goes three edges. A set of nodes is a union, and `Nodes["needs"]` follows
// every edge of the set for the price of one instantiation.
//
// A node is never the left side of an `extends`, but for `extends unknown`: to test it, the checker would walk all
// that its type arguments mention. The loops test the nodes' `id`s.

// Cast boundary, by `any`, in types alone: `needs` holds more nodes. Told so, the checker would follow the edges of
// every generic node, without end, to check these declarations.
export interface GraphNode {
  readonly id: string;
  readonly needs: any;
}

/** The nodes themselves. Until they are known, the checker takes them for `any`, and does not work out their bound. */
// Cast boundary, by `any`, in types alone: it is never the branch that a known key takes.
export type Unchecked<Nodes, GoalKey> = [Nodes, any][[GoalKey] extends [string] ? 0 : 1];

/**
 * `IsEmpty<never>` is `true`. Written in place, a tuple such as `[Keys<Q>]` would hold on to the query `Q`, and the
 * checker would walk every rule of the scope to test it.
 */
export type IsEmpty<Members> = [Members] extends [never] ? true : false;

/** Some nodes and all that they lead to. Where `A` needs `B` and `B` needs `C`, `Reachable<A>` is `A | B | C`. */
export type Reachable<Seen extends GraphNode> = Unchecked<Grow<Seen, Seen | WithinTwo<Seen["needs"]>>, Seen["id"]>;

type WithinTwo<Nodes extends GraphNode> = Nodes | Nodes["needs"] | Nodes["needs"]["needs"];

type Grow<Seen extends GraphNode, More extends GraphNode> = More["id"] extends Seen["id"]
  ? More
  : Grow<More, More | WithinTwo<More["needs"]>>;

/**
 * Whether a set that holds all that it leads to has no cycle. Each turn keeps the nodes that another one needs:
 * `A | B | C` becomes `B | C`, then `C`, then nothing. The nodes of a cycle would stay for ever.
 */
export type IsAcyclic<Nodes extends GraphNode, Needed extends GraphNode = Nodes["needs"]["needs"]["needs"]> = [
  Needed["id"],
] extends [never]
  ? true
  : Nodes["id"] extends Needed["id"]
    ? false
    : IsAcyclic<Needed>;

export interface Solvable extends GraphNode {
  readonly status: string;
}

/**
 * Works out the `status` of each node of an acyclic graph, the deepest first, and gives `true`. The checker keeps
 * each result, so a node finds those of its needs ready, and nothing nests deeply.
 */
export type SolveUpwards<Level extends Solvable, Above extends Levels = NoLevels> = [Level["id"]] extends [never]
  ? Climb<Above>
  : SolveUpwards<Level["needs"]["needs"]["needs"], Stacked<Level, Above>>;

type Climb<Stack extends Levels> = Stack["isEmpty"] extends true
  ? true
  : Stack["top"]["status"] extends string
    ? Climb<Stack["rest"]>
    : never;

interface Levels {
  readonly isEmpty: boolean;
  readonly top: Solvable;
  readonly rest: Levels;
}

interface NoLevels extends Levels {
  readonly isEmpty: true;
}

interface Stacked<in out Top extends Solvable, in out Rest extends Levels> {
  readonly isEmpty: false;
  readonly top: Top;
  readonly rest: Rest;
}
