// Where the search looks: each scope from the innermost out, then the companions that the goal mentions.
// Rules are indexed by class and type, so the cost of a search does not grow with the size of a scope.
import type { AnyRule, FiledRule, Index, Tier } from "../../token/filing.js";
import type { Term } from "../../token/term.js";
import type { HasHole, MatchAll } from "./match.js";

/**
 * One scope's own rules. No result may mention it: the checker would walk them all to test that result.
 *
 * @inferred
 */
export interface Layer<in out Rules> {
  readonly "~givens": Index<Rules>;
}

/**
 * A rule that could answer a goal. Its `id` gives its place, its tier and its position: `"0/exact/#2"` is the third
 * rule of the innermost scope, and `"c/derived/Show#0"` is the first in the companion of `Show`.
 */
export interface Candidate<out Id = string, out R = AnyRule, out T = Tier, out Bindings = unknown> {
  readonly id: Id;
  readonly rule: R;
  readonly tier: T;
  readonly bindings: Bindings;
}

/** The tiers of the rules that apply to a type by its form, and take its parts in place of needs. */
export type FormTier = "supertype" | "derived";

/**
 * The candidates that match a goal, in groups, in the order in which the groups are tried. For `Show<Int>` in a
 * scope with one rule for it, it is `[that rule, the supertype rule of Show]`. Those with a `Skipped` id are left out.
 */
export type Places<Layers extends unknown[], Goal extends Term, Skipped, IndexKey = IndexKeysFor<Goal, Layers>> = Group<
  [
    ...{ [I in keyof Layers]: Matching<At<Layers[I], IndexKey, Goal["~name"], I>, Goal, Skipped> },
    Matching<At<Mentioned<Goal>, IndexKey, Goal["~name"], "c">, Goal, Skipped>,
  ],
  HasHole<Goal>,
  [],
  [],
  []
>;

/**
 * The index keys that could answer a goal: for `Show<User>`, `"Show/User" | "Show/?" | "Show/?product"`. For `To<_, Y>`
 * they are all those of `To`. A goal of holes alone has none.
 */
type IndexKeysFor<Goal extends Term, Layers extends unknown[]> = Goal["~args"]["length"] extends 0
  ? `${Goal["~name"]}/`
  : Goal["~args"][0]["~name"] extends "_"
    ? Goal["~args"][number]["~name"] extends "_"
      ? never
      : IndexKeysIn<Layers[number] | Mentioned<Goal>> & `${Goal["~name"]}/${string}`
    : `${Goal["~name"]}/${Goal["~args"][0]["~name"] | "?" | `?${FormOf<Goal["~args"][0]>}`}`;

/** What a description is made as, such as `"product"`, and `"subtype"` if it has a supertype. */
export type FormOf<T> = T extends { readonly "~head": infer Head }
  ? FormOf<Head>
  : T extends { readonly "~form": infer Form extends string }
    ? Form
    : never;

/** The named tokens in a term. `Mentioned<Show<Arr<Num>>>` is `Show | Arr | Num`. */
export type Mentioned<T> = T extends { readonly "~head": infer Head; readonly "~args": readonly (infer Arg)[] }
  ? Head | Mentioned<Arg>
  : T;

/** The index keys under which a scope's layer or a companion has rules. */
export type IndexKeysIn<Place> = Place extends { readonly "~givens": infer Filed } ? keyof Filed : never;

type At<Place, IndexKey, Class, Where> = IndexKey extends string
  ? Place extends { readonly "~givens": { readonly [_ in IndexKey]: infer Entries } }
    ? Candidates<Entries, Class, Place, Where & string>
    : never
  : never;

type Candidates<Entries, Class, Place, Where extends string> =
  Entries extends FiledRule<infer R extends AnyRule, infer Position extends string>
    ? Where extends "c"
      ? // A companion's rules start with its name bound to itself: that is how `self` gets its rules back.
        Place extends Term
        ? CandidateFor<Class, Where, `${Place["~name"]}#${Position}`, R, [Place["~name"], Place]>
        : never
      : CandidateFor<Class, Where, `#${Position}`, R, never>
    : never;

