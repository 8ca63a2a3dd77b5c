import { deriveK, type WholeK } from "../given/description/derive-k.js";
import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named, Skolem } from "../given/token/term.js";
import type { ComposeK, ConstK, IdK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete, type ClassOfKind, type Minimal } from "./dictionary.js";
import { combineAll, type Monoid } from "./monoid.js";

/** A container whose values can be visited in order. */
export interface Foldable<in out F extends Kind> extends ClassOfKind<F> {
  /** Folds the values in order, starting from `initial`. */
  readonly reduce: <A, B>(fa: Apply<F, A>, step: (result: B, value: A) => B, initial: B) => B;
  /** The values, in the order in which `reduce` visits them. */
  readonly toArray: <A>(fa: Apply<F, A>) => readonly A[];
  /** Maps each value, and combines the results in order: with `Num.monoid`, it gives their sum. */
  readonly foldMap: <A, B>(monoid: Monoid<B>, fa: Apply<F, A>, f: (value: A) => NoInfer<B>) => B;
}

export interface FoldableK extends Kind {
  readonly type: Foldable<Extract<this["arg"], Kind>>;
}

export function makeFoldable<F extends Kind>(minimal: Minimal<Foldable<F>, "reduce">): Foldable<F> {
  const whole: Foldable<F> = complete(minimal, ["reduce"], {
    toArray: <A>(fa: Apply<F, A>) => whole.reduce<A, A[]>(fa, (items, item) => (items.push(item), items), []),
    foldMap: <A, B>(monoid: Monoid<B>, fa: Apply<F, A>, f: (value: A) => B) =>
      combineAll(
        monoid,
        whole.toArray<A>(fa).map((item) => f(item)),
      ),
  });
  return whole;
}

function composeFoldables<F extends Kind, G extends Kind>(
  outer: Foldable<F>,
  inner: Foldable<G>,
): Foldable<ComposeK<F, G>> {
  return makeFoldable<ComposeK<F, G>>({
    reduce: <A, B>(fga: Apply<F, Apply<G, A>>, step: (result: B, value: A) => B, initial: B) =>
      outer.reduce(fga, (result: B, ga: Apply<G, A>) => inner.reduce(ga, step, result), initial),
  });
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareFoldable = builtIn(
  typeConstructor("Foldable")
    .ofKind<FoldableK>()
    .with((Self) => [
      deriveK(Self, {
        item: makeFoldable<IdK>({ reduce: (value, step, initial) => step(initial, value) }),
        constant: makeFoldable<ConstK<Skolem<"constant">>>({ reduce: (_, __, initial) => initial }),
        compose: composeFoldables,
        product: (fields) =>
          makeFoldable<WholeK>({
            reduce: (whole, step, initial) =>
              fields.reduce((result, { get, instance }) => instance.reduce(get(whole), step, result), initial),
          }),
        sum: (_, { caseOf }) =>
          makeFoldable<WholeK>({
            reduce: (whole, step, initial) => caseOf(whole).instance.reduce(whole, step, initial),
          }),
      }),
    ]),
);

export interface FoldableCompanion extends Named<typeof bareFoldable> {
  /** Builds an instance from `reduce`, and derives the other operations. */
  readonly make: <F extends Kind>(minimal: Minimal<Foldable<F>, "reduce">) => Foldable<F>;
  /** Folds through two layers, such as an array of options. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Foldable<F>,
    inner: Foldable<G>,
  ) => Foldable<ComposeK<F, G>>;
}

export const Foldable: FoldableCompanion = /* @__PURE__ */ companion<FoldableCompanion, typeof bareFoldable>(
  bareFoldable,
  {
    make: makeFoldable,
    compose: composeFoldables,
  },
);
