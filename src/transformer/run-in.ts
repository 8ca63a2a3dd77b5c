// A transformer is a tree of `Steps` whose actions are effects of the base monad. That monad is needed only
// to run it, by one `tailRecM`, so a transformer takes no stack wherever its base takes none.
import { left, right, type Either } from "../data/either.js";
import { ACTION, Cursor, PURE, Steps, type Waiting } from "../data/steps.js";
import { continuationOf, continues } from "../typeclass/continuation.js";
import { requireOperations } from "../typeclass/dictionary.js";
import type { Monad } from "../typeclass/monad.js";

/** Cast boundary, by `any`: the transformers' typed methods build trees only from effects of one base. */
export type AnyMonad = Monad<any>;

/** The result of an action: the state or environment from here on, and the steps to go on with. */
export type Resumption = readonly [state: unknown, next: Steps];

/** An action of a transformer's tree. It gives an effect of the base monad, whose value is a `Resumption`. */
export type BaseAction<State = never> = (monad: AnyMonad, state: State) => unknown;

/** Makes a step of one transformer. Cast boundary, by `any`: the caller's signature says which type it has. */
export type Wrap = (op: number, source: unknown) => any;

/** An action that runs an effect of the base monad, and goes on with what `next` makes of its value. */
export function effectAction<State, A>(
  effect: (state: State) => unknown,
  next: (value: A, state: State) => Resumption,
): BaseAction<State> {
  return (monad, state) => monad.map(effect(state), (value: A) => next(value, state));
}

export function liftAction(effect: unknown): BaseAction {
  return effectAction(
    () => effect,
    (value, state) => [state, new Steps(PURE, value)],
  );
}

/** An action that needs no effect. */
export function stateAction<State>(
  step: (state: State) => readonly [state: unknown, value: unknown],
): BaseAction<State> {
  return (monad, state) => {
    const [next, value] = step(state);
    return monad.pure([next, new Steps(PURE, value)]);
  };
}

/** An action that gives whether the base monad, and any base below it, continues at most once. */
const askBase: BaseAction<unknown> = (base, state) => {
  const how = continuationOf(base);
  const answer = typeof how === "object" ? how : base.pure(how !== undefined);
  return base.map(answer, (once): Resumption => [state, new Steps(PURE, once)]);
};

/** Marks a transformer's monad, so that `gen` keeps earlier results only over a base that may need a replay. */
export function continuesAsBase<M extends object>(monad: M, wrap: Wrap): M {
  return continues(wrap(ACTION, askBase), monad);
}

/** The final `PURE` or `FAIL` of a run, as an `Either`. */
export function toEither(end: Steps): Either<unknown, unknown> {
  return end.op === PURE ? right(end.source) : left(end.source);
}

/** Runs a tree, and gives an effect of the base. `finish` gets the last state, and the final `PURE` or `FAIL`. */
export function runIn(
  monad: AnyMonad,
  steps: Steps,
  initial: unknown,
  finish: (state: unknown, end: Steps) => unknown,
): unknown {
  requireOperations("monad", monad, "tailRecM");
  return monad.tailRecM<[Resumption, Waiting], unknown>([[initial, steps], undefined], ([[state, from], waiting]) => {
    const cursor = new Cursor(from, waiting);
    const step = cursor.advance();
    if (step.op !== ACTION) return monad.pure(right(finish(state, step)));
    return monad.map(step.source(monad, state), (resumption) => left([resumption, cursor.waiting]));
  });
}
