// The operations on a typed map that need a typeclass. As methods, they would be in the bundle of everyone who uses a map.
import { MapK } from "../../map/map-k.js";
import type { EntryCallback } from "../../map/signatures.js";
import { requireMap, type ReadonlyMapK } from "../../map/readonly-map-k.js";
import type { Link } from "../../map/link.js";
import type { ConstK, IdK } from "../../kind/combinators.js";
import type { Apply, Kind, Probe } from "../../kind/kind.js";
import { type KeyK } from "../../map/key.js";
import type { KeyedKind } from "../../map/keyed.js";
import type { Applicative } from "../../typeclass/applicative.js";
import { makeEq, type Eq, type EqK } from "../../typeclass/eq.js";
import { combineAll, monoidOf, type Monoid } from "../../typeclass/monoid.js";
import type { SemigroupOfK } from "../../typeclass/semigroup.js";
import { showBy, type Show, type ShowK } from "../../typeclass/show.js";
import { requireFunction } from "../../support/arguments.js";

/** An instance for the value under each key. It usually comes from a field of your own key class. */
export type PerKey<K extends Kind, V extends Kind, Class extends Kind> = <A>(
  key: Apply<K, A>,
) => Apply<Class, Apply<V, A>>;

/**
 * Runs an effect for each entry, in order. The result has the value kind `W`, or `V` if it is left out.
 *
 * @example
 * const [port, host] = [key<number>("port"), key<string>("host")];
 * const partial = MapK.empty<KeyK, OptionK>().set(port, Option.some(80)).set(host, Option.some("a"));
 * mapKTraverse(Option.monad, partial).into<IdK>((option) => option); // => Some(MapK(port -> 80, host -> 'a'))
 */
export function mapKTraverse<G extends Kind, K extends Kind, V extends Kind>(
  applicative: Applicative<G>,
  map: MapK<K, V>,
): {
  into<W extends Kind = V>(f: <A>(value: Apply<V, A>, key: Apply<K, A>) => Apply<G, Apply<W, A>>): Apply<G, MapK<K, W>>;
} {
  requireMap("map", map);
  return {
    into<W extends Kind>(f: <A>(value: Apply<V, A>, key: Apply<K, A>) => Apply<G, Apply<W, A>>) {
      requireFunction("f", f);
      const links = map.leaves();
      const results = applicative.traverseArray<Link<K, V>, Apply<W, Probe>>(links, ({ value, key }) =>
        f<Probe>(value, key),
      );
      // Cast boundary, by `any`: `map` has keys of the kind `K`, so `K` already passed the check for a key kind.
      const empty: MapK<K, W> = MapK.empty<any, W>();
      return applicative.map(results, (values: readonly Apply<W, Probe>[]) =>
        empty.writeAll(values.map((value, at) => [links[at]!.key, value])),
      );
    },
  };
}

/**
 * Makes a value of each entry, and combines them in order.
 *
 * @example
 * const config = MapK.of([key<number>("port"), 80], [key<string>("host"), "a"]);
 * mapKFoldMap(Arr.monoid<string>(), config, (_, { label }) => [label]); // => [ 'port', 'host' ]
 */
export function mapKFoldMap<K extends Kind, V extends Kind, B>(
  monoid: Monoid<B>,
  map: ReadonlyMapK<K, V>,
  f: EntryCallback<K, V, B>,
): B {
  requireMap("map", map);
  requireFunction("f", f);
  return combineAll(
    monoid,
    map.leaves().map(({ value, key }) => f<Probe>(value, key)),
  );
}

/**
 * An `Eq` of maps: the same keys, in any order, with values that are equal by `eq`, or by `Object.is` without it.
 *
 * @example
 * const port = key<number>("port");
 * mapKEq().equals(MapK.of([port, 80]), MapK.of([port, 80])); // => true
 */
export function mapKEq<K extends Kind = KeyK, V extends Kind = IdK>(eq?: PerKey<K, V, EqK>): Eq<ReadonlyMapK<K, V>> {
  return makeEq({
    equals: (a, b) =>
      a.equals<V>(b, eq && (<A>(x: Apply<V, A>, y: Apply<V, A>, key: Apply<K, A>) => eq<A>(key).equals(x, y))),
  });
}

/**
 * A `Show` of maps, which prints each value by `show`, or by `String` without it.
 *
 * @example
 * mapKShow().show(MapK.of([key<number>("port"), 80])); // => 'MapK(port -> 80)'
 */
export function mapKShow<K extends Kind = KeyK, V extends Kind = IdK>(show?: PerKey<K, V, ShowK>): Show<MapK<K, V>> {
  return showBy((map) =>
    String(
      show ? map.mapValues<ConstK<string>>(<A>(value: Apply<V, A>, key: Apply<K, A>) => show<A>(key).show(value)) : map,
    ),
  );
}

/**
 * A `Monoid` whose `combine` is `union`. Two values under one key are combined by `semigroup`; without it, the later wins.
 *
 * @example
 * const port = key<number>("port");
 * mapKMonoid().combine(MapK.of([port, 80]), MapK.of([port, 443])); // => MapK(port -> 443)
 */
export function mapKMonoid<K extends KeyedKind = KeyK, V extends Kind = IdK>(
  semigroup?: PerKey<K, V, SemigroupOfK>,
): Monoid<MapK<K, V>> {
  return monoidOf(MapK.empty<K, V>(), (a, b) =>
    a.union(b, semigroup && (<A>(x: Apply<V, A>, y: Apply<V, A>, key: Apply<K, A>) => semigroup<A>(key).combine(x, y))),
  );
}
