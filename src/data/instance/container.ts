// What the companions of one-argument containers share.
import { rule, type Rule } from "../../given/token/rule.js";
import type { Applied, Term } from "../../given/token/term.js";
import type { Variable } from "../../given/token/token.js";
import type { Apply, Kind } from "../../kind/kind.js";
import { Eq } from "../../typeclass/eq.js";
import { Hash } from "../../typeclass/hash.js";
import { bareOrd, type Ord } from "../../typeclass/ord.js";
import { Show } from "../../typeclass/show.js";
import { varA } from "../../given/token/variables.js";

/** A container's instances, from those of its items. */
export interface Lifted<F extends Kind> {
  /** Equal where the two have the same shape, and their items are equal by `item`. */
  readonly eq: <A>(item: Eq<A>) => Eq<Apply<F, A>>;
  /** An order for the container, in which items are compared by `item`. */
  readonly ord: <A>(item: Ord<A>) => Ord<Apply<F, A>>;
  /** Mixes the hashes of the items, so that containers with equal contents hash alike. */
  readonly hash: <A>(item: Hash<A>) => Hash<Apply<F, A>>;
  /** Prints the container, with each item as `item` shows it. */
  readonly show: <A>(item: Show<A>) => Show<Apply<F, A>>;
}

/** The rules that give a container its `Eq`, `Ord`, `Hash` and `Show`, each from that of its items. */
export function liftedGivens<Self extends Term & { readonly "~kind": Kind }>(
  self: Self,
  lifted: Lifted<Self["~kind"]>,
): [Lifts<typeof Eq, Self>, Lifts<typeof Ord, Self>, Lifts<typeof Hash, Self>, Lifts<typeof Show, Self>] {
  return liftingRules(self, [varA], lifted);
}

/** Cast boundary, by `any`: the checker cannot work out a class's type at a token that is still abstract. */
export function liftingRules(self: any, variables: readonly Term[], lifted: Record<keyof Lifted<Kind>, any>): any {
  const at = (typeclass: any, lift: any): unknown =>
    rule<any, any>(
      typeclass(self(...variables)),
      variables.map((each) => typeclass(each)),
      lift,
    );
  return [at(Eq, lifted.eq), at(bareOrd, lifted.ord), at(Hash, lifted.hash), at(Show, lifted.show)];
}

type Lifts<Class extends Term, Self extends Term> = Rule<
  Applied<Class, [Applied<Self, [Variable<"A">]>]>,
  [Applied<Class, [Variable<"A">]>]
>;
