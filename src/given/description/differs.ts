// Compares a description with a TypeScript type, and names the first field at which they differ. Plain assignability
// would not do: it misses an optional field that only one side has, and it refuses a mutable array.
//
// The walk follows the token, which is finite, and not the type, which may hold itself.
import type { Apply, Kind } from "../../kind/kind.js";
import type { Apply2, Kind2 } from "../../kind/kind2.js";
import type { SolveUpwards, Unchecked } from "../search/checker/depth.js";
import type { PartsOf } from "../search/checker/parts.js";
import type { Sight } from "../search/checker/summon.js";
import type { AnyOne, Several } from "../../kind/exactly.js";
import type { Widened } from "../token/exact.js";
import type { Get, Meaning, Print, Term } from "../token/term.js";
import type { TypeOf } from "../../kind/type-of.js";

/**
 * One error message, or `never` where the token `T` describes `Want`.
 * For `struct("User", { id: Int })` and `{ id: number; city?: string }` it is `"User.city is not described"`.
 */
export type Differs<T extends Term, Want> = Verdicts<T, Want>[Sight<T>] extends infer Fault extends string
  ? Fault
  : never;

/** The walk is a member, as in `Search`, so that the checker does not walk a token that is still generic. */
interface Verdicts<in out T extends Term, in out Want> {
  readonly [unknown: string]: unknown;
  /** Most interfaces are just what their descriptions say, and need no walk. */
  readonly exact: Identical<TypeOf<T>, Want> extends true
    ? never
    : SolveUpwards<Root<T, Want>> extends true
      ? `${Print<T>}${Root<T, Want>["status"]}`
      : never;
  readonly vague: Widened;
}

type Root<T extends Term, Want> = Unchecked<CheckOf<T, Want>, T["~name"]>;

/** One token against one type. It holds no path, so a part that many fields share is checked once. */
interface Check<in out T extends Term, in out Want> {
  readonly id: T["~name"];
  /** A fault at this level, such as `".city is not described"`, and an `Edge` to each part. */
  readonly steps: Steps<T, Want>;
  readonly needs: TargetOf<this["steps"]>;
  /** One fault at any depth, with the way down to it. Keeping all would keep one for each path to a shared part. */
  readonly status: AnyOne<FaultOf<this["steps"]>>;
}

type CheckOf<T, Want> = T extends Term ? Check<T, Want> : never;

interface Edge<out Label, out Target> {
  readonly label: Label;
  readonly target: Target;
}

type To<Label, T, Want> = EdgeTo<Label, CheckOf<T, Want>>;
type EdgeTo<Label, Target> = Target extends unknown ? Edge<Label, Target> : never;
type TargetOf<Step> = Step extends string ? never : Get<Step, "target">;
type FaultOf<Step> = Step extends string
  ? Step
  : `${Get<Step, "label"> & string}${Get<Get<Step, "target">, "status"> & string}`;

type Another = " has another type";

type Steps<T extends Term, Want> = 0 extends 1 & Want
  ? never
  : T["~args"]["length"] extends 0
    ? StepsOfNamed<T, Want>
    : StepsOfApplied<T, T["~name"], T["~args"][0], Want>;

/** A type that was checked against its own interface, as a recursive one was, is not opened again for that interface. */
type StepsOfNamed<T extends Term, Want> = "~body" extends keyof T
  ? Identical<TypeOf<T>, Want> extends true
    ? never
    : To<"", Get<T, "~body">, Want>
  : "~self" extends keyof T
    ? Identical<TypeOf<T>, Want> extends true
      ? never
      : Another
    : "~tag" extends keyof T
      ? Cases<PartsOf<T>, Get<T, "~tag"> & string, Want>
      : keyof T & ("fields" | "~case") extends never
        ? Whole<TypeOf<T>, Want>
        : Fields<PartsOf<T>, TypeOf<T>, Want>;

