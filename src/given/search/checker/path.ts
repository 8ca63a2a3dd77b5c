// Step 6: the goals that a branch is in the middle of, which is how a search knows that it will not end.
import type { Get, Names, Print, Term, TermKey } from "../../token/term.js";
import type { CYCLIC, ENDLESS } from "../messages.js";

/** What the path keeps of a goal. For `Show<Arr<Num>>`: its key, the three names, and the size `"..."`. */
export interface OpenGoal<out GoalKey = string, out Constructors = string, out Size = string> {
  readonly key: GoalKey;
  readonly constructors: Constructors;
  readonly size: Size;
}

export interface Path<out Open = OpenGoal, out Knots = string, out Owners = [string, Term], out Within = string> {
  readonly open: Open;
  /** The keys of the goals that lie beyond a by-name need, or a recursive type. Meeting one again ties a knot. */
  readonly knots: Knots;
  /** The recursive types being derived, as bindings: that is how their `self` gets its parts back. */
  readonly owners: Owners;
  /** The keys of those types' goals, in one string. */
  readonly within: Within;
}

export type PathOf<Open, Knots, Owners, Within> = Within extends unknown ? Path<Open, Knots, Owners, Within> : never;

export type Start = PathOf<never, never, never, "">;

export type Enter<P extends Path, Goal extends Term, GoalKey> = PathOf<
  P["open"] | OpenGoalOf<Goal, GoalKey>,
  P["knots"],
  P["owners"],
  P["within"]
>;

/** The path beyond a by-name need. */
export type Defer<P extends Path> = PathOf<P["open"], P["knots"] | P["open"]["key"], P["owners"], P["within"]>;

/**
 * The path on which a description's parts are searched. It forgets the goals that only led to a named type, such
 * as `Show<Arr<User>>` for `User`: a loop through the type is still caught, by the goals of its fields. The parts
 * of a recursive type are by name.
 */
export type Inside<P extends Path, GoalKey extends string, Subject extends Term> = "~recursive" extends keyof Subject
  ? Tied<P, Without<P["open"], Subject["~name"]>, GoalKey, Subject>
  : true extends Get<HeadOf<Subject>, "~loops">
    ? Tied<P, NotHolding<P["open"], TermKey<Subject>>, GoalKey, HeadOf<Subject>>
    : [P["open"]] extends [never]
      ? P
      : PathOf<
          "~template" extends keyof HeadOf<Subject>
            ? NotHolding<P["open"], TermKey<Subject>>
            : Subject["~args"]["length"] extends 0
              ? Without<P["open"], Subject["~name"]>
              : P["open"],
          P["knots"],
          P["owners"],
          P["within"]
        >;

/** The path inside a recursive type, on which its own goal is a knot. */
type Tied<P extends Path, Open, GoalKey extends string, Owner extends Term> = PathOf<
  Open,
  P["knots"] | GoalKey,
  P["owners"] | [Owner["~name"], Owner],
  `${P["within"]}@${GoalKey}`
>;

type HeadOf<T extends Term> = T extends { readonly "~head": infer Head extends Term } ? Head : T;

/** For a generic type, the goals that led to it are those that hold it at these arguments. */
type NotHolding<Open, Held extends string> = Open extends OpenGoal
  ? Open["key"] extends `${string}${"<" | ","}${Held}${">" | ","}${string}`
    ? never
    : Open
  : never;

type Without<Open, Name> = Open extends OpenGoal ? (Name extends Open["constructors"] ? never : Open) : never;

/** Why a goal is a dead end, or `never`. Inside `C<Box<X>>`, that goal is cyclic, and `C<Box<Box<X>>>` is endless. */
export type DeadEnd<Goal extends Term, GoalKey, P extends Path> = GoalKey extends P["open"]["key"]
  ? `${typeof CYCLIC}${Print<Goal>}`
  : true extends Outgrows<OpenGoalOf<Goal, GoalKey>, P["open"]>
    ? `${typeof ENDLESS}${Print<Goal>}`
    : never;

export type OpenGoalOf<
  Goal extends Term,
  GoalKey,
  Constructors = Names<Goal>,
  Nodes = Size<[Goal]>,
> = GoalKey extends unknown ? OpenGoal<GoalKey, Constructors, Nodes> : never;

/** `true` if one of `Now` is larger than one of `Earlier`, and made of the same constructors. */
export type Outgrows<Now, Earlier> = Now extends OpenGoal
  ? Earlier extends OpenGoal
    ? Now["size"] extends `${Earlier["size"]}.${string}`
      ? [Now["constructors"], Earlier["constructors"]] extends [Earlier["constructors"], Now["constructors"]]
        ? true
        : never
      : never
    : never
  : never;

/** A dot for each node. `Size<[Pair<X, Y>]>` is `"..."`. */
export type Size<Ts extends readonly Term[]> = Ts["length"] extends 0
  ? ""
  : Ts["length"] extends 1
    ? `.${Size<Ts[0]["~args"]>}`
    : Ts extends readonly [infer First extends Term, ...infer Rest extends Term[]]
      ? `${Size<[First]>}${Size<Rest>}`
      : string;

/** The names that stand twice in some terms. Only a goal with one can outgrow another. In `Pair<X, Box<X>>`: `"X"`. */
export type Repeated<Ts extends readonly Term[]> = Ts["length"] extends 0
  ? never
  : Ts["length"] extends 1
    ? (Ts[0]["~name"] & Names<Ts[0]["~args"][number]>) | Repeated<Ts[0]["~args"]>
    : Ts extends readonly [infer First extends Term, ...infer Rest extends Term[]]
      ? (Names<First> & Names<Rest[number]>) | Repeated<[First]> | Repeated<Rest>
      : never;
