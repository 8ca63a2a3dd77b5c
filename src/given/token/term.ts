// What the checker knows of a token. A goal is a tree of tokens, so each part brings its companion along.
import type { Apply, HasKind, Kind } from "../../kind/kind.js";
import type { Apply2, Fix1, Kind2 } from "../../kind/kind2.js";
import type { Invariant } from "../../kind/markers.js";
import type { TypeOf } from "../../kind/type-of.js";

/** A node of a goal: a token, or a constructor that is not applied. It prints as Scala would spell it. */
export interface Term {
  readonly "~name": string;
  readonly "~args": readonly Term[];
}

/** A value that stands for the type `A`. Widened to this, it can be passed on but not searched for. */
export interface TypeToken<in out A> extends Term {
  readonly "~type": Invariant<A>;
}

/** A value that stands for the type constructor `F`. */
export interface KindToken<in out F> extends Term {
  readonly "~kind": F;
  readonly "~exactKind": Invariant<F>;
}

// Cast boundary, by `any`: a token's type is invariant, so only this is a bound for every token. Signatures take a
// `T extends AnyToken`, and read the type from `T`.
export type AnyToken = TypeToken<any>;

/**
 * As a bound on `T`, it refuses a union of tokens for different types.
 *
 * @inferred
 */
export type OneToken<T> = TypeToken<TypeOf<T>>;

/** As a bound on `T`, it takes one token for a constructor within `Bound`. */
export type OneKind<T, Bound> = KindToken<Extract<Meaning<T>, Bound>>;

/** The type or the kind that a term stands for. */
export type Meaning<T> = T extends { readonly "~kind": infer F } ? F : TypeOf<T>;

/**
 * A constructor with its arguments, such as `Show<Arr<number>>`.
 *
 * @inferred
 */
export interface Applied<out Head extends Term, in out Args extends readonly Term[]> {
  readonly "~name": Head["~name"];
  readonly "~head": Head;
  readonly "~args": Args;
  readonly "~type": Invariant<Evaluate<Meaning<Head>, Args>>;
}

/**
 * An application that is still a constructor, such as `Either<string>`.
 *
 * @inferred
 */
export interface AppliedKind<out Head extends Term, in out Args extends readonly Term[]> {
  readonly "~name": Head["~name"];
  readonly "~head": Head;
  readonly "~args": Args;
  readonly "~kind": Evaluate<Meaning<Head>, Args>;
  readonly "~exactKind": Invariant<Evaluate<Meaning<Head>, Args>>;
}

/** In place of a kind, for a constructor of any number of types: `"spread"` makes their tuple, `"anyOf"` their union. */
export type Spread = "spread" | "anyOf";

/** How a constructor shows in the path of a compile error: the `[]` of `Order.items[].price`. */
export interface Segment<Text extends string> {
  readonly "~segment"?: Text;
}

type Evaluate<F, Args extends readonly Term[]> = F extends Kind
  ? Apply<F, Meaning<Args[0]>>
  : F extends Kind2
    ? Args["length"] extends 1
      ? Fix1<F, Meaning<Args[0]>>
      : Apply2<F, Meaning<Args[0]>, Meaning<Args[1]>>
    : F extends "anyOf"
      ? TypeOf<Args[number]>
      : Readonly<{ [I in keyof Args]: TypeOf<Args[I]> }>;

/**
 * Stands in for every type: code that handles it can assume nothing about it.
 *
 * @inferred
 */
export interface Skolem<Name extends string> {
  readonly "~skolem": Name;
}

/**
 * `F[A]`, for a constructor that code can assume nothing about.
 *
 * @inferred
 */
export interface SkolemOf<Name extends string, in out A> extends Skolem<Name>, HasKind<SkolemK<Name>, A> {
  readonly "~argument": Invariant<A>;
}

/**
 * Stands in for every type constructor: code that handles it can assume nothing about it.
 *
 * @inferred
 */
export interface SkolemK<Name extends string> extends Kind {
  readonly type: SkolemOf<Name, this["arg"]>;
}

/**
 * Lets an interface extend `typeof token`, which gives the token a short name in hovers and declarations.
 *
 * @inferred
 */
export type Named<T> = T;

/** A term as one string, by which the search tells goals apart. `TermKey<Show<Arr<Email>>>` is `"Show<<Arr><Email>>"`. */
export type TermKey<T extends Term> = T["~args"]["length"] extends 0
  ? T["~name"]
  : `${T["~name"]}<${KeyAll<T["~args"]>}>`;

type KeyAll<Ts extends readonly Term[]> = Ts["length"] extends 1
  ? TermKey<Ts[0]>
  : Ts extends readonly [infer First extends Term, ...infer Rest extends Term[]]
    ? `${TermKey<First>},${KeyAll<Rest>}`
    : string;

/** A term as a message shows it, with no brackets around a reserved name: `"Show<Arr<Email>>"`. */
export type Print<T extends Term> = T["~args"]["length"] extends 0
  ? Shown<T["~name"]>
  : `${Shown<T["~name"]>}<${PrintAll<T["~args"]>}>`;

type Shown<Name extends string> = Name extends `<${infer Inner}>` ? Inner : Name;

type PrintAll<Ts extends readonly Term[]> = Ts["length"] extends 1
  ? Print<Ts[0]>
  : Ts extends readonly [infer First extends Term, ...infer Rest extends Term[]]
    ? `${Print<First>}, ${PrintAll<Rest>}`
    : string;

/** Every name in a term. */
export type Names<T extends Term> = T extends unknown
  ? string extends T["~name"]
    ? string
    : T["~name"] | Names<T["~args"][number]>
  : never;

/**
 * A constructor's argument: a token, or in generic code one that is `Having` some classes, which presents a stand-in.
 * Spell the bound of `X` as `TypeToken<TypeOf<X>>`: an error about `OneToken<X>` would not show `TypeOf`'s advice.
 */
export type Argument<X> = X | { readonly "~presents": X };

/** Each of a list or a record. With a bound on `Xs`, the checker would infer a `Having` token beside its stand-in. */
export type Arguments<Xs> = { [At in keyof Xs]: Argument<Xs[At]> };

/** A member of a type that the checker cannot see to have it, or `never`. */
export type Get<T, Name> = T[Name & keyof T];
