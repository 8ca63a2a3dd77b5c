import type { ErrorsIn, ValuesIn } from "../data/values/branches.js";
import { left, right, type Either } from "../data/values/either.js";
import { none, some, type Option } from "../data/values/option.js";
import { typeConstructor } from "../given/token/constructor.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { ComposeK } from "../kind/combinators.js";
import type { Apply, ArgOf, Kind } from "../kind/kind.js";
import type { Concrete } from "./applicative.js";
import { complete, type Minimal } from "./dictionary.js";
import { bareFunctor, type Functor } from "./functor.js";
import { requireFunction } from "../support/arguments.js";
import { requireOperations } from "../support/operations.js";

/** A container that values can be dropped from. */
export interface Filterable<in out F extends Kind> extends Functor<F> {
  /** Maps and filters at once: where `f` gives `Some(b)` the result has `b`, and where it gives `None`, nothing. */
  readonly filterMap: <A, B>(fa: Apply<F, A>, f: (value: A) => Option<B>) => Apply<F, B>;
  /** Keeps the values that pass. A type guard narrows them. */
  readonly filter: {
    // Both have the same type parameters, or a hand-written `filter: (fa, test) => …` would need annotations.
    <A, B extends A = A>(fa: Apply<F, A>, test: (value: A) => value is B): Apply<F, B>;
    <A, _B extends A = A>(fa: Apply<F, A>, test: (value: A) => boolean): Apply<F, A>;
  };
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

function partitionMap<F extends Kind, A, B, C>(
  filterable: Filterable<F>,
  fa: Apply<F, A>,
  f: (value: A) => Either<B, C>,
): [Apply<F, B>, Apply<F, C>] {
  requireOperations("filterable", filterable, "filterMap");
  requireFunction("f", f);
  const sides = filterable.map<A, Either<B, C>>(fa, f);
  return [
    filterable.filterMap<Either<B, C>, B>(sides, (side) => (side.tag === "left" ? some(side.error) : none)),
    filterable.filterMap<Either<B, C>, C>(sides, (side) => (side.tag === "right" ? some(side.value) : none)),
  ];
}

function partition<F extends Kind, A>(
  filterable: Filterable<F>,
  fa: Apply<F, A>,
  test: (value: A) => boolean,
): [Apply<F, A>, Apply<F, A>] {
  requireFunction("test", test);
  return partitionMap<F, A, A, A>(filterable, fa, (value) => (test(value) ? left(value) : right(value)));
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareFilterable = builtIn(typeConstructor("Filterable").extends(bareFunctor).ofKind<FilterableK>());

export interface FilterableCompanion extends Named<typeof bareFilterable> {
  /** Builds an instance from `filterMap`, and derives the other operations. */
  readonly make: <F extends Kind>(minimal: Minimal<Filterable<F>, "filterMap">) => Filterable<F>;
  /**
   * The values that pass, and those that fail. A type guard narrows both.
   *
   * @example
   * Filterable.partition(Arr.filterable, [1, 2, 3], (n) => n > 1); // => [ [ 2, 3 ], [ 1 ] ]
   */
  readonly partition: {
    // The first two are for a concrete kind, where `ArgOf` extracts the value's type from the container. The last is
    // for a kind that is a type parameter.
    // Cast boundary, by `any`: it is only in bounds, since no other type fits an `F` of every variance. No result has
    // it.
    <F extends Kind, Container extends Apply<F, any>, B extends ArgOf<F, Container>>(
      filterable: Filterable<F> & NoInfer<Concrete<F>>,
      fa: Container,
      test: (value: ArgOf<F, Container>) => value is B,
    ): [passed: Apply<F, B>, failed: Apply<F, Exclude<ArgOf<F, Container>, B>>];
    // Cast boundary, by `any`: it is only a bound, which an `F` of any variance fits.
    <F extends Kind, Container extends Apply<F, any>>(
      filterable: Filterable<F> & NoInfer<Concrete<F>>,
      fa: Container,
      test: (value: ArgOf<F, Container>) => boolean,
    ): [passed: Apply<F, ArgOf<F, Container>>, failed: Apply<F, ArgOf<F, Container>>];
    <F extends Kind, A>(
      filterable: Filterable<F>,
      fa: Apply<F, A>,
      test: (value: A) => boolean,
    ): [passed: Apply<F, A>, failed: Apply<F, A>];
  };
  /**
   * The errors of the `Left`s that `f` gives, and the values of its `Right`s.
   *
   * @example
   * const parse = (text: string) => (/^\d+$/.test(text) ? Either.right(Number(text)) : Either.left(text));
   * Filterable.partitionMap(Arr.filterable, ["1", "x", "2"], parse); // => [ [ 'x' ], [ 1, 2 ] ]
   */
  readonly partitionMap: {
    // Cast boundary, by `any`: it is only a bound, which an `F` of any variance fits.
    <F extends Kind, Container extends Apply<F, any>, Side extends Either<unknown, unknown>>(
      filterable: Filterable<F> & NoInfer<Concrete<F>>,
      fa: Container,
      f: (value: ArgOf<F, Container>) => Side,
    ): [errors: Apply<F, ErrorsIn<Side>>, values: Apply<F, ValuesIn<Side>>];
    <F extends Kind, A, Side extends Either<unknown, unknown>>(
      filterable: Filterable<F>,
      fa: Apply<F, A>,
      f: (value: A) => Side,
    ): [errors: Apply<F, ErrorsIn<Side>>, values: Apply<F, ValuesIn<Side>>];
  };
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
    // Cast boundary, by overload: the signatures differ from these functions' only in how they infer the types, and in
    // trusting a type guard.
    partition: partition,
    partitionMap: partitionMap,
    compose: <F extends Kind, G extends Kind>(outer: Functor<F>, inner: Filterable<G>) =>
      makeFilterable<ComposeK<F, G>>({
        filterMap: <A, B>(fga: Apply<F, Apply<G, A>>, f: (value: A) => Option<B>) =>
          outer.map(fga, (ga: Apply<G, A>) => inner.filterMap(ga, f)),
      }),
  },
);
