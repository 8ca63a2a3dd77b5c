import { typeConstructor } from "../given/token/constructor.js";
import { derive, type Field, type Product, type Whole } from "../given/description/derive.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { complete } from "./dictionary.js";

/** An associative way to combine two values, such as adding numbers or joining strings. */
export interface Semigroup<in out A> {
  /** Makes one value of two. It must be associative, so that the grouping of a longer chain does not matter. */
  readonly combine: (a: A, b: A) => A;
}

/** The kind of `Semigroup`. It is not called `SemigroupK`, since that is a typeclass. */
export interface SemigroupOfK extends Kind {
  readonly type: Semigroup<this["arg"]>;
}

export function semigroupBy<A>(combine: (a: A, b: A) => A): Semigroup<A> {
  return Object.freeze({ combine });
}

export function combineFields(fields: readonly Field<SemigroupOfK>[], { make }: Product): Semigroup<Whole>["combine"] {
  return (a, b) => make(fields.map(({ get, instance }) => instance.combine(get(a), get(b))));
}

/** Combines by halves, so that a type whose `combine` copies, such as arrays, does not take quadratic time. */
export function combineRange<A>(semigroup: Semigroup<A>, items: readonly A[], from: number, to: number): A {
  if (to - from === 1) return items[from]!;
  const middle = (from + to) >>> 1;
  return semigroup.combine(combineRange(semigroup, items, from, middle), combineRange(semigroup, items, middle, to));
}

const token = typeConstructor("Semigroup")
  .of<SemigroupOfK>()
  .with((Semigroup) => [
    derive(Semigroup, {
      product: (fields, product) => semigroupBy(combineFields(fields, product)),
      refinements: false,
    }),
  ]);

export interface SemigroupCompanion extends Named<typeof token> {
  /** Builds an instance from `combine`. */
  readonly make: <A>(minimal: Semigroup<A>) => Semigroup<A>;
  /** Keeps the earlier value. */
  readonly first: <A>() => Semigroup<A>;
  /** Keeps the later value. */
  readonly last: <A>() => Semigroup<A>;
  /** Combines in the other order: for strings, `"a"` and `"b"` give `"ba"`. */
  readonly reverse: <A>(semigroup: Semigroup<A>) => Semigroup<A>;
  /** A semigroup for `B`: it converts both values with `from`, combines them, and converts the result with `to`. */
  readonly imap: <A, B>(semigroup: Semigroup<A>, to: (value: A) => B, from: (value: B) => A) => Semigroup<B>;
}

export const Semigroup: SemigroupCompanion = companion<SemigroupCompanion, typeof token>(token, {
  make: (minimal) => complete(minimal, ["combine"]),
  first: () => semigroupBy((a) => a),
  last: () => semigroupBy((_, b) => b),
  reverse: (semigroup) => semigroupBy((a, b) => semigroup.combine(b, a)),
  imap: (semigroup, to, from) => semigroupBy((a, b) => to(semigroup.combine(from(a), from(b)))),
});
