import { typeConstructor } from "../given/token/constructor.js";
import { derive } from "../given/description/derive.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import { wrongArgument } from "../support/arguments.js";
import { combineFields, combineRange, Semigroup } from "./semigroup.js";
import { requireOperations } from "../support/operations.js";

/** A semigroup with an `empty` value, which changes nothing when combined: 0 for addition, `""` for strings. */
export interface Monoid<in out A> extends Semigroup<A> {
  /** The value that `combine` ignores on either side, such as `0` for addition. */
  readonly empty: A;
}

export interface MonoidOfK extends Kind {
  readonly type: Monoid<this["arg"]>;
}

export function monoidOf<A>(empty: A, combine: (a: A, b: A) => A): Monoid<A> {
  return Object.freeze({ empty, combine });
}

/** A monoid that makes a new `empty` on each read. It is for a mutable one that cannot be frozen, such as a `Set`. */
export function monoidMaking<A>(makeEmpty: () => A, combine: (a: A, b: A) => A): Monoid<A> {
  return Object.freeze({
    get empty() {
      return makeEmpty();
    },
    combine,
  });
}

/**
 * A `combine` that may also have a faster way to combine a whole list. That is a field of the function, so an instance
 * that replaces `combine` loses it too.
 */
interface Combine<A> {
  (a: A, b: A): A;
  readonly "~all"?: (items: readonly A[]) => A;
}

/** For a type that is costly to copy, such as a map: `all` combines any number of values, and builds one result. */
export function monoidOfLists<A>(all: (items: readonly A[]) => A): Monoid<A> {
  const combine: Combine<A> = Object.assign((a: A, b: A) => all([a, b]), { "~all": all });
  return monoidMaking(() => all([]), combine);
}

export function combineAll<A>(monoid: Monoid<A>, items: Iterable<NoInfer<A>>): A {
  const list = [...items];
  if (list.length === 0) return monoid.empty;
  const combine: Combine<A> = monoid.combine;
  return list.length > 2 && combine["~all"] ? combine["~all"](list) : combineRange(monoid, list, 0, list.length);
}

/** The monoid of arrays shares one frozen `empty`, but an interface that `describing` took may let users push to it. */
function thawed<A>(empty: A): A {
  // Cast boundary, by `any`: a copy of an array has the array's type.
  const copy: any = Array.isArray(empty) && Object.isFrozen(empty) ? [...empty] : empty;
  return copy;
}

const token = typeConstructor("Monoid")
  .extends(Semigroup)
  .of<MonoidOfK>()
  .with((Monoid) => [
    derive(Monoid, {
      product: (fields, product) =>
        monoidMaking(
          () => product.make(fields.map(({ instance }) => thawed(instance.empty))),
          combineFields(fields, product),
        ),
      refinements: false,
    }),
  ]);

export interface MonoidCompanion extends Named<typeof token> {
  /** Builds an instance from `combine` and `empty`. */
  readonly make: <A>(minimal: Monoid<A>) => Monoid<A>;
  /** Combines the items in order. For no items it gives `empty`. */
  readonly combineAll: <A>(monoid: Monoid<A>, items: Iterable<NoInfer<A>>) => A;
}

export const Monoid: MonoidCompanion = companion<MonoidCompanion, typeof token>(token, {
  make(minimal) {
    requireOperations("minimal", minimal, "combine");
    if (!("empty" in minimal)) throw wrongArgument("minimal.empty", "a value", undefined);
    return monoidMaking(
      () => minimal.empty,
      (a, b) => minimal.combine(a, b),
    );
  },
  combineAll,
});