type StepsOfApplied<T extends Term, Name, Item, Want> = Name extends "<Optional>"
  ? OrAbsent<Item, Want, undefined>
  : Name extends "<Nullable>"
    ? OrAbsent<Item, Want, null>
    : Name extends "<OneOf>"
      ? Members<T["~args"][number], Want>
      : Name extends "<Tuple>"
        ? Items<T["~args"], Want>
        : StepsOfGeneric<
            T,
            true extends Get<Get<T, "~head">, "~loops"> ? never : Get<Get<T, "~head">, "~template">,
            Want
          >;

/** A generic struct or union is opened, unless it has a kind of the user's, which was checked against its body. */
type StepsOfGeneric<T extends Term, Template, Want> = [Template] extends [never]
  ? Contents<T, Meaning<Get<T, "~head">>, Want>
  : "~tag" extends keyof Template
    ? Cases<PartsOf<T>, Get<Template, "~tag"> & string, Want>
    : "~head" extends keyof Template
      ? Otherwise<T, Want>
      : Fields<PartsOf<T>, TypeOf<T>, Want>;

/** The checker's own test of identity, which also tells `{}` from `{ a?: 1 }`. */
export type Identical<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false;

/** For a type with no parts to open, such as a primitive or a `typeToken`. */
type Whole<Got, Want> = [Got, Want] extends [Want, Got]
  ? [Required<Got>, Required<Want>] extends [Required<Want>, Required<Got>]
    ? never
    : Another
  : Another;

type OrAbsent<Item, Want, Absent extends null | undefined> = Absent extends Want
  ? To<"", Item, Absent extends TypeOf<Item> ? Want : Exclude<Want, Absent>>
  : Another;

/** Any other constructor. Its arguments are inferred from `Want`: for `Arr(Str)` and `string[]`, `Str` must be `string`. */
type Contents<T extends Term, F, Want> = F extends Kind
  ? [Want] extends [Apply<F, infer Item>]
    ? Fits<Apply<F, Item>, Want> extends true
      ? To<T["~name"] extends Listing ? "[]" : "", T["~args"][0], Item>
      : Otherwise<T, Want>
    : Otherwise<T, Want>
  : F extends Kind2
    ? [Want] extends [Apply2<F, infer First, infer Second>]
      ? Fits<Apply2<F, First, Second>, Want> extends true
        ? To<".0", T["~args"][0], First> | To<".1", T["~args"][1], Second>
        : Otherwise<T, Want>
      : Otherwise<T, Want>
    : Another;

type Listing = "<Arr>" | "<NonEmptyArr>" | "<Set>" | "<Dict>";

type Otherwise<T, Want> = Whole<TypeOf<T>, Want>;

/** Whether a container, or its mutable twin, is a `Want`. A dictionary is one only if that has an index signature too. */
type Fits<Container, Want> = [Mutable<Container>] extends [Want]
  ? string extends keyof Container
    ? string extends keyof Want
      ? true
      : false
    : true
  : false;

type Mutable<T> = T extends readonly unknown[]
  ? [...T]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Value>
    : T extends ReadonlySet<infer Item>
      ? Set<Item>
      : T;

type Items<Args extends readonly Term[], Want, At = keyof Args & `${number}`> = [Want] extends [
  readonly unknown[] & { readonly length: Args["length"] },
]
  ? At extends string
    ? To<`.${At}`, Get<Args, At>, Get<Want, At>>
    : never
  : Another;

/** A struct's fields are first compared by name and optionality alone, which costs the same for any number of them. */
type Fields<Tokens, Got, Want> = [Outline<Got>, Outline<Want>, keyof Got, keyof Want] extends [
  Outline<Want>,
  Outline<Got>,
  keyof Want,
  keyof Got,
]
  ? true extends Several<Want>
    ? Another
    : EachField<Tokens, Want, keyof Tokens>
  : [Want] extends [Primitive | readonly unknown[]]
    ? Another
    : true extends Several<Want>
      ? Another
      : Misfit<Got, Want, keyof Got | keyof Want>;

type Outline<T> = { readonly [Name in keyof T]: 0 };

