import { mix } from "../support/hash.js";
import { typeConstructor } from "../given/token/constructor.js";
import { bySupertype, derive, unlessGiven } from "../given/description/derive.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { complete } from "./dictionary.js";
import { allFieldsEqual, Eq, sameCase } from "./eq.js";

/** An `Eq` with a 32-bit hash that agrees with it: equal values have equal hashes. */
export interface Hash<in A> extends Eq<A> {
  /** A number that is the same for equal values. Unequal values may share one. */
  readonly hash: (value: A) => number;
}

export interface HashK extends Kind {
  readonly type: Hash<this["arg"]>;
}

export function makeHash<A>(minimal: Hash<A>): Hash<A> {
  return complete(minimal, ["equals", "hash"]);
}

const token = typeConstructor("Hash")
  .extends(Eq)
  .of<HashK>()
  .with((Hash) => [
    unlessGiven(Eq, bySupertype(Hash)),
    unlessGiven(
      Eq,
      derive(Hash, {
        product: (fields, product) =>
          Object.freeze({
            equals: allFieldsEqual(fields, product),
            hash: product.fold(fields, 0, (sofar, instance, part) => mix(sofar, instance.hash(part))),
          }),
        sum: (_, sum) =>
          Object.freeze({
            equals: sameCase(sum),
            hash: sum.match((each, whole) => mix(each.index, each.instance.hash(whole))),
          }),
      }),
    ),
  ]);

export interface HashCompanion extends Named<typeof token> {
  /** Builds an instance from `equals` and `hash`. */
  readonly make: <A>(minimal: Hash<A>) => Hash<A>;
  /** Compares and hashes by what `f` gives: `Hash.contramap(Num.hash, (user: User) => user.id)`. */
  readonly contramap: <A, B>(hash: Hash<A>, f: (value: B) => A) => Hash<B>;
  /** Combines two hashes, for an instance that you write. Order matters. */
  readonly combine: (sofar: number, next: number) => number;
}

export const Hash: HashCompanion = companion<HashCompanion, typeof token>(token, {
  make: makeHash,
  contramap: (hash, f) => makeHash({ equals: (a, b) => hash.equals(f(a), f(b)), hash: (value) => hash.hash(f(value)) }),
  combine: mix,
});
