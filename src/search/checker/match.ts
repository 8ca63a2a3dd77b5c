// Step 1 of the search: does a rule's goal match, and what do its variables then stand for?
// Bindings are a union of [name, term] pairs. A match gives them in a tuple, or `false`.
import type { Applied, AppliedKind, Key, Names, Term } from "../../token/term.js";
import type { Hole } from "../../token/token.js";

export type Bound<Bindings, Name> = Bindings extends [Name, infer T extends Term] ? T : never;

/** A hole matches anything and binds nothing. */
export type Match<Pattern extends Term, T extends Term, Bindings> = T["~name"] extends "_"
  ? [Bindings]
  : Pattern["~name"] extends `?${string}`
    ? Bind<Pattern["~name"], Bound<Bindings, Pattern["~name"]>, T, Bindings>
    : Pattern["~name"] extends T["~name"]
      ? MatchAll<Pattern["~args"], T["~args"], Bindings>
      : false;

/** A variable stands for one whole term, with no hole in it. */
type Bind<Name, Earlier extends Term, T extends Term, Bindings> = [Earlier] extends [never]
  ? "_" extends Names<T>
    ? false
    : [Bindings | [Name, T]]
  : Key<Earlier> extends Key<T>
    ? [Bindings]
    : false;

export type MatchAll<
  Patterns extends readonly Term[],
  Ts extends readonly Term[],
  Bindings,
> = Patterns["length"] extends Ts["length"]
  ? Patterns["length"] extends 0
    ? [Bindings]
    : Patterns["length"] extends 1
      ? Match<Patterns[0], Ts[0], Bindings>
      : Match<Patterns[0], Ts[0], Bindings> extends [infer Next]
        ? MatchAll<Tail<Patterns>, Tail<Ts>, Next>
        : false
  : false;

type Tail<Ts> = Ts extends readonly [unknown, ...infer Rest extends Term[]] ? Rest : [];

/** Puts the bindings into a pattern. A variable that is still unbound becomes a hole. */
export type Fill<Pattern extends Term, Bindings> = Pattern extends { readonly "~head": infer Head extends Term }
  ? "~kind" extends keyof Pattern
    ? AppliedKind<Fill<Head, Bindings>, FillAll<Pattern["~args"], Bindings>>
    : Applied<Fill<Head, Bindings>, FillAll<Pattern["~args"], Bindings>>
  : [Bound<Bindings, Pattern["~name"]>] extends [never]
    ? Pattern["~name"] extends `?${string}`
      ? Hole
      : Pattern
    : Bound<Bindings, Pattern["~name"]>;

export type FillAll<Patterns extends readonly Term[], Bindings> = Patterns["length"] extends 1
  ? [Fill<Patterns[0], Bindings>]
  : Patterns extends readonly [infer First extends Term, ...infer Rest extends Term[]]
    ? [Fill<First, Bindings>, ...FillAll<Rest, Bindings>]
    : [];