type EachField<Tokens, Want, Name> = Name extends string | number
  ? To<`.${Name}`, Get<Tokens, Name>, Get<Want, Name>>
  : never;

type Misfit<Got, Want, Name> = Name extends string | number
  ? string extends Name
    ? Another
    : Name extends keyof Got
      ? Name extends keyof Want
        ? IsOptional<Got, Name> extends IsOptional<Want, Name>
          ? never
          : `.${Name} is optional on only one side`
        : `.${Name} is not in the type`
      : `.${Name} is not described`
  : Another;

type IsOptional<T, Name extends keyof T> = {} extends Pick<T, Name> ? true : false;

/** The cases of a union pair with the members of `Want` by their tag. */
type Cases<Tokens, Tag extends string, Want> =
  EachCase<Tokens, Tag, Want, keyof Tokens> | Undescribed<Want, Tag, Get<TypeOf<Tokens[keyof Tokens]>, Tag>>;

type EachCase<Tokens, Tag extends string, Want, Label> = Label extends string
  ? Case<Label, Get<Tokens, Label>, Extract<Want, { readonly [_ in Tag]: Get<TypeOf<Get<Tokens, Label>>, Tag> }>>
  : never;

type Case<Label extends string, Token, Want> = [Want] extends [never]
  ? `.${Label} is not in the type`
  : To<`.${Label}`, Token, Want>;

type Undescribed<Want, Tag extends string, Labels> = Want extends {
  readonly [_ in Tag]: infer Label extends string | number | boolean | null;
}
  ? [Label] extends [Labels]
    ? never
    : `.${Label} is not described`
  : Another;

/** Each member of a `oneOf` is checked against its share of `Want`, and the shares must make up all of it. */
type Members<Tokens, Want> =
  EachMember<Tokens, Want> | ([Exclude<Want, ShareOf<Tokens, Want>>] extends [never] ? never : Another);

/** A literal beside its wider type has no share, since `"a" | string` is just `string`. */
type EachMember<Token, Want> = Token extends unknown
  ? [TypeOf<Token>] extends [Primitive & Want]
    ? never
    : To<"", Token, ShareOf<Token, Want>>
  : never;

/** The members of `Want` that look like the token's values, or else those of the same sort, to name a difference. */
type ShareOf<Token, Want> = Token extends unknown
  ? OrElse<Alike<TypeOf<Token>, Want>, OfSort<TypeOf<Token>, Want>>
  : never;

type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** For each member of `Got`, those of `Want` with the same fields. Where several have, their fields' types decide. */
type Alike<Got, Want> = Got extends Primitive
  ? Extract<Want, Got>
  : Narrowest<Got, Got extends readonly (infer Item)[] ? ListsOf<Item, Got, Want> : SameFields<Got, Want>>;

type Narrowest<Got, Found> =
  true extends Several<Found> ? OrElse<Extract<Found, Got>, OrElse<Extract<Found, PlainFields<Got>>, Found>> : Found;

type PlainFields<T> = T extends readonly (infer Item)[]
  ? readonly PlainFields<Item>[]
  : { [Name in keyof T as T[Name] extends string | number | boolean ? Name : never]: T[Name] };

type ListsOf<Item, Got, Want> = Want extends readonly (infer Other)[]
  ? [Other] extends [Alike<Item, Other>]
    ? Got["length" & keyof Got] extends Want["length"]
      ? Want
      : never
    : never
  : never;

type SameFields<Got, Want> = Want extends Primitive | readonly unknown[]
  ? never
  : Got extends Collection
    ? Extract<Want, Got>
    : [Outline<Got>, Outline<Want>, keyof Got, keyof Want] extends [Outline<Want>, Outline<Got>, keyof Want, keyof Got]
      ? Want
      : never;

type OfSort<Got, Want> = Got extends Primitive
  ? never
  : Got extends Collection
    ? Extract<Want, Collection>
    : Exclude<Want, Primitive | Collection>;

type Primitive = string | number | boolean | bigint | symbol | null | undefined | Date;
type Collection = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;
