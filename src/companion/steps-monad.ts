// The monad of every type that is a tree of `Steps`.
import type { Apply, Kind } from "../kind/kind.js";
import { continues } from "../typeclass/continuation.js";
import type { Minimal } from "../typeclass/dictionary.js";
import { makeMonad, type Monad } from "../typeclass/monad.js";

/** Cast boundary, by `any`: each of these types has `map` and `flatMap` with the signatures of a monad. */
export function stepsOperations<F extends Kind>(
  pure: <A>(value: A) => Apply<F, A>,
): Minimal<Monad<F>, "pure" | "flatMap"> {
  return { pure, map: (steps: any, f) => steps.map(f), flatMap: (steps: any, f) => steps.flatMap(f) };
}

/** For a type whose run goes through its steps once, which lets a traversal fill one array as it goes. */
export function singleRunMonad<F extends Kind>(pure: <A>(value: A) => Apply<F, A>): Monad<F> {
  const monad: Monad<F> = makeMonad<F>({
    ...stepsOperations<F>(pure),
    traverseArray: <A, B>(items: readonly A[], f: (item: A) => Apply<F, B>) =>
      monad.flatMap<0, readonly B[]>(pure<0>(0), () => {
        const results: B[] = [];
        const keep = (result: B): Apply<F, readonly B[]> => (results.push(result), next());
        const next = (): Apply<F, readonly B[]> =>
          results.length < items.length
            ? monad.flatMap<B, readonly B[]>(f(items[results.length]!), keep)
            : pure<readonly B[]>(results);
        return next();
      }),
  });
  return continues("once", monad);
}
