import { typeConstructor } from "../given/token/constructor.js";
import { given } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete, type ClassOfKind } from "./dictionary.js";
import { Eq, type EqK } from "./eq.js";
import { makeFunctor, type Functor } from "./functor.js";
import { Hash, type HashK } from "./hash.js";
import { Ord, type OrdK } from "./ord.js";
import { Show, type ShowK } from "./show.js";

/**
 * A type that consumes values, such as `Show`. `contramap` turns a `Show<A>` into a `Show<B>`, given `B => A`.
 *
 * @example
 * const byLength = summon(ContravariantFunctor(Show)).contramap(Int.show, (text: string) => text.length);
 * byLength.show("four"); // => '4'
 */
export interface ContravariantFunctor<in out F extends Kind> extends ClassOfKind<F> {
  /** A consumer of `B`, which turns each into an `A` by `f` and passes that to `fa`. */
  readonly contramap: <A, B>(fa: Apply<F, A>, f: (value: B) => A) => Apply<F, B>;
}

export interface ContravariantFunctorK extends Kind {
  readonly type: ContravariantFunctor<Extract<this["arg"], Kind>>;
}

function make<F extends Kind>(minimal: ContravariantFunctor<F>): ContravariantFunctor<F> {
  return complete(minimal, ["contramap"]);
}

const token = typeConstructor("ContravariantFunctor")
  .ofKind<ContravariantFunctorK>()
  .with((Self) => [
    given(Self(Eq), make<EqK>(Eq)),
    given(Self(Ord), make<OrdK>(Ord)),
    given(Self(Hash), make<HashK>(Hash)),
    given(Self(Show), make<ShowK>(Show)),
  ]);

export interface ContravariantFunctorCompanion extends Named<typeof token> {
  /** Builds an instance from `contramap`. */
  readonly make: <F extends Kind>(minimal: ContravariantFunctor<F>) => ContravariantFunctor<F>;
  /** For `F<G<A>>`. A consumer of consumers produces values, so the result is a plain `Functor`. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: ContravariantFunctor<F>,
    inner: ContravariantFunctor<G>,
  ) => Functor<ComposeK<F, G>>;
}

export const ContravariantFunctor: ContravariantFunctorCompanion = companion<
  ContravariantFunctorCompanion,
  typeof token
>(token, {
  make,
  compose: <F extends Kind, G extends Kind>(outer: ContravariantFunctor<F>, inner: ContravariantFunctor<G>) =>
    makeFunctor<ComposeK<F, G>>({
      map: <A, B>(fga: Apply<F, Apply<G, A>>, f: (value: A) => B) =>
        outer.contramap(fga, (gb: Apply<G, B>) => inner.contramap(gb, f)),
    }),
});
