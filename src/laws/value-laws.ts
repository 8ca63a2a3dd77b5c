// The laws of the classes of plain types. A class's laws include those of its parents.
import type { Decoder } from "../codec/read.js";
import type { Encoder } from "../codec/write.js";
import type { Eq } from "../typeclass/eq.js";
import type { Group } from "../typeclass/group.js";
import type { Hash } from "../typeclass/hash.js";
import type { Monoid } from "../typeclass/monoid.js";
import type { Ord } from "../typeclass/ord.js";
import type { Semigroup } from "../typeclass/semigroup.js";
import type { Show } from "../typeclass/show.js";
import { lawsOf, type Claim, type Law } from "./law.js";

/**
 * `equals` is reflexive, symmetric and transitive.
 *
 * @example
 * const caseless = Eq.make({ equals: (a: string, b: string) => a.toLowerCase() === b.toLowerCase() });
 * await checkLaws(eqLaws(caseless), summon(Arbitrary(Str))); // => undefined
 */
export function eqLaws<A>(eq: Eq<A>): Law<A>[] {
  const law = lawsOf<A>("Eq");
  const equal = (a: A, b: A): boolean => eq.equals(a, b);
  return [
    law("reflexivity", ["value"], (a) => equal(a, a)),
    law("symmetry", ["value", "value"], (a, b) => equal(a, b) === equal(b, a), {
      premise: (a, b) => equal(a, b) || equal(b, a),
    }),
    law("transitivity", ["value", "value", "value"], (a, _, c) => equal(a, c), { premise: equal }),
  ];
}

/**
 * `compare` is a total order, and gives 0 exactly where `equals` holds. Includes `eqLaws`.
 *
 * @example
 * await checkLaws(ordLaws(Str.ord), summon(Arbitrary(Str))); // => undefined
 */
export function ordLaws<A>(ord: Ord<A>): Law<A>[] {
  const law = lawsOf<A>("Ord");
  const atMost = (a: A, b: A): boolean => ord.compare(a, b) <= 0;
  const tied = (a: A, b: A): boolean => ord.compare(a, b) === 0;
  const agrees = (a: A, b: A): boolean => ord.equals(a, b) === tied(a, b);
  const opposite = (a: A, b: A): boolean => Math.sign(ord.compare(a, b)) === -Math.sign(ord.compare(b, a));
  return [
    ...eqLaws(ord),
    law("antisymmetry", ["value", "value"], opposite),
    law("transitivity", ["value", "value", "value"], (a, _, c) => atMost(a, c), { premise: atMost }),
    law("agrees with equals", ["value", "twins"], (a, [b, twin]) => agrees(a, b) && agrees(b, twin)),
    law("only equal values are tied", ["value", "value"], (a, b) => ord.equals(a, b), { premise: tied }),
    law("equal values are tied", ["value", "value"], tied, { premise: (a, b) => ord.equals(a, b) }),
  ];
}

/** Equal values have equal hashes, and a hash is a 32-bit integer. Includes `eqLaws`. */
export function hashLaws<A>(hash: Hash<A>): Law<A>[] {
  const law = lawsOf<A>("Hash");
  const agrees = (a: A, b: A): boolean => !hash.equals(a, b) || hash.hash(a) === hash.hash(b);
  return [
    ...eqLaws(hash),
    law("equal values have equal hashes", ["value", "value"], agrees, { premise: (a, b) => hash.equals(a, b) }),
    law("copies have equal hashes", ["twins"], ([a, twin]) => agrees(a, twin)),
    law(
      "is a 32-bit integer",
      ["value"],
      (a) => (hash.hash(a) | 0) === hash.hash(a) || hash.hash(a) >>> 0 === hash.hash(a),
    ),
  ];
}

/**
 * Two copies of a value are shown as the same text.
 *
 * @example
 * await checkLaws(showLaws(summon(Show(Arr(Int)))), summon(Arbitrary(Arr(Int)))); // => undefined
 */
export function showLaws<A>(show: Show<A>): Law<A>[] {
  return [
    lawsOf<A>("Show")("gives the same text each time", ["twins"], ([a, twin]) => show.show(a) === show.show(twin)),
  ];
}

/** `combine` is associative: where the brackets go makes no difference. */
export function semigroupLaws<A>(semigroup: Semigroup<A>): Law<A>[] {
  return associativityLaws(semigroup, "Semigroup");
}

export function associativityLaws<A>(semigroup: Semigroup<A>, className: string): Law<A>[] {
  const combine = (a: A, b: A): A => semigroup.combine(a, b);
  return [
    lawsOf<A>(className)("associativity", ["value", "value", "value"], (a, b, c) => [
      combine(combine(a, b), c),
      combine(a, combine(b, c)),
    ]),
  ];
}

export function identityLaws<A>(monoid: Monoid<A>, className: string): Law<A>[] {
  const law = lawsOf<A>(className);
  return [
    law("left identity", ["value"], (a) => [monoid.combine(monoid.empty, a), a]),
    law("right identity", ["value"], (a) => [monoid.combine(a, monoid.empty), a]),
  ];
}

/**
 * Combining with `empty` changes nothing. Includes `semigroupLaws`.
 *
 * @example
 * await checkLaws(monoidLaws(Str.monoid), summon(Arbitrary(Str))); // => undefined
 */
export function monoidLaws<A>(monoid: Monoid<A>): Law<A>[] {
  return [...semigroupLaws(monoid), ...identityLaws(monoid, "Monoid")];
}

/**
 * A value combined with its inverse is `empty`. Includes `monoidLaws`.
 *
 * @example
 * await checkLaws(groupLaws(summon(Group(BigInteger))), summon(Arbitrary(BigInteger))); // => undefined
 */
export function groupLaws<A>(group: Group<A>): Law<A>[] {
  const law = lawsOf<A>("Group");
  return [
    ...monoidLaws(group),
    law("left inverse", ["value"], (a) => [group.combine(group.inverse(a), a), group.empty]),
    law("right inverse", ["value"], (a) => [group.combine(a, group.inverse(a)), group.empty]),
  ];
}

/**
 * A value that is encoded, written as JSON text, parsed and decoded comes back the same.
 *
 * @example
 * const User = struct("User", { name: Str, born: DateTime });
 * await checkLaws(codecLaws(summonAll(Encoder(User), Decoder(User))), summon(Arbitrary(User))); // => undefined
 */
export function codecLaws<A>(codec: Encoder<A> & Decoder<A>): Law<A>[] {
  const roundTrip = (a: A): Claim<A> => {
    const decoded = codec.decode(JSON.parse(JSON.stringify(codec.encode(a))));
    return decoded.tag === "right" && [decoded.value, a];
  };
  return [lawsOf<A>("Codec")("decoding undoes encoding, through JSON text", ["value"], roundTrip)];
}
