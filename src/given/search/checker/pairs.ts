// How a class of two types is derived: which pairs of tokens a pair of descriptions comes down to.
// `description/pairs.ts` is the twin at run time.
import type { Get, Print, Term, TermKey } from "../../token/term.js";
import type { NO_SOURCE, NO_TARGET } from "../messages.js";
import type { Reapply } from "./generic.js";
import type { HasHole } from "./match.js";
import type { Failure, Fails } from "./outcome.js";
import type { PartFailed, PartsOf } from "./parts.js";
import type { FormOf } from "./places.js";
import type { TypeOf } from "../../../kind/type-of.js";

/**
 * The pairs by label, or `never` where the two types are not derived. For `{ id: UserId, pin: Str }` and
 * `{ id: Str, note: optional(Str) }` it is `{ id: [UserId, Str] }`. A field that needs a source and has none is `false`.
 */
export type PairsOf<From extends Term, To extends Term> = true extends HasHole<From> | HasHole<To>
  ? never
  : "subtype" extends FormOf<From>
    ? Unwrapped<From, "~supertype" extends keyof From ? Get<From, "~supertype"> : From["~args"][0], To>
    : BySort<From, To, SortOf<From>, SortOf<To>>;

/** A wrapper converts as its base does. Into `optional` or `nullable`, it is first tried as it is, so that a given for it wins. */
type Unwrapped<From extends Term, Base, To extends Term> =
  TermKey<From> extends TermKey<To>
    ? From["~name"] extends "<Constrained>"
      ? { "": [Base, To["~args"][0]] }
      : never
    : To["~name"] extends Exclude<"<Optional>" | "<Nullable>", Get<Base, "~name">>
      ? never
      : { "": [Base, To] };

type BySort<From extends Term, To extends Term, Source, Target> = [Source, Target] extends ["fields" | "view", "fields"]
  ? Fields<PartsOf<From>, PartsOf<To>>
  : [Source, Target] extends ["cases", "cases"]
    ? Cases<PartsOf<From>, PartsOf<To>, To>
    : [Source, Target] extends ["constants", "constants" | "primitive"]
      ? [TypeOf<From>] extends [TypeOf<To>]
        ? {}
        : never
      : never;

/** It distributes, so that for a `T` that is not yet known the checker tries `Term`, and stops at the first test. */
export type HasFields<T extends Term> = T extends unknown
  ? string extends T["~name"]
    ? false
    : SortOf<T> extends "fields" | "view"
      ? true
      : false
  : never;

type SortOf<T> = "~body" extends keyof T
  ? SortOf<Get<T, "~body">>
  : "~head" extends keyof T
    ? Get<T, "~name"> extends "<Tuple>"
      ? "fields"
      : "~template" extends keyof Get<T, "~head">
        ? SortOf<Get<Get<T, "~head">, "~template">>
        : "other"
    : SortOfNamed<T, FormOf<T>>;

type SortOfNamed<T, Form> = "~tag" extends keyof T
  ? "cases"
  : "~via" extends keyof T
    ? "other"
    : [Form] extends [never]
      ? Get<T, "~name"> extends "<string>" | "<number>" | "<boolean>"
        ? "primitive"
        : "other"
      : [Form] extends ["view"]
        ? "view"
        : [Form] extends ["product" | "sum"]
          ? [TypeOf<T>] extends [string | number | boolean | null]
            ? "constants"
            : "fields"
          : "other";

type Fields<From, To> = {
  [
    Label in keyof To as Label extends keyof From
      ? Label
      : Get<To[Label], "~name"> extends "<Optional>" | "<Default>"
        ? never
        : Label
  ]: Label extends keyof From ? FieldPair<Undefaulted<From[Label]>, To[Label]> : false;
};

type Undefaulted<T> = Get<T, "~name"> extends "<Default>" ? Get<Get<T, "~args">, 0> : T;

/** An optional source may go to a default, which then takes the place of its absence. */
type FieldPair<From, To> = [Get<From, "~name">, Get<To, "~name">] extends ["<Optional>", "<Default>"]
  ? [From, Reapply<never, Get<From, "~head">, Get<To, "~args">>]
  : [From, Undefaulted<To>];

/** A case with no namesake needs an instance to the whole of the other union. */
type Cases<From, To, Whole> = { [Label in keyof From]: [From[Label], Label extends keyof To ? To[Label] : Whole] };

/** The failures that need no search: a field with no source, and a field of `withField` that the target lacks. */
export type Unpaired<Goal extends Term, Pairs, By> =
  | Sourceless<Goal, Pairs, By>
  | Unused<
      Exclude<Get<Goal["~args"][0], "~added">, `${keyof PartsOf<Goal["~args"][1]> & (string | number)}`>,
      Goal,
      By
    >;

type Sourceless<Goal extends Term, Pairs, By, Label extends keyof Pairs = keyof Pairs> = Label extends string | number
  ? Pairs[Label] extends false
    ? PartFailed<Fails<"missing", typeof NO_SOURCE>, Goal, Label, By>
    : never
  : never;

type Unused<Name, Goal extends Term, By> = Name extends string
  ? Failure<"missing", `${Print<Goal["~args"][1]>}${typeof NO_TARGET}${Name}`, "", "", By>
  : never;
