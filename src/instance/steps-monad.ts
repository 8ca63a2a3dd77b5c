// The monad of every type that is a tree of `Steps`.
import type { Apply, Kind } from "../kind/kind.js";
import { continues } from "../typeclass/continuation.js";
import type { Minimal } from "../typeclass/dictionary.js";
import { makeMonad, type Monad } from "../typeclass/monad.js";

/** Results so far, the latest first. They are shared, since a transformer's base may continue more than once. */
type Results<B> = { readonly value: B; readonly before: Results<B> } | undefined;

/** Cast boundary, by `any`: each of these types has `map` and `flatMap` with the signatures of a monad. */
export function stepsOperations<F extends Kind>(
  pure: <A>(value: A) => Apply<F, A>,
): Minimal<Monad<F>, "pure" | "flatMap"> {
  const flatMap = (steps: any, f: (value: any) => unknown): any => steps.flatMap(f);
  const traverseArray = <A, B>(items: readonly A[], f: (item: A) => Apply<F, B>): Apply<F, readonly B[]> => {
    const from = (at: number, before: Results<B>): unknown => {
      if (at < items.length) return flatMap(f(items[at]!), (value: B) => from(at + 1, { value, before }));
      const all = new Array<B>(at);
      for (let results = before; results; results = results.before) all[--at] = results.value;
      return pure(all);
    };
    return flatMap(pure(undefined), () => from(0, undefined));
  };
  return { pure, map: (steps: any, f) => steps.map(f), flatMap, traverseArray };
}

/** The monad of a type whose `flatMap` calls its function at most once in a run, so that `gen` needs no replay. */
export function singleRunMonad<F extends Kind>(pure: <A>(value: A) => Apply<F, A>): Monad<F> {
  return continues("once", makeMonad<F>(stepsOperations<F>(pure)));
}