/** A rule that is filed under another class than its goal's is a subclass's, or a service for the goal itself. */
type CandidateFor<
  Class,
  Where extends string,
  Position extends string,
  R extends AnyRule,
  Bindings,
> = R["goal"]["~name"] extends Class
  ? CandidateOf<Where, R["~tier"], Position, R, Bindings>
  : "~wraps" extends keyof R
    ? CandidateOf<Where, "service", Position, Hider<R["goal"]["~args"][0]>, Bindings>
    : CandidateOf<Where, R["~tier"] extends "fallback" ? "subclassFallback" : "subclass", Position, R, Bindings>;

/** A service as a candidate for its plain token: a rule with no needs, in the tier `"service"`. */
interface Hider<out Token extends Term> {
  readonly goal: Token;
  readonly needs: [];
  readonly "~instance": unknown;
  readonly "~tier": "service";
  readonly "~filedUnder": never;
}

type CandidateOf<Where extends string, T extends Tier, Position extends string, R, Bindings> = T extends unknown
  ? Candidate<`${Where}/${T}/${Position}`, R, T, Bindings>
  : never;

/** Step 1. Keeps the candidates whose goal matches, each with what its variables stand for. */
type Matching<C, Goal extends Term, Skipped> = C extends Candidate
  ? C["id"] extends Skipped
    ? never
    : C["tier"] extends FormTier
      ? C
      : MatchAll<Patterns<C, Goal>, Goal["~args"], C["bindings"]> extends [infer Bindings]
        ? Candidate<C["id"], C["rule"], C["tier"], Bindings>
        : never
  : never;

/** The arguments of a rule's goal. A subclass may have one more than its parent, as `MonadError` has over `Monad`. */
export type Patterns<C extends Candidate, Goal extends Term> = C["tier"] extends "subclass" | "subclassFallback"
  ? Goal["~args"]["length"] extends 1
    ? [C["rule"]["goal"]["~args"][0]]
    : C["rule"]["goal"]["~args"]
  : C["rule"]["goal"]["~args"];

/**
 * Splits each place by tier, and moves derivations (`Late`) and then fallbacks (`Last`) to the end. Nothing follows
 * a given, which cannot fail, or a service, which is never passed over.
 */
type Group<
  Left,
  Open extends boolean,
  Done extends unknown[],
  Late extends unknown[],
  Last extends unknown[],
> = Left extends [infer Here extends Candidate, ...infer Rest]
  ? Here["id"] extends never
    ? Group<Rest, Open, Done, Late, Last>
    : Here["tier"] extends FirstTier<Here["tier"]>
      ? Here["tier"] extends "derived"
        ? Group<Rest, Open, Done, [...Late, Here], Last>
        : Here["tier"] extends "fallback" | "subclassFallback"
          ? Group<Rest, Open, Done, Late, [...Last, Here]>
          : [Open, Here["tier"], true] extends [false, "exact" | "subclass", IsFinal<Here["rule"]>]
            ? [...Done, Here]
            : Group<Rest, Open, [...Done, Here], Late, Last>
      : Group<
          [InTier<Here, FirstTier<Here["tier"]>>, NotInTier<Here, FirstTier<Here["tier"]>>, ...Rest],
          Open,
          Done,
          Late,
          Last
        >
  : [...Done, ...Late, ...Last];

type IsFinal<R extends AnyRule> = 0 extends R["needs"]["length"] ? true : "~wraps" extends keyof R ? true : false;

type InTier<C extends Candidate, T> = C extends unknown ? (C["tier"] extends T ? C : never) : never;

type NotInTier<C extends Candidate, T> = C extends unknown ? (C["tier"] extends T ? never : C) : never;

type FirstTier<Tiers> = "exact" extends Tiers
  ? "exact"
  : "subclass" extends Tiers
    ? "subclass"
    : "supertype" extends Tiers
      ? "supertype"
      : "service" extends Tiers
        ? "service"
        : "derived" extends Tiers
          ? "derived"
          : "fallback" extends Tiers
            ? "fallback"
            : "subclassFallback";
