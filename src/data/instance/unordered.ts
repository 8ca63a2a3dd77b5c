// Instances for a collection whose order does not count. Items go by their instances and not by identity,
// so a set of records equals a copy of itself.
import type { Option } from "../values/option.js";
import { mix } from "../../support/hash.js";
import { makeEq, type Eq } from "../../typeclass/eq.js";
import { makeHash, type Hash } from "../../typeclass/hash.js";
import { Ord } from "../../typeclass/ord.js";
import { sequence } from "./sequence.js";

/** Equal if each item has its own equal item on the other side. `bucketOf` is a hash that equal items share, which keeps this linear. */
export function unorderedEq<A>(item: Eq<A>, bucketOf: (value: A) => number): Eq<Iterable<A>> {
  return makeEq({
    equals(left, right) {
      const unmatched = new Map<number, A[]>();
      let surplus = 0;
      for (const value of left) {
        const hash = bucketOf(value);
        const bucket = unmatched.get(hash) ?? [];
        unmatched.set(hash, bucket);
        bucket.push(value);
        surplus++;
      }
      for (const value of right) {
        const bucket = unmatched.get(bucketOf(value)) ?? [];
        const at = bucket.findIndex((other) => item.equals(other, value));
        if (at < 0) return false;
        bucket[at] = bucket.at(-1)!;
        bucket.pop();
        surplus--;
      }
      return surplus === 0;
    },
  });
}

export function unorderedHash<A>(item: Hash<A>): Hash<Iterable<A>> {
  return makeHash({
    ...unorderedEq(item, (value: A) => item.hash(value)),
    hash: (items) => Array.from(items).reduce((sum, value) => (sum + mix(0, item.hash(value))) | 0, 0),
  });
}

/** Sorts both collections, and compares them as arrays. */
export function unorderedOrd<A>(item: Ord<A>): Ord<Iterable<A>> {
  return Ord.contramap(sequence.ord(item), (items: Iterable<A>) => Ord.sort(item, items));
}

/** Makes a function that maps equal values to one object: the first of them that it was given. */
export function firstEqual<A>(item: Hash<A>): (value: A) => A {
  const seen = new Map<number, A[]>();
  return (value) => {
    const hash = item.hash(value);
    const bucket = seen.get(hash) ?? [];
    const at = bucket.findIndex((other) => item.equals(other, value));
    if (at >= 0) return bucket[at]!;
    seen.set(hash, bucket);
    bucket.push(value);
    return value;
  };
}

/** What a set or a map compares its items by: their `Hash`, or else their `Eq`, which has to try every pair. */
export function hashOrElse<A>(hash: Option<Hash<A>>, eq: Eq<A>): Hash<A> {
  return hash.tag === "some" ? hash.value : makeHash({ equals: (a, b) => eq.equals(a, b), hash: () => 0 });
}
