import { none, some, type Option } from "../data/option.js";
import { typeConstructor } from "../given/constructor.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { complete, type Minimal } from "./dictionary.js";
import { Functor } from "./functor.js";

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

const token = typeConstructor("Filterable").extends(Functor).ofKind<FilterableK>();

export interface FilterableCompanion extends Named<typeof token> {
  readonly make: <F extends Kind>(minimal: Minimal<Filterable<F>, "filterMap">) => Filterable<F>;
  /** Drops values from each inner container. */
  readonly compose: <F extends Kind, G extends Kind>(
    outer: Functor<F>,
    inner: Filterable<G>,
  ) => Filterable<ComposeK<F, G>>;
}

export const Filterable: FilterableCompanion = companion<FilterableCompanion, typeof token>(token, {
  make: makeFilterable,
  compose: <F extends Kind, G extends Kind>(outer: Functor<F>, inner: Filterable<G>) =>
    makeFilterable<ComposeK<F, G>>({
      filterMap: <A, B>(fga: Apply<F, Apply<G, A>>, f: (value: A) => Option<B>) =>
        outer.map(fga, (ga: Apply<G, A>) => inner.filterMap(ga, f)),
    }),
});
