// A type member is an optional phantom field whose type is an interval. It never exists at run time.
import type { Misuse } from "./kind.js";
import type { Contravariant } from "./markers.js";

/** One interval is a subtype of another that contains it, which is Scala's rule for overriding a member. */
export interface Bounds<in Lower, out Upper> {
  readonly "~lower": Contravariant<Lower>;
  readonly "~upper": Upper;
  /** What `Member` lets in. It is an index signature so that `Defined` can override it and still be a subtype. */
  readonly [name: `~entry${string}`]: never;
}

/** `type T >: Lower <: Upper`. */
export type Interval<
  Lower extends Upper | Misuse<"A lower bound must be a subtype of its upper bound">,
  Upper,
> = Bounds<Lower, Upper>;

/** `type T <: Upper`: a member that subtypes will define. */
export type Abstract<Upper = unknown> = Bounds<never, Upper>;

/** `type T = A`. */
export type Defined<A> = Bounds<A, A> & Enterable;

/** `this` is the whole intersection, so crossed bounds give `never` here too. */
export interface Enterable {
  readonly "~upper": unknown;
  readonly "~entry": this["~upper"];
}

type HasMember<Name extends PropertyKey> = { readonly [_ in Name]?: Abstract | undefined };

/**
 * `T#Name`. It is an indexed access and not a conditional type, so the checker still knows its bounds
 * while `T` is abstract. An access by two names is read as their union and written as their intersection:
 * values leave at the upper bound, and none enters a member that is not yet defined.
 *
 * @example
 * interface Entity {
 *   readonly Key?: Abstract;
 *   readonly id: Member<this, "Key">;
 * }
 * interface User extends Entity {
 *   readonly Key?: Defined<number>;
 * }
 * const ada: User = { id: 7 };
 */
export type Member<T extends HasMember<Name>, Name extends keyof T> = NonNullable<T[Name]>["~upper" | "~entry"];

/** The type at which values enter: the member's lower bound. For a union, what enters every case. */
export type LowerMember<T extends HasMember<Name>, Name extends keyof T> = [NonNullable<T[Name]>] extends [
  Bounds<infer Lower, unknown>,
]
  ? Lower
  : never;

/** `T { type Name = A }`: names a member by a type parameter, so that it can be inferred or shared. */
export type Aux<T extends HasMember<Name>, Name extends keyof T, A> = T & { readonly [_ in Name]?: Defined<A> };
