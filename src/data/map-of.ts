import { MaybeGiven } from "../given/search/needs.js";
import { bareMapOf } from "../given/token/built-in.js";
import { given, rule } from "../given/token/rule.js";
import { companion, fillIn } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { NativeMapK, NativeMapK2 } from "../kind/containers.js";
import { Eq } from "../typeclass/eq.js";
import { bareFilterable, type Filterable } from "../typeclass/filterable.js";
import { Hash } from "../typeclass/hash.js";
import { bareMonoidK, type MonoidK } from "../typeclass/monoid-k.js";
import { Monoid, monoidOfLists } from "../typeclass/monoid.js";
import { Ord } from "../typeclass/ord.js";
import { Semigroup } from "../typeclass/semigroup.js";
import { Show, showBy } from "../typeclass/show.js";
import { bareTraversable, type Traversable } from "../typeclass/traversable.js";
import type { Lifted2 } from "./instance/container2.js";
import { entriesEq, keyedValues, showEntries, unionOf } from "./instance/keyed-values.js";
import { Pair } from "./pair.js";
import { firstEqual, hashOrElse, unorderedHash, unorderedOrd } from "./instance/unordered.js";
import { varA, varB } from "../given/token/variables.js";
import type { TypeFacts } from "../given/token/facts.js";
import { requireOperations } from "../support/operations.js";

const ord = <Key, A>(key: Ord<Key>, value: Ord<A>): Ord<ReadonlyMap<Key, A>> => unorderedOrd(Pair.ord(key, value));

const hash = <Key, A>(key: Hash<Key>, value: Hash<A>): Hash<ReadonlyMap<Key, A>> =>
  unorderedHash(Pair.hash(key, value));

const show = <Key, A>(key: Show<Key>, value: Show<A>): Show<ReadonlyMap<Key, A>> =>
  showBy((map) => `Map(${showEntries(key, value, " -> ", map)})`);

function monoidBy<Key, A>(key: Hash<Key>, value: Semigroup<A>): Monoid<ReadonlyMap<Key, A>> {
  requireOperations("key", key, "hash", "equals");
  requireOperations("value", value, "combine");
  return monoidOfLists<ReadonlyMap<Key, A>>((maps) => unionOf(maps, value, firstEqual(key)));
}

// Cast boundary, by `any`: one of each serves every key type, since none looks at a key.
const { monoid, monoidK, traversable, filterable } = keyedValues<NativeMapK<any>, any>({
  of: (map) => map,
  to: (entries) => new Map(entries),
});

const facts: TypeFacts = {
  holds: "Map",
  writes: (key) => [key.isText ? "object" : "array"],
  contents: (map: ReadonlyMap<unknown, unknown>) => [map.keys(), map.values()],
};

const token = fillIn(bareMapOf, facts).with((Self) => [
  rule(Eq(Self(varA, varB)), [Eq(varA), MaybeGiven(Hash(varA)), Eq(varB)], (eq, hash, value) =>
    entriesEq(hashOrElse(hash, eq), value),
  ),
  rule(Ord(Self(varA, varB)), [Ord(varA), Ord(varB)], ord),
  rule(Hash(Self(varA, varB)), [Hash(varA), Hash(varB)], hash),
  rule(Show(Self(varA, varB)), [Show(varA), Show(varB)], show),
  rule(Monoid(Self(varA, varB)), [MaybeGiven(Eq(varA)), MaybeGiven(Hash(varA)), Semigroup(varB)], (eq, hash, value) =>
    eq.tag === "some" ? monoidBy(hashOrElse(hash, eq.value), value) : monoid(value),
  ),
  given(bareMonoidK(Self(varA)), monoidK),
  given(bareTraversable(Self(varA)), traversable),
  given(bareFilterable(Self(varA)), filterable),
]);

export interface MapOfCompanion extends Named<typeof token>, Omit<Lifted2<NativeMapK2>, "eq"> {
  /** Equal where the two hold equal keys with equal values, in any order. Keys are matched by `key`. */
  readonly eq: <Key, A>(key: Hash<Key>, value: Eq<A>) => Eq<ReadonlyMap<Key, A>>;
  /** Union, which combines the values under a shared key. Keys go by identity: for objects, use `monoidBy`. */
  readonly monoid: <Key, A>(value: Semigroup<A>) => Monoid<ReadonlyMap<Key, A>>;
  /** As `monoid`, but keys that are equal by `key` are one key, so it agrees with `eq`. */
  readonly monoidBy: <Key, A>(key: Hash<Key>, value: Semigroup<A>) => Monoid<ReadonlyMap<Key, A>>;
  /** Union, in which the later value wins. */
  readonly monoidK: <Key>() => MonoidK<NativeMapK<Key>>;
  /** Runs an effect for each value, in the order of insertion, and keeps the keys. */
  readonly traversable: <Key>() => Traversable<NativeMapK<Key>>;
  /** Drops entries by their values. The rest keep their keys. */
  readonly filterable: <Key>() => Filterable<NativeMapK<Key>>;
}

/**
 * A native `Map`. Comparison ignores order. It and union go by the keys' `Hash`, or else their `Eq`.
 *
 * @example
 * summon(Monoid(MapOf(Str, Int))).combine(new Map([["a", 1]]), new Map([["a", 2]])); // => Map(1) { 'a' => 3 }
 */
export const MapOf: MapOfCompanion = companion<MapOfCompanion, typeof token>(token, {
  eq: entriesEq,
  ord,
  hash,
  show,
  monoid,
  monoidBy,
  monoidK: () => monoidK,
  traversable: () => traversable,
  filterable: () => filterable,
});
