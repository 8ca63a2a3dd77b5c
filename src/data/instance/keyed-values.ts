// Instances for values under keys, which a native `Map` and a dictionary share.
import { type Option } from "../values/option.js";
import type { Apply, Kind } from "../../kind/kind.js";
import type { Applicative } from "../../typeclass/applicative.js";
import type { Eq } from "../../typeclass/eq.js";
import { makeFilterable, type Filterable } from "../../typeclass/filterable.js";
import type { Hash } from "../../typeclass/hash.js";
import { MonoidK } from "../../typeclass/monoid-k.js";
import { monoidOfLists, type Monoid } from "../../typeclass/monoid.js";
import { combineRange, type Semigroup } from "../../typeclass/semigroup.js";
import type { Show } from "../../typeclass/show.js";
import { makeTraversable, type Traversable } from "../../typeclass/traversable.js";
import { unorderedEq } from "./unordered.js";

/** How a container of `F<A>` is taken apart into entries, and put together. A later entry wins. */
export interface Entries<F extends Kind, Key> {
  readonly of: <A>(container: Apply<F, A>) => Iterable<readonly [Key, A]>;
  readonly to: <A>(entries: Iterable<readonly [Key, A]>) => Apply<F, A>;
}

export interface KeyedValues<F extends Kind> {
  /** Union. The values under a shared key are combined. */
  readonly monoid: <A>(value: Semigroup<A>) => Monoid<Apply<F, A>>;
  /** Union, in which the later value wins. */
  readonly monoidK: MonoidK<F>;
  /** Runs an effect for each value, and keeps the keys. */
  readonly traversable: Traversable<F>;
  /** Drops entries by their values. The rest keep their keys. */
  readonly filterable: Filterable<F>;
}

/**
 * The entries of several containers, with the values under one key combined in order. `canonical` maps equal keys
 * to one object. `[[["a", 1]], [["a", 2], ["b", 3]]]` gives `a: 3, b: 3` under addition.
 */
export function unionOf<Key, A>(
  containers: readonly Iterable<readonly [Key, A]>[],
  value: Semigroup<A>,
  canonical: (key: Key) => Key = (key) => key,
): Map<Key, A> {
  const union = new Map<Key, A>();
  // The values of a repeated key are listed first, and combined by halves, since `combine` may copy.
  const repeated = new Map<Key, A[]>();
  for (const entries of containers) {
    for (const entry of entries) {
      const key = canonical(entry[0]);
      if (!union.has(key)) union.set(key, entry[1]);
      else if (repeated.has(key)) repeated.get(key)!.push(entry[1]);
      else repeated.set(key, [union.get(key)!, entry[1]]);
    }
  }
  for (const [key, values] of repeated) union.set(key, combineRange(value, values, 0, values.length));
  return union;
}

export function keyedValues<F extends Kind, Key>({ of, to }: Entries<F, Key>): KeyedValues<F> {
  const monoid = <A>(value: Semigroup<A>): Monoid<Apply<F, A>> =>
    monoidOfLists((containers) =>
      to<A>(
        unionOf(
          containers.map((container) => of<A>(container)),
          value,
        ),
      ),
    );
  return {
    monoid,
    monoidK: MonoidK.make<F>({
      emptyK: <A>() => to<A>([]),
      combineK: <A>(a: Apply<F, A>, b: Apply<F, A>) => to<A>([...of<A>(a), ...of<A>(b)]),
    }),
    traversable: makeTraversable<F>({
      traverse<G extends Kind, A, B>(
        applicative: Applicative<G>,
        container: Apply<F, A>,
        f: (value: A) => Apply<G, B>,
      ) {
        const entries = [...of<A>(container)];
        const results = applicative.traverseArray<readonly [Key, A], B>(entries, ([, value]) => f(value));
        return applicative.map(results, (values: readonly B[]) =>
          to<B>(values.map((value, at) => [entries[at]![0], value])),
        );
      },
    }),
    filterable: makeFilterable<F>({
      filterMap: <A, B>(container: Apply<F, A>, f: (value: A) => Option<B>) =>
        to<B>(
          [...of<A>(container)].flatMap(([key, value]) => {
            const kept = f(value);
            return kept.tag === "some" ? [[key, kept.value] as const] : [];
          }),
        ),
    }),
  };
}

export function entriesEq<Key, A>(key: Hash<Key>, value: Eq<A>): Eq<Iterable<readonly [Key, A]>> {
  return unorderedEq<readonly [Key, A]>(
    { equals: (a, b) => key.equals(a[0], b[0]) && value.equals(a[1], b[1]) },
    (entry) => key.hash(entry[0]),
  );
}

export function showEntries<Key, A>(
  key: Show<Key>,
  value: Show<A>,
  between: string,
  entries: Iterable<readonly [Key, A]>,
): string {
  return Array.from(entries, (entry) => key.show(entry[0]) + between + value.show(entry[1])).join(", ");
}
