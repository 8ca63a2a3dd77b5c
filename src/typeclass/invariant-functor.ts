import { typeConstructor } from "../given/token/constructor.js";
import { NotGiven } from "../given/search/needs.js";
import { given, rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named, SkolemK } from "../given/token/term.js";
import { kindVariable } from "../given/token/token.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { ContravariantFunctor } from "./contravariant-functor.js";
import { complete, type ClassOfKind } from "./dictionary.js";
import { Functor } from "./functor.js";
import { Semigroup, type SemigroupOfK } from "./semigroup.js";

/**
 * A type that may both consume and produce values, such as `Semigroup`. `imap` needs a conversion each way.
 *
 * @example
 * const digits = summon(InvariantFunctor(Semigroup)).imap<number, string>(Int.monoid, String, Number);
 * digits.combine("40", "2"); // => '42'
 */
export interface InvariantFunctor<in out F extends Kind> extends ClassOfKind<F> {
  /** Turns an `F<A>` into an `F<B>`. What it produces goes through `to`, and what it consumes through `from`. */
  readonly imap: <A, B>(fa: Apply<F, A>, to: (value: A) => B, from: (value: B) => A) => Apply<F, B>;
}

export interface InvariantFunctorK extends Kind {
  readonly type: InvariantFunctor<Extract<this["arg"], Kind>>;
}

function make<F extends Kind>(minimal: InvariantFunctor<F>): InvariantFunctor<F> {
  return complete(minimal, ["imap"]);
}

const F = kindVariable("F");

// Rules make a `Functor` or a `ContravariantFunctor` into this class. As its subclasses, each would have to have
// `imap`.
const token = typeConstructor("InvariantFunctor")
  .ofKind<InvariantFunctorK>()
  .with((Self) => [
    rule(Self(F), [Functor(F)], (functor) => make<SkolemK<"F">>({ imap: (fa, to) => functor.map(fa, to) })),
    rule(Self(F), [ContravariantFunctor(F), NotGiven(Functor(F))], (functor) =>
      make<SkolemK<"F">>({ imap: (fa, _, from) => functor.contramap(fa, from) }),
    ),
    given(Self(Semigroup), make<SemigroupOfK>(Semigroup)),
  ]);

export interface InvariantFunctorCompanion extends Named<typeof token> {
  /** Builds an instance from `imap`. */
  readonly make: <F extends Kind>(minimal: InvariantFunctor<F>) => InvariantFunctor<F>;
  /** The instance for `F<G<A>>`. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: InvariantFunctor<F>,
    inner: InvariantFunctor<G>,
  ) => InvariantFunctor<ComposeK<F, G>>;
}

export const InvariantFunctor: InvariantFunctorCompanion = companion<InvariantFunctorCompanion, typeof token>(token, {
  make,
  compose: <F extends Kind, G extends Kind>(outer: InvariantFunctor<F>, inner: InvariantFunctor<G>) =>
    make<ComposeK<F, G>>({
      imap: <A, B>(fga: Apply<F, Apply<G, A>>, to: (value: A) => B, from: (value: B) => A) =>
        outer.imap(
          fga,
          (ga: Apply<G, A>) => inner.imap(ga, to, from),
          (gb: Apply<G, B>) => inner.imap(gb, from, to),
        ),
    }),
});
