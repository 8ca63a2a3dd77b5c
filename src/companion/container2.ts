// What the companions of two-argument containers share.
import { rule, type Rule } from "../given/rule.js";
import type { Applied, Term } from "../given/term.js";
import type { Variable } from "../given/token.js";
import type { Apply2, Kind2 } from "../kind/kind2.js";
import { Eq } from "../typeclass/eq.js";
import { Hash } from "../typeclass/hash.js";
import { Ord } from "../typeclass/ord.js";
import { Show } from "../typeclass/show.js";
import { varA, varB } from "./variables.js";

/** A container's instances, from those of its two types. */
export interface Lifted2<F extends Kind2> {
  readonly eq: <A, B>(first: Eq<A>, second: Eq<B>) => Eq<Apply2<F, A, B>>;
  readonly ord: <A, B>(first: Ord<A>, second: Ord<B>) => Ord<Apply2<F, A, B>>;
  readonly hash: <A, B>(first: Hash<A>, second: Hash<B>) => Hash<Apply2<F, A, B>>;
  readonly show: <A, B>(first: Show<A>, second: Show<B>) => Show<Apply2<F, A, B>>;
}

/** The rules for those four instances. */
export function liftedGivens2<Self extends Term & { readonly "~kind": Kind2 }>(
  self: Self,
  { eq, ord, hash, show }: Lifted2<Self["~kind"]>,
): [Lifts<typeof Eq, Self>, Lifts<typeof Ord, Self>, Lifts<typeof Hash, Self>, Lifts<typeof Show, Self>] {
  // Cast boundary, by `any`: the checker cannot work out a class's type at a token that is still abstract.
  const at = (typeclass: any, lift: any): any =>
    rule(typeclass(Object(self)(varA, varB)), [typeclass(varA), typeclass(varB)], lift);
  return [at(Eq, eq), at(Ord, ord), at(Hash, hash), at(Show, show)];
}

type Lifts<Class extends Term, Self extends Term> = Rule<
  Applied<Class, [Applied<Self, [Variable<"A">, Variable<"B">]>]>,
  [Applied<Class, [Variable<"A">]>, Applied<Class, [Variable<"B">]>]
>;
