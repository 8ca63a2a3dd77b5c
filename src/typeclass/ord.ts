import { typeConstructor } from "../given/token/constructor.js";
import { bySupertype, derive, unlessGiven, type Whole } from "../given/description/derive.js";
import { builtIn, companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { complete, type Minimal } from "./dictionary.js";
import { Eq } from "./eq.js";

/** A total order on `A`. `compare` is negative, zero or positive, as `Array.prototype.sort` wants. */
export interface Ord<in A> extends Eq<A> {
  /** Negative if `a` comes before `b`, positive if after, and 0 if they are equal. */
  readonly compare: (a: A, b: A) => number;
}

export interface OrdK extends Kind {
  readonly type: Ord<this["arg"]>;
}

export function ordBy<A>(compare: (a: A, b: A) => number): Ord<A> {
  return Object.freeze<Ord<A>>({ compare, equals: (a, b) => compare(a, b) === 0 });
}

/** The class's token, before the companion's functions are added. Rules import this, so a bundle can drop those. */
export const bareOrd = builtIn(
  typeConstructor("Ord")
    .extends(Eq)
    .of<OrdK>()
    .with((Ord) => [
      unlessGiven(Eq, bySupertype(Ord)),
      unlessGiven(
        Eq,
        derive(Ord, {
          product: (fields, { compare }) => ordBy(compare(fields, (instance, x, y) => instance.compare(x, y))),
          sum: (_, { matchPair }) =>
            ordBy<Whole>(
              matchPair((first, second, a, b) =>
                first === second ? first.instance.compare(a, b) : first.index < second.index ? -1 : 1,
              ),
            ),
        }),
      ),
    ]),
);

export interface OrdCompanion extends Named<typeof bareOrd> {
  /** Builds an instance from `compare`. Unless `equals` is given, values are equal where `compare` gives 0. */
  readonly make: <A>(minimal: Minimal<Ord<A>, "compare">) => Ord<A>;
  /** Orders by what `f` gives: `Ord.contramap(Num.ord, (user: User) => user.age)`. */
  readonly contramap: <A, B>(ord: Ord<A>, f: (value: B) => A) => Ord<B>;
  /** The opposite order, largest first. */
  readonly reverse: <A>(ord: Ord<A>) => Ord<A>;
  /** Orders by `first`, and breaks its ties by `second`. */
  readonly orElse: <A>(first: Ord<A>, second: Ord<A>) => Ord<A>;
  /** The smaller value, or `a` for a tie. */
  readonly min: <A>(ord: Ord<NoInfer<A>>, a: A, b: A) => A;
  /** The larger value, or `a` for a tie. */
  readonly max: <A>(ord: Ord<NoInfer<A>>, a: A, b: A) => A;
  /** A sorted copy. It is stable, and sorts `undefined` as any other value. */
  readonly sort: <A>(ord: Ord<NoInfer<A>>, items: Iterable<A>) => A[];
}

export const Ord: OrdCompanion = /* @__PURE__ */ companion<OrdCompanion, typeof bareOrd>(bareOrd, {
  make: (minimal) => complete(minimal, ["compare"], { equals: (a, b) => minimal.compare(a, b) === 0 }),
  contramap: (ord, f) => ordBy((a, b) => ord.compare(f(a), f(b))),
  reverse: (ord) => ordBy((a, b) => ord.compare(b, a)),
  orElse: (first, second) => ordBy((a, b) => first.compare(a, b) || second.compare(a, b)),
  min: (ord, a, b) => (ord.compare(a, b) <= 0 ? a : b),
  max: (ord, a, b) => (ord.compare(a, b) >= 0 ? a : b),
  sort: (ord, items) =>
    [...items]
      .map((item) => ({ item }))
      .sort((a, b) => ord.compare(a.item, b.item))
      .map(({ item }) => item),
});
