// What the companions of two-argument containers share.
import type { Rule } from "../../given/token/rule.js";
import type { Applied, Term } from "../../given/token/term.js";
import type { Variable } from "../../given/token/token.js";
import type { Apply2, Kind2 } from "../../kind/kind2.js";
import type { Bifunctor } from "../../typeclass/bifunctor.js";
import type { Eq } from "../../typeclass/eq.js";
import type { Hash } from "../../typeclass/hash.js";
import type { Ord } from "../../typeclass/ord.js";
import { showBy, type Show } from "../../typeclass/show.js";
import { liftingRules } from "./container.js";
import { varA, varB } from "../../given/token/variables.js";

/** A container's instances, from those of its two types. */
export interface Lifted2<F extends Kind2> {
  /** Equal where the two have the same shape, and their contents are equal by `first` and `second`. */
  readonly eq: <A, B>(first: Eq<A>, second: Eq<B>) => Eq<Apply2<F, A, B>>;
  /** An order in which values of the first type are compared by `first`, and those of the second by `second`. */
  readonly ord: <A, B>(first: Ord<A>, second: Ord<B>) => Ord<Apply2<F, A, B>>;
  /** Mixes the hashes of the contents, so that equal values hash alike. */
  readonly hash: <A, B>(first: Hash<A>, second: Hash<B>) => Hash<Apply2<F, A, B>>;
  /** Prints the container, with its contents as `first` and `second` show them. */
  readonly show: <A, B>(first: Show<A>, second: Show<B>) => Show<Apply2<F, A, B>>;
}

/** The rules that give a container its `Eq`, `Ord`, `Hash` and `Show`, each from those of its two types. */
export function liftedGivens2<Self extends Term & { readonly "~kind": Kind2 }>(
  self: Self,
  lifted: Lifted2<Self["~kind"]>,
): [Lifts<typeof Eq, Self>, Lifts<typeof Ord, Self>, Lifts<typeof Hash, Self>, Lifts<typeof Show, Self>] {
  return liftingRules(self, [varA, varB], lifted);
}

/** The `Show` of a type that has a `toString`. Each value inside is first replaced by its text: `Right(1)` by `Right("1")`. */
export function showInside<F extends Kind2>(bifunctor: Bifunctor<F>): Lifted2<F>["show"] {
  return <A, B>(first: Show<A>, second: Show<B>) =>
    showBy((both: Apply2<F, A, B>) =>
      String(
        bifunctor.bimap<A, B, string, string>(
          both,
          (a) => first.show(a),
          (b) => second.show(b),
        ),
      ),
    );
}

type Lifts<Class extends Term, Self extends Term> = Rule<
  Applied<Class, [Applied<Self, [Variable<"A">, Variable<"B">]>]>,
  [Applied<Class, [Variable<"A">]>, Applied<Class, [Variable<"B">]>]
>;
