// The array monad, which non-empty arrays share. No callback sees an index, and no call spreads an array.
import type { Either } from "../values/either.js";
import type { ArrayK } from "../../kind/containers.js";
import { requireList } from "../../support/arguments.js";
import { makeMonad, type Monad } from "../../typeclass/monad.js";
import { makeTraversable, type Traversable } from "../../typeclass/traversable.js";

export const arrayMonad: Monad<ArrayK> = makeMonad<ArrayK>({
  pure: (value) => [value],
  map: (items, f) => Array.from(items, (item) => f(item)),
  flatMap<A, B>(items: readonly A[], f: (item: A) => readonly B[]) {
    const results: B[] = [];
    for (const item of items) for (const result of f(item)) results.push(result);
    return results;
  },
  tailRecM<A, B>(start: A, f: (value: A) => readonly Either<A, B>[]) {
    const results: B[] = [];
    // A stack of the results that are still to be handled, so the search goes depth first.
    const pending = [...f(start)].reverse();
    for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
      if (step.tag === "right") results.push(step.value);
      else for (let more = f(step.error), at = more.length - 1; at >= 0; at--) pending.push(more[at]!);
    }
    return results;
  },
});

export const arrayTraversable: Traversable<ArrayK> = makeTraversable<ArrayK>({
  traverse: (applicative, items, f) => (requireList("items", items), applicative.traverseArray(items, f)),
  map: arrayMonad.map,
  reduce: (items, step, initial) => items.reduce((result, item) => step(result, item), initial),
  toArray: (items) => items,
});
