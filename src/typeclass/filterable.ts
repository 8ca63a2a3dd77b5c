import { none, some, type Option } from "../data/option.js";
import { typeConstructor } from "../token/constructor.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete, type Minimal } from "./dictionary.js";
import { bareFunctor, type Functor } from "./functor.js";

/** A container that values can be dropped from. */
export interface Filterable<in out F extends Kind> extends Functor<F> {
  readonly filterMap: <A, B>(fa: Apply<F, A>, f: (value: A) => Option<B>) => Apply<F, B>;
  readonly filter: <A>(fa: Apply<F, A>, test: (value: A) => boolean) => Apply<F, A>;
}

export interface FilterableK extends Kind {
  readonly type: Filterable<Extract<this["arg"], Kind>>;
}

export function makeFilterable<F extends Kind>(minimal: Minimal<Filterable<F>, "filterMap">): Filterable<F> {
  return complete(minimal, ["filterMap"], {
    map: <A, B>(fa: Apply<F, A>, f: (value: A) => B) => minimal.filterMap<A, B>(fa, (value) => some(f(value))),
    filter: <A>(fa: Apply<F, A>, test: (value: A) => boolean) =>
      minimal.filterMap<A, A>(fa, (value) => (test(value) ? some(value) : none)),
  });
}

/** The token alone, for rules: naming the class by it bundles none of the companion. */
export const bareFilterable = typeConstructor("Filterable").extends(bareFunctor).ofKind<FilterableK>();

export interface FilterableCompanion extends Named<typeof bareFilterable> {
  readonly make: <F extends Kind>(minimal: Minimal<Filterable<F>, "filterMap">) => Filterable<F>;
  /** Drops values from each inner container. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Functor<F>,
    inner: Filterable<G>,
  ) => Filterable<ComposeK<F, G>>;
}

export const Filterable: FilterableCompanion = /* @__PURE__ */ companion<FilterableCompanion, typeof bareFilterable>(
  bareFilterable,
  {
    make: makeFilterable,
    compose: <F extends Kind, G extends Kind>(outer: Functor<F>, inner: Filterable<G>) =>
      makeFilterable<ComposeK<F, G>>({
        filterMap: <A, B>(fga: Apply<F, Apply<G, A>>, f: (value: A) => Option<B>) =>
          outer.map(fga, (ga: Apply<G, A>) => inner.filterMap(ga, f)),
      }),
  },
);
