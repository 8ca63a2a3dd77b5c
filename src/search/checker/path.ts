// Step 6: the goals that a branch is in the middle of, which is how a search knows that it will not end.
import type { Key, Names, Print, Term } from "../../token/term.js";

export interface Visit<out Text = string, out Constructors = string, out Size = string> {
  readonly text: Text;
  readonly constructors: Constructors;
  readonly size: Size;
}

export interface Path<out Open = Visit, out Knots = string, out Owners = unknown> {
  readonly open: Open;
  /** The open goals that lie beyond a by-name need. Meeting one again ties a knot. */
  readonly knots: Knots;
  /** The recursive types being derived, bound by name: that is how their `self` gets its parts back. */
  readonly owners: Owners;
}

/**
 * The checker caches by the identity of types. It tells `Path<Work<X>>` from `Path<Work<Y>>` even where both
 * come to the same, unless the arguments are worked out first, as a conditional type makes it do.
 */
export type PathOf<Open, Knots, Owners> = [Open] extends [unknown] ? Path<Open, Knots, Owners> : never;

export type Start = PathOf<never, never, never>;

export type Enter<P extends Path, Goal extends Term> = PathOf<P["open"] | VisitOf<Goal>, P["knots"], P["owners"]>;

export type Defer<P extends Path> = PathOf<P["open"], P["knots"] | P["open"]["text"], P["owners"]>;

/**
 * Going into the fields of a named type forgets the goals that only led to it. Its fields are then searched
 * with the same path from wherever it is met, so the checker does that once. A loop through it is still
 * caught, by the goals of its fields.
 */
export type Forget<P extends Path, Name> = PathOf<Without<P["open"], Name>, P["knots"], P["owners"]>;

type Without<V, Name> = V extends Visit ? (Name extends V["constructors"] ? never : V) : never;

/** Why this goal is a dead end, or `never`. */
export type DeadEnd<Goal extends Term, P extends Path> =
  Key<Goal> extends P["open"]["text"]
    ? `Cyclic givens for ${Print<Goal>}`
    : true extends Outgrows<VisitOf<Goal>, P["open"]>
      ? `Endless search for ${Print<Goal>}`
      : never;

type VisitOf<Goal extends Term, Text = Key<Goal>, Constructors = Names<Goal>, Nodes = Size<[Goal]>> = [Text] extends [
  unknown,
]
  ? Visit<Text, Constructors, Nodes>
  : never;

type Outgrows<Now extends Visit, Earlier> = Earlier extends Visit
  ? Now["size"] extends `${Earlier["size"]}.${string}`
    ? [Now["constructors"], Earlier["constructors"]] extends [Earlier["constructors"], Now["constructors"]]
      ? true
      : never
    : never
  : never;

/** A dot for each node. */
type Size<Ts extends readonly Term[]> = Ts["length"] extends 0
  ? ""
  : Ts["length"] extends 1
    ? `.${Size<Ts[0]["~args"]>}`
    : Ts extends readonly [infer First extends Term, ...infer Rest extends Term[]]
      ? `${Size<[First]>}${Size<Rest>}`
      : string;
