// Scala's type members: a type that belongs to an object, and that a subtype can narrow or define. Here one is an
// optional field that never exists at run time. Its type, `Bounds`, holds the member's lower and upper bound.
import type { Misuse } from "./kind.js";
import type { Contravariant } from "./markers.js";

/**
 * The range of a type member. A narrower range is a subtype of a wider one, so a subtype may only tighten it.
 *
 * @inferred
 */
export interface Bounds<in Lower, out Upper> {
  readonly "~lower": Contravariant<Lower>;
  readonly "~upper": Upper;
  /**
   * The type that can be written to the member: `never`, until it is defined. It is an index signature, and not a field
   * `"~entry"`, so that `Defined` can give that field a wider type and still be a subtype.
   */
  readonly [name: `~entry${string}`]: never;
}

/**
 * A member that is a supertype of `Lower` and a subtype of `Upper`. Scala's `type T >: Lower <: Upper`.
 *
 * @example
 * interface Dial {
 *   readonly setting?: Interval<0, number>;
 * }
 * const read = (setting: Member<Dial, "setting">): number => setting;
 */
export type Interval<
  Lower extends Upper | Misuse<"A lower bound must be a subtype of its upper bound">,
  Upper,
> = Bounds<Lower, Upper>;

/**
 * A member that subtypes will define, as some subtype of `Upper`. Scala's `type T <: Upper`.
 *
 * @example
 * interface Animal {
 *   readonly food?: Abstract<string>;
 * }
 * interface Cow extends Animal {
 *   readonly food?: Defined<"grass">;
 * }
 * const meal: Member<Cow, "food"> = "grass";
 */
export type Abstract<Upper = unknown> = Bounds<never, Upper>;

/**
 * A member that is exactly `A`. Scala's `type T = A`.
 *
 * @example
 * interface Counter {
 *   readonly state?: Defined<number>;
 * }
 * const start: Member<Counter, "state"> = 0;
 */
export type Defined<A> = Bounds<A, A> & Enterable;

/**
 * The part of `Defined` that lets values be written to the member. It reads the upper bound from `this`, the whole
 * intersection, so `Defined<string> & Abstract<number>` takes `never`, and cannot turn a string into a number.
 *
 * @inferred
 */
export interface Enterable {
  readonly "~upper": unknown;
  readonly "~entry": this["~upper"];
}

type HasMember<Name extends PropertyKey> = { readonly [_ in Name]?: Abstract | undefined };

/**
 * The type member `Name` of `T`, Scala's `T#Name`. A value of it can be read as the member's upper bound, and can be
 * made only once the member is defined.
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
// An indexed access and not a conditional type, so that the checker knows its bounds while `T` is a type parameter.
// Reading `X["a" | "b"]` gives the union of the two fields, and a write must fit their intersection.
export type Member<T extends HasMember<Name>, Name extends keyof T> = NonNullable<T[Name]>["~upper" | "~entry"];

/**
 * A member's lower bound: for `Interval<1, number>` it is `1`. For a union `T`, it is what fits the member of every case.
 *
 * @example
 * interface Dial {
 *   readonly setting?: Interval<0, number>;
 * }
 * const alwaysAllowed: LowerMember<Dial, "setting"> = 0;
 */
export type LowerMember<T extends HasMember<Name>, Name extends keyof T> = [NonNullable<T[Name]>] extends [
  Bounds<infer Lower, unknown>,
]
  ? Lower
  : never;

/**
 * A `T` whose member `Name` is `A`, so that `A` can be inferred or shared. Scala's `T { type Name = A }`.
 *
 * @example
 * interface Parser {
 *   readonly result?: Abstract;
 * }
 * const sameResult = <A>(first: Aux<Parser, "result", A>, second: Aux<Parser, "result", A>) => [first, second];
 */
export type Aux<T extends HasMember<Name>, Name extends keyof T, A> = T & { readonly [_ in Name]?: Defined<A> };
