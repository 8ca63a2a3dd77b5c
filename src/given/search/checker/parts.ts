// What derivation needs to know of a description: its parts, and the way down to one that fails.
import type { Several } from "../../../kind/exactly.js";
import type { AnyRule, FiledRule } from "../../token/filing.js";
import type { GoalOf } from "../../token/need.js";
import type { Applied, Get, Names, Print, Spread, Term } from "../../token/term.js";
import type { Companion, Variable } from "../../token/token.js";
import type { NEEDED_BY, NO_SOURCE } from "../messages.js";
import type { IsEmpty, Reachable } from "./depth.js";
import type { PartsAt, Reapply } from "./generic.js";
import type { OneFailure } from "./message.js";
import type { Failure, NeededBy, WithStatus } from "./outcome.js";
import type { Candidate, IndexKeysIn, Mentioned, Places } from "./places.js";

/** The tokens that a description is made of, by label: `{ x: Num }` for a struct, `{ "": Str }` for `optional(Str)`. */
export type PartsOf<T> = T extends {
  readonly "~head": infer Head;
  readonly "~args": infer Args extends readonly Term[];
}
  ? Head extends { readonly "~kind": Spread }
    ? { [I in keyof Args & `${number}`]: Args[I] }
    : "~template" extends keyof Head
      ? PartsAt<Get<Head, "~parts">, "~root" extends keyof Head ? Get<Head, "~root"> : Head, Args>
      : "~parts" extends keyof Head
        ? { "": Args[0] }
        : {}
  : T extends { readonly "~parts": infer Parts }
    ? Parts
    : {};

/**
 * For a class of constructors: each constructor between a field and the item. `Functor<Page>`, where `Page` is
 * `{ items: Arr<Option<A>>, total: Int }`, needs `{ items: Arr, "items[]": Option }`. The twin is `description/over-kind.ts`.
 */
type KindParts<Subject> = {
  [Step in StepsOfEach<PartsOf<AtItem<Subject>>, ""> as Step[0]]: Step[1];
};

type AtItem<Subject> = "~head" extends keyof Subject
  ? Reapply<never, Get<Subject, "~head">, [Get<Get<Subject, "~args">, 0>, Variable<"item">]>
  : Reapply<never, Subject, [Variable<"item">]>;

type StepsOfEach<Parts, Prefix extends string, Label extends keyof Parts = keyof Parts> = (
  Label extends string | number ? Steps<Parts[Label], `${Prefix}${Label}`> : never
) extends infer All extends [string, unknown]
  ? All
  : never;

type Steps<T, Label extends string> = T extends Term & { readonly "~head": unknown }
  ? "?item" extends Names<T>
    ? T["~name"] extends "<Tuple>"
      ? StepsOfEach<PartsOf<T>, `${Label}.`>
      : IsSeenThrough<T> extends true
        ? Steps<T["~args"][0], Label>
        : StepsThrough<T, Label>
    : never
  : never;

/** `optional` and `nullable` are passed through, unless a function's result could be taken for their absent value. */
type IsSeenThrough<T extends Term> = T["~name"] extends "<Default>"
  ? true
  : T["~name"] extends "<Optional>" | "<Nullable>"
    ? T["~args"][0]["~name"] extends "?item" | "Id"
      ? false
      : true
    : false;

type StepsThrough<T extends Term, Label extends string> = T["~name"] extends "<OneOf>"
  ? [Label, Unmappable<Print<T>>]
  : T["~args"]["length"] extends 1
    ? [Label, Get<T, "~head">] | Steps<T["~args"][0], `${Label}[]`>
    : "?item" extends Names<T["~args"][0]>
      ? [Label, Unmappable<Print<T>>]
      : [Label, Reapply<"~kind", Get<T, "~head">, Alone<T["~args"][0]>>] | Steps<T["~args"][1], `${Label}[]`>;

type Alone<T> = T extends unknown ? [T] : never;

