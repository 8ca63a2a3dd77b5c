// The monad of every type that is a tree of `Steps`.
import { ACTION, CATCH_ALL, deferSteps, PURE, type Wrap } from "../values/steps.js";
import type { Apply, Kind } from "../../kind/kind.js";
import { continues, throwing, type CatchAll } from "../../typeclass/continuation.js";
import type { Minimal } from "../../typeclass/dictionary.js";
import { makeMonad, type Monad } from "../../typeclass/monad.js";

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

/** The monad of a type that `runSync` runs, such as `State`. Its steps end early only by a throw. */
export function syncMonad<F extends Kind>(wrap: Wrap): Monad<F> {
  const operations = stepsOperations<F>((value) => wrap(PURE, value));
  return continues({ loop: "flatMap", catchAll: catchThrow(wrap) }, makeMonad<F>(operations));
}

export const catchThrow =
  (wrap: Wrap): CatchAll =>
  (body, handle) =>
    wrap(CATCH_ALL, deferSteps(body), (error: unknown) =>
      handle({ errors: [], raise: () => wrap(ACTION, throwing(error)) }),
    );
