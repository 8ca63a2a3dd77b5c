// Step 1 of the search: does a rule's goal match, and what do its variables then stand for?
// Bindings are a union of [name, term] pairs, such as `["?A", Num] | ["?B", Str]`.
import type { Applied, AppliedKind, TermKey, Names, Term } from "../../token/term.js";
import type { Hole } from "../../token/token.js";

/** What a name is bound to, or `never`. `Lookup<["?A", Num], "?A">` is `Num`. */
export type Lookup<Bindings, Name> = Bindings extends [Name, infer T extends Term] ? T : never;

export type HasHole<T extends Term> = "_" extends Names<T> ? true : false;

/**
 * The bindings in a tuple, or `false`. `Match<Arr<?A>, Arr<Num>, never>` is `[["?A", Num]]`.
 * A hole matches anything and binds nothing.
 */
export type Match<Pattern extends Term, T extends Term, Bindings> = T["~name"] extends "_"
  ? [Bindings]
  : Pattern["~name"] extends `?${string}`
    ? Bind<Pattern["~name"], Lookup<Bindings, Pattern["~name"]>, T, Bindings>
    : Pattern["~name"] extends T["~name"]
      ? MatchAll<Pattern["~args"], T["~args"], Bindings>
      : false;

/**
 * A variable stands for one whole term. Against a term with a hole, such as `Arr<_>`, it stays unbound, and the
 * term is kept under `"~?A"`, as all that is known of it so far. Two stand-ins have one name, and may be two types.
 */
type Bind<Name extends string, Earlier extends Term, T extends Term, Bindings> = [Earlier] extends [never]
  ? HasHole<T> extends false
    ? [Bindings | [Name, T]]
    : [Lookup<Bindings, `~${Name}`>] extends [never]
      ? [Bindings | [`~${Name}`, T]]
      : [Bindings]
  : [Fits<Earlier, T>, Names<T> & "<T>"] extends [true, never]
    ? [Bindings]
    : false;

/** Whether a whole term is one way to fill another's holes: `Arr<Num>` fits `Arr<_>`, and itself. */
export type Fits<Whole extends Term, T extends Term> =
  TermKey<Whole> extends TermKey<T>
    ? true
    : HasHole<T> extends false
      ? false
      : Match<Whole, T, never> extends false
        ? false
        : true;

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

/** Puts the bindings into a pattern. With `?A` bound to `Num`, `To<?A, ?B>` becomes `To<Num, _>`. */
export type Fill<Pattern extends Term, Bindings> = Pattern extends { readonly "~head": infer Head extends Term }
  ? Reapply<Pattern, Fill<Head, Bindings>, FillAll<Pattern["~args"], Bindings>>
  : [Lookup<Bindings, Pattern["~name"]>] extends [never]
    ? Pattern["~name"] extends `?${string}`
      ? OrHole<Lookup<Bindings, `~${Pattern["~name"]}`>>
      : Pattern
    : Lookup<Bindings, Pattern["~name"]>;

type OrHole<T> = [T] extends [never] ? Hole : T;

// The checker caches by the identity of types. It tells `Applied<Work<X>>` from `Applied<Work<Y>>` even where both
// come to the same, unless the arguments are worked out first and passed in as plain parameters. That is the job
// of `Reapply`, `Prepend`, and the types whose names end in `Of`.
type Reapply<Pattern, Head extends Term, Args extends readonly Term[]> = "~kind" extends keyof Pattern
  ? AppliedKind<Head, Args>
  : Applied<Head, Args>;

type Prepend<First, Rest extends unknown[]> = Rest extends unknown ? [First, ...Rest] : never;

export type FillAll<Patterns extends readonly Term[], Bindings> = Patterns["length"] extends 1
  ? Prepend<Fill<Patterns[0], Bindings>, []>
  : Patterns extends readonly [infer First extends Term, ...infer Rest extends Term[]]
    ? Prepend<Fill<First, Bindings>, FillAll<Rest, Bindings>>
    : [];
