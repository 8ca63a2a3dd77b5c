// What the instances of primitive types share.
import { given, type Rule } from "../../given/token/rule.js";
import type { AnyToken, Applied, OneToken, Term } from "../../given/token/term.js";
import { Eq } from "../../typeclass/eq.js";
import { Hash } from "../../typeclass/hash.js";
import { bareOrd, type Ord } from "../../typeclass/ord.js";
import { Show, showBy } from "../../typeclass/show.js";
import type { TypeOf } from "../../kind/type-of.js";

/** The instances that every ordered type has. */
export interface Ordered<A> {
  /** Compares by value, and not by identity. */
  readonly eq: Eq<A>;
  /** Ascending order, as `<` gives it. */
  readonly ord: Ord<A>;
  /** Agrees with `eq`, so that a value can be a key of a `HashMap`. */
  readonly hash: Hash<A>;
  /** The value as plain text, with no quotes around it. */
  readonly show: Show<A>;
}

/** Each type writes its own `equals` and `compare`. An engine makes a shared `<` slow, once it has met several types. */
export function ordered<A extends string | number | bigint | boolean>(
  equals: (a: A, b: A) => boolean,
  compare: (a: A, b: A) => number,
  hash: (value: A) => number,
): Ordered<A> {
  return {
    eq: Object.freeze({ equals }),
    ord: Object.freeze({ equals, compare }),
    hash: Object.freeze({ equals, hash }),
    show: showBy<A>(String),
  };
}

/** The givens for a type's `Eq`, `Ord`, `Hash` and `Show`. */
export function orderedGivens<Self extends AnyToken & OneToken<Self>>(
  self: Self,
  { eq, ord, hash, show }: Ordered<TypeOf<Self>>,
): [Given<typeof Eq, Self>, Given<typeof Ord, Self>, Given<typeof Hash, Self>, Given<typeof Show, Self>] {
  // Cast boundary, by `any`: the checker cannot work out a class's type at a token that is still abstract.
  const at = (typeclass: any, instance: unknown): any => given(typeclass(self), instance);
  return [at(Eq, eq), at(bareOrd, ord), at(Hash, hash), at(Show, show)];
}

type Given<Class extends Term, Self extends Term> = Rule<Applied<Class, [Self]>, []>;
