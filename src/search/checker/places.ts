// Where the search looks. Rules are filed under their class and the head of its first argument, so that
// the cost of a search does not grow with the size of a scope.
import type { AnyRule, Index, Tier } from "../../token/filing.js";
import type { Term } from "../../token/term.js";

/** The drawers that could answer a goal. None can where the first argument is a hole. */
type Drawers<Goal extends Term> = Goal["~args"]["length"] extends 0
  ? `${Goal["~name"]}/`
  : Goal["~args"][0]["~name"] extends "_"
    ? never
    : `${Goal["~name"]}/${Goal["~args"][0]["~name"] | "?" | `?${FormOf<Goal["~args"][0]>}`}`;

/** What a description is made as, and `"subtype"` if it has a supertype. */
export type FormOf<T> = T extends { readonly "~head": infer Head }
  ? FormOf<Head>
  : T extends { readonly "~form": infer Form extends string }
    ? Form
    : never;

/** One scope's own rules. No result may mention it: the checker would walk them all to test that result. */
export interface Layer<in out Rules> {
  readonly "~givens": Index<Rules>;
}

export interface Candidate<out Id = string, out R = AnyRule, out T = Tier, out Bindings = unknown> {
  readonly id: Id;
  readonly rule: R;
  readonly tier: T;
  readonly bindings: Bindings;
}

type At<Place, Drawer extends string, Class> = Drawer extends unknown
  ? Place extends { readonly "~givens": { readonly [_ in Drawer]: infer Entries } }
    ? // A companion's rules start with its name bound to itself: that is how `self` gets its rules back.
      Place extends Term
      ? Candidates<Entries, Class, Place["~name"], [Place["~name"], Place]>
      : Candidates<Entries, Class, "", never>
    : never
  : never;

type Candidates<Entries, Class, Owner extends string, Bindings> = Entries extends [
  infer R extends AnyRule,
  infer Position extends string,
]
  ? Candidate<`${Owner}#${Position}`, R, R["goal"]["~name"] extends Class ? R["~tier"] : "subclass", Bindings>
  : never;

type Mentioned<T extends Term> = T extends { readonly "~head": infer Head } ? Head | Mentioned<T["~args"][number]> : T;

/** The candidates of each scope, innermost first, and last those of the companions in the goal. */
export type Places<Layers extends unknown[], Goal extends Term, Drawer extends string = Drawers<Goal>> = [
  ...{ [I in keyof Layers]: At<Layers[I], Drawer, Goal["~name"]> },
  At<Mentioned<Goal>, Drawer, Goal["~name"]>,
];

export type FirstTier<Tiers> = "exact" extends Tiers
  ? "exact"
  : "subclass" extends Tiers
    ? "subclass"
    : "supertype" extends Tiers
      ? "supertype"
      : "derived";
