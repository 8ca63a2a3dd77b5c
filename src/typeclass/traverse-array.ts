// The ways to traverse an array that instances share.
import type { Apply, Kind } from "../kind/kind.js";
import { once } from "../support/once.js";
import type { SemiApplicative } from "./semi-applicative.js";

/**
 * A binary tree of results. Joining two takes constant time and changes neither, so an effect that continues more than
 * once, as an array does, can reuse them.
 */
type Rope<A> = readonly [A] | readonly [Rope<A>, Rope<A>];

/** Combines by halves, in order, so that neither the effect nor the call stack nests deeply. */
export function traverseByHalves<F extends Kind, A, B>(
  applicative: SemiApplicative<F> & { readonly pure: <T>(value: T) => Apply<F, T> },
  [...items]: readonly A[],
  f: (item: A) => Apply<F, B>,
): Apply<F, readonly B[]> {
  // `items` is a copy, because a lazy effect reads it when it runs.
  if (items.length === 0) return applicative.pure<readonly B[]>([]);
  const range = (from: number, to: number, middle = (from + to) >>> 1): Apply<F, Rope<B>> =>
    to - from === 1
      ? applicative.map<B, Rope<B>>(f(items[from]!), (value) => [value])
      : applicative.map2Lazy<Rope<B>, Rope<B>, Rope<B>>(
          range(from, middle),
          once(() => range(middle, to)),
          (a, b) => [a, b],
        );
  const flatten = (rope: Rope<B>, into: B[]): B[] =>
    rope.length === 1 ? (into.push(rope[0]), into) : flatten(rope[1], flatten(rope[0], into));
  return applicative.map<Rope<B>, readonly B[]>(range(0, items.length), (rope) => flatten(rope, []));
}

/** `traverseArray` as a plain loop, for `Option` and `Either`. It returns the first effect whose tag is not `success`. */
export function traverseAtOnce<Effect extends { readonly tag: string; readonly value?: unknown }>(
  success: Effect["tag"],
  pure: (values: readonly unknown[]) => Effect,
): <A>(items: readonly A[], f: (item: A) => Effect) => Effect {
  return (items, f) => {
    const values = new Array<unknown>(items.length);
    for (let at = 0; at < values.length; at++) {
      const effect = f(items[at]!);
      if (effect.tag !== success) return effect;
      values[at] = effect.value;
    }
    return pure(values);
  };
}