/** Stands for a type that holds the item elsewhere than in its last argument. Nothing has an instance for it. */
interface Unmappable<in out Text extends string> extends Companion<`<${Text}>`, []> {}

/** What a rule of this tier needs the class for: the subject's parts, or its supertype. */
export type PartsFor<Tier, Subject> = Tier extends "supertype"
  ? Subject extends { readonly "~supertype": infer Super }
    ? { "": Super }
    : PartsOf<Subject>
  : "~kind" extends keyof Subject
    ? KindParts<Subject>
    : PartsOf<Subject>;

/**
 * The tokens to search for, each in a box, so that a field whose token is a union stays one. For `{ a: Num, b: Str }`
 * they are `[Num] | [Str]`. For bare cases they are those of all their fields.
 */
export type PartTokens<Layers extends unknown[], Class, Parts> = Boxed<
  AreBareCases<Layers, Class, Parts> extends true ? FieldsOf<Parts[keyof Parts]> : Parts
>;

type FieldsOf<Case> = Case["~parts" & keyof Case];

type Boxed<Fields> = Fields extends unknown ? { [Label in keyof Fields]: [Fields[Label]] }[keyof Fields] : never;

/**
 * Whether these are the cases of a union, and one derivation is all that could answer for each. A case then has the
 * class just where its fields do, so the checker goes straight to them, at a third of the cost.
 */
export type AreBareCases<Layers extends unknown[], Class, Parts, Cases = Parts[keyof Parts]> = "" extends keyof Parts
  ? false
  : string extends keyof Cases
    ? false
    : "~case" extends keyof Cases
      ? Class extends Term
        ? IsEmpty<
            IndexKeysIn<Layers[number] | Class> & `${Class["~name"]}/${Cases["~name" & keyof Cases] & string}`
          > extends true
          ? Places<Layers, Applied<Class, [AnyCase]>, never> extends [infer Only extends Candidate]
            ? [Only["tier"], Several<Only["id"]>] extends ["derived", never]
              ? true
              : false
            : false
          : false
        : false
      : false;

interface AnyCase extends Companion<"<case>", []> {
  readonly "~form": "product";
}

/** A part's failure, as that of the whole: "No given Show<Email>, needed by User.emails[]". */
export type PartFailed<O, Goal extends Term, Label extends string | number, By> = O extends Failure
  ? Label extends ""
    ? NeededBy<O, Goal, By>
    : Failure<
        O["status"],
        O["why"],
        `${O["why"] extends typeof NO_SOURCE ? " for " : typeof NEEDED_BY}${Print<Goal["~args"][Goal["~args"]["length"] extends 2 ? 1 : 0]>}.${Label}${O["route"]}`,
        `.${Label}${O["route"]}`,
        By
      >
  : never;

/** Of the failures of several parts, one that explains the whole. */
export type Worst<F extends Failure> = OneFailure<
  WithStatus<
    F,
    "unseen" extends F["status"] ? "unseen" : "missing" extends F["status"] ? "missing" : "ambiguous" | "unmet"
  >
>;

/** Every name that a term holds, at any depth of its parts. A recursive type's `self` can only be among them. */
export type NamesWithin<T> = NamesFrom<Mentioned<T>>;

type NamesFrom<Token> = Token extends Term ? Reachable<Holder<Token>>["id"] : never;

interface Holder<in out Token extends Term> {
  readonly id: Token["~name"];
  readonly needs: HolderOf<Mentioned<PartsOf<Token>[keyof PartsOf<Token>] | OwnNeeds<Token>>>;
}

type HolderOf<Token> = Token extends Term ? Holder<Token> : never;

/** What the rules in a user's companion need. A built-in one cannot mention a user's type. */
type OwnNeeds<Token extends Term> = Token["~name"] extends `<${string}`
  ? never
  : Token extends { readonly "~givens": infer Filed }
    ? Filed[keyof Filed] extends FiledRule<infer R extends AnyRule, unknown>
      ? GoalOf<R["needs"][number]>
      : never
    : never;
