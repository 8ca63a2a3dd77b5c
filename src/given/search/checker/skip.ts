// Some needs search with candidates left out: `Outer`, a `NotGiven` of the rule's own goal, and see `Mode`.
import type { Tier } from "../../token/filing.js";
import type { TermKey, Term } from "../../token/term.js";
import type { Size } from "./path.js";
import type { Candidate, FormOf } from "./places.js";

/** `ids` matches the candidates to leave out. `text` is added to the goal's key, so that this search is no cycle. */
export interface Skip<out Text = string, out Ids = string> {
  readonly text: Text;
  readonly ids: Ids;
}

export type NoSkip = Skip<"", never>;

/**
 * What a need of the candidate `C` leaves out, where the search for its goal leaves out `Now`. For the rule's own
 * goal, that is on top of `Now`.
 */
export type SkipFor<
  Mode,
  C extends Candidate,
  Goal extends Term,
  Wanted extends Term,
  Now extends Skip,
  Scopes,
> = Mode extends "beneath"
  ? Skip<"^beneath", `${string}/service/${string}`>
  : Mode extends "ungiven"
    ? More<NoSkip, "^given", NotGivenFor<Goal["~args"][0]>>
    : Mode extends "replacement"
      ? Beyond<PlaceOf<C["id"]>, C["rule"]["~wraps" & keyof C["rule"]], Scopes>
      : Mode extends "outer" | "maybeOuter"
        ? More<
            TermKey<Wanted> extends TermKey<Goal> ? Now : NoSkip,
            `^${InTiers<C["id"], "">}`,
            InTiers<C["id"], Tier> | UpToPlaceOf<C["id"]>
          >
        : [Mode, TermKey<Wanted>] extends ["not", TermKey<Goal>]
          ? More<Now, `!${InTiers<C["id"], "">}`, InTiers<C["id"], Tier>>
          : Kept<Now, Goal, Wanted>;

/** The ids of the candidates that were not given for a type. What `derives` lists was not, and `Int` counts as a number. */
export type NotGivenFor<Subject extends Term> = [Subject["~name"], Subject["~args"]] extends [`<${string}`, []]
  ? string
  : | `${string}/${Exclude<Tier, "exact" | "subclass">}/${string}`
    | ("derives" extends FormOf<Subject> ? `c/${string}` : never);

type PlaceOf<Id> = Id extends `${infer Place}/${string}` ? Place : never;

/**
 * For a service in `Place`: leaves out all but the givens there and further in. A service that `Wraps` its token wraps
 * a given of its own scope too.
 */
type Beyond<Place extends string, Wraps, Scopes> = More<
  NoSkip,
  `^to${Place}${Wraps & boolean}`,
  | `${string}/${Exclude<Tier, "exact" | "subclass" | "supertype">}/${string}`
  | (Wraps extends true ? `${Place}/${string}` : never)
  | (Place extends `${infer Last extends number}`
      ? `${"c" | Exclude<UpTo<Scopes, []>, UpTo<Last, []>>}/${string}`
      : never)
>;

/**
 * A candidate's id in other tiers. One rule is `"0/exact/#1"` to a goal of its own class, and `"0/subclass/#1"` to a
 * goal of a parent class, and is left out for both.
 */
type InTiers<Id, Tiers extends string> = Id extends `${infer Place}/${string}/${infer Position}`
  ? `${Place}/${Tiers}/${Position}`
  : never;

/** A rule that `NotGiven` left out stays out for a larger need, so that it cannot answer its own question by a detour. */
type Kept<Now extends Skip, Goal extends Term, Wanted extends Term> = Now["text"] extends "" | `${string}^${string}`
  ? NoSkip
  : Size<[Wanted]> extends `${Size<[Goal]>}.${string}`
    ? Now
    : NoSkip;

type More<Now extends Skip, Text extends string, Ids> = Now extends unknown
  ? Skip<`${Now["text"]}${Text}`, Now["ids"] | Ids>
  : never;

/**
 * The ids in a rule's own place and in those inside it: for `"1/exact/#0"`, all that start with `0/` or `1/`.
 * Outside a companion's rule there are only derivations, and the companions' other later tiers.
 */
type UpToPlaceOf<Id> = Id extends `${infer Place extends number}/${string}`
  ? `${UpTo<Place, []>}/${string}`
  : `${number}/${Exclude<Tier, "derived">}/${string}` | `c/${"exact" | "subclass"}/${string}`;

type UpTo<Last, Count extends 0[]> = Count["length"] extends Last
  ? Count["length"]
  : Count["length"] | UpTo<Last, [...Count, 0]>;
