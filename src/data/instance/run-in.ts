// A transformer is a tree of `Steps` whose actions are effects of the base monad. That monad is needed only
// to run it, by one `tailRecM`, so a transformer takes no stack wherever its base takes none.
import { left, right, type Either } from "../values/either.js";
import { ACTION, CATCH_ALL, Cursor, deferSteps, FAIL, PURE, Steps, type Waiting, type Wrap } from "../values/steps.js";
import { continuationOf, type Continuation, type EarlyEnd } from "../../typeclass/continuation.js";
import type { Monad } from "../../typeclass/monad.js";
import { requireOperations } from "../../support/operations.js";

/** Cast boundary, by `any`: the transformers' typed methods build trees only from effects of one base. */
export type AnyMonad = Monad<any>;

/** The result of an action: the state or environment from here on, and the steps to go on with. */
export type Resumption = readonly [state: unknown, next: Steps];

/** An action of a transformer's tree. It gives an effect of the base monad, whose value is a `Resumption`. */
export type BaseAction<State = never> = (monad: AnyMonad, state: State) => unknown;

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
  return base.map(how?.isOnce ?? base.pure(how !== undefined), (once): Resumption => [state, new Steps(PURE, once)]);
};

/** An early end of the base, as an early end of the transformer above it. */
function liftEnd(wrap: Wrap, { errors, raise, withErrors }: EarlyEnd): EarlyEnd {
  const lifted = { errors, raise: () => wrap(ACTION, () => raise()) };
  return withErrors ? { ...lifted, withErrors: (first, later) => liftEnd(wrap, withErrors(first, later)) } : lifted;
}

/** The mark of a transformer's monad. `errorsOf` lists what its own `FAIL` holds: for `OptionT`, nothing. */
export function throughBase(wrap: Wrap, errorsOf = (error: unknown): unknown[] => [error]): Continuation {
  return {
    loop: "flatMap",
    isOnce: wrap(ACTION, askBase),
    // The cursor passes the error of a `FAIL`, and `runIn` an early end of the base.
    catchAll: (body, handle) =>
      wrap(CATCH_ALL, deferSteps(body), (error: unknown, ofBase?: EarlyEnd) =>
        handle(ofBase ? liftEnd(wrap, ofBase) : { errors: errorsOf(error), raise: () => wrap(FAIL, error) }),
      ),
    shield: (cleanUp) =>
      wrap(ACTION, (base: AnyMonad, state: unknown) => {
        const run = (): unknown => runIn(base, deferSteps(cleanUp), state, (last, end): Resumption => [last, end]);
        return continuationOf(base)?.shield?.(run) ?? run();
      }),
  };
}

/** The final `PURE` or `FAIL` of a run, as an `Either`. */
export function toEither(end: Steps): Either<unknown, unknown> {
  return end.op === PURE ? right(end.source) : left(end.source);
}

/** A point in a run: the state, the step to run, and the steps that wait for its result. */
type Position = readonly [Resumption, Waiting];

/** Runs a tree, and gives an effect of the base. `finish` gets the last state, and the final `PURE` or `FAIL`. */
export function runIn(
  monad: AnyMonad,
  steps: Steps,
  initial: unknown,
  // Cast boundary, by `any`: each transformer's actions keep its state at one type.
  finish: (state: any, end: Steps) => unknown,
): unknown {
  requireOperations("monad", monad, "tailRecM");
  const runFrom = (start: Position, onRound?: (state: unknown, cursor: Cursor) => void): unknown =>
    monad.tailRecM<Position, unknown>(start, ([[state, from], waiting]) => {
      const cursor = new Cursor(from, waiting);
      onRound?.(state, cursor);
      const step = cursor.advance();
      if (step.op !== ACTION) return monad.pure(right(finish(state, step)));
      return monad.map(step.source(monad, state), (resumption) => left([resumption, cursor.waiting]));
    });
  const first: Position = [[initial, steps], undefined];
  const catchAll = continuationOf(monad)?.catchAll;
  if (catchAll === undefined) return runFrom(first);

  // Where the base ends early, the run goes on from the nearest `CATCH_ALL`, with the latest state.
  return monad.tailRecM<Position, unknown>(first, (start) => {
    let [state, latest]: [unknown, { readonly waiting: Waiting }] = [start[0][0], { waiting: start[1] }];
    const follow = (current: unknown, cursor: Cursor): void => {
      state = current;
      latest = cursor;
    };
    return catchAll(
      () => monad.map(runFrom(start, follow), right),
      (end) => {
        let frame = latest.waiting;
        while (frame && frame.step.op !== CATCH_ALL) frame = frame.rest;
        return frame ? monad.pure(left([[state, frame.step.next(undefined, end)], frame.rest])) : end.raise();
      },
    );
  });
}
