// A transformer is a tree of `Steps` whose leaves are effects of the base monad. That monad is needed only
// to run it, by one `tailRecM`, so a transformer takes no stack wherever its base takes none.
// Cast boundary, by `any`: the transformers' typed methods are the only way to build a tree.
import { left, right } from "../data/either.js";
import { Cursor, LEAF, PURE, Steps, type Waiting } from "../data/steps.js";
import { requireOperations } from "../typeclass/dictionary.js";
import type { Monad } from "../typeclass/monad.js";

/** What a leaf comes to: the state or environment from here on, and the steps to go on with. */
export type Resumption = readonly [state: any, next: Steps];

export type BaseLeaf = (monad: Monad<any>, state: any) => any;

/** A leaf that runs an effect of the base monad, and goes on with what `next` makes of its value. */
export function effectLeaf(effect: (state: any) => unknown, next: (value: any, state: any) => Resumption): BaseLeaf {
  return (monad, state) => monad.map(effect(state), (value) => next(value, state));
}

export function liftLeaf(effect: unknown): BaseLeaf {
  return effectLeaf(
    () => effect,
    (value, state) => [state, new Steps(PURE, value)],
  );
}

/** A leaf that needs no effect. */
export function stateLeaf(step: (state: any) => readonly [state: unknown, value: unknown]): BaseLeaf {
  return (monad, state) => {
    const [next, value] = step(state);
    return monad.pure([next, new Steps(PURE, value)]);
  };
}

/** `finish` gets the last state, and the final `PURE` or `FAIL`. */
export function runIn(
  monad: Monad<any>,
  steps: Steps,
  initial: unknown,
  finish: (state: any, end: Steps) => unknown,
): any {
  requireOperations("monad", monad, "tailRecM");
  return monad.tailRecM<[Resumption, Waiting], unknown>([[initial, steps], undefined], ([[state, from], waiting]) => {
    const cursor = new Cursor(from, waiting);
    const step = cursor.advance();
    if (step.op !== LEAF) return monad.pure(right(finish(state, step)));
    return monad.map(step.source(monad, state), (resumption) => left([resumption, cursor.waiting]));
  });
}
