import { deriveK, type WholeK } from "../given/description/derive-k.js";
import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named, Skolem } from "../given/token/term.js";
import type { ComposeK, ConstK, IdK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete, type ClassOfKind } from "./dictionary.js";

/** A container or an effect whose values `map` can change, keeping its shape. */
export interface Functor<in out F extends Kind> extends ClassOfKind<F> {
  /** Changes each value inside `fa` with `f`. */
  readonly map: <A, B>(fa: Apply<F, A>, f: (value: A) => B) => Apply<F, B>;
}

/** The kind of `Functor`. Its argument is itself a kind, such as `OptionK`. */
export interface FunctorK extends Kind {
  readonly type: Functor<Extract<this["arg"], Kind>>;
}

export function makeFunctor<F extends Kind>(minimal: Functor<F>): Functor<F> {
  return complete(minimal, ["map"]);
}

export function composeFunctors<F extends Kind, G extends Kind>(
  outer: Functor<F>,
  inner: Functor<G>,
): Functor<ComposeK<F, G>> {
  return makeFunctor<ComposeK<F, G>>({
    map: <A, B>(fga: Apply<F, Apply<G, A>>, f: (value: A) => B) =>
      outer.map(fga, (ga: Apply<G, A>) => inner.map(ga, f)),
  });
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareFunctor = builtIn(
  typeConstructor("Functor")
    .ofKind<FunctorK>()
    .with((Self) => [
      deriveK(Self, {
        item: makeFunctor<IdK>({ map: (value, f) => f(value) }),
        constant: makeFunctor<ConstK<Skolem<"constant">>>({ map: (value) => value }),
        compose: composeFunctors,
        product: (fields, { make }) =>
          makeFunctor<WholeK>({
            map: (whole, f) => make(fields.map(({ get, instance }) => instance.map(get(whole), f))),
          }),
        sum: (_, { caseOf }) => makeFunctor<WholeK>({ map: (whole, f) => caseOf(whole).instance.map(whole, f) }),
      }),
    ]),
);

export interface FunctorCompanion extends Named<typeof bareFunctor> {
  /** Builds an instance from `map`. */
  readonly make: <F extends Kind>(minimal: Functor<F>) => Functor<F>;
  /** Replaces every value inside `fa` with `value`: `Functor.as(Arr.monad, [1, 2], "x")` is `["x", "x"]`. */
  // Cast boundary, by `any`: `fa` may hold any type, whatever the variance of `F`.
  readonly as: <F extends Kind, B>(functor: Functor<F>, fa: NoInfer<Apply<F, any>>, value: B) => Apply<F, B>;
  /** Maps through two layers, such as an array of options. */
  readonly compose: <F extends Kind, G extends Kind>(outer: Functor<F>, inner: Functor<G>) => Functor<ComposeK<F, G>>;
}

export const Functor: FunctorCompanion = /* @__PURE__ */ companion<FunctorCompanion, typeof bareFunctor>(bareFunctor, {
  make: makeFunctor,
  // Cast boundary, by `any`: the old values are never read, so their type does not matter.
  as: (functor, fa, value) => functor.map<any, typeof value>(fa, () => value),
  compose: composeFunctors,
});
