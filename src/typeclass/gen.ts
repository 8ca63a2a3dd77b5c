import { isSteps, PURE } from "../data/values/steps.js";
import { left, right, type Either, type EitherK } from "../data/values/either.js";
import type { GatheredBy, LeavesOpen } from "../data/values/gather.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Bind, BindEither, BindOpen, Binding, WrongBlock } from "./bind.js";
import { runByFlatMap, runByTailRecM, type Running, type SomeMonad } from "./block.js";
import { continuationOf } from "./continuation.js";
import { returnFromStep } from "./delegation.js";
import type { Monad } from "./monad.js";
import { requireFunction } from "../support/arguments.js";
import { requireOperations } from "../support/operations.js";

/** What `bind` returns: an iterator that yields its effect once, and then returns the value that it is resumed with. */
class Suspension {
  declare done: boolean;
  declare value: unknown;
  declare started: boolean;

  /** With `done`, `value` is already the step's result, so the block does not pause. Otherwise it is the effect. */
  constructor(done: boolean, value: unknown) {
    this.done = done;
    this.value = value;
    this.started = false;
  }

  [Symbol.iterator](): Suspension {
    // A step that is kept and used again must start afresh.
    return this.started ? new Suspension(this.done, this.value) : this;
  }

  next(result?: unknown): IteratorResult<unknown, unknown> {
    if (this.started) return { done: true, value: result };
    this.started = true;
    // It serves as its own `IteratorResult`, which saves an allocation.
    return this;
  }

  return(value?: unknown): unknown {
    return returnFromStep(value);
  }
}

/** The generator function that `gen` is given. */
type Block = (bind: (effect: never) => Suspension) => Running;

/** The general `bind`: the block pauses, and the monad's `flatMap` resumes it. */
const suspend = (effect: unknown): Suspension => new Suspension(false, effect);

/** The `bind` of `Option` and `Either`: the block pauses only at a failure. */
const unwrap = (effect: { readonly tag: string; readonly value?: unknown }): Suspension =>
  effect.tag === "some" || effect.tag === "right" ? new Suspension(true, effect.value) : suspend(effect);

/** The `bind` of our lazy effects: the block need not pause for a `pure` value. */
const unwrapPure = (effect: unknown): Suspension =>
  isSteps(effect) && effect.op === PURE ? new Suspension(true, effect.source) : suspend(effect);

/** Runs a block of `Option` or `Either` steps. A failure in a `finally` replaces the earlier one. */
function runAtOnce(monad: SomeMonad, block: Block): unknown {
  const running = block(unwrap);
  let pause = running.next();
  if (pause.done) return monad.pure(pause.value);
  let failure: unknown;
  for (; !pause.done; pause = running.return()) failure = pause.value;
  return failure;
}

/**
 * Do-notation, for any monad: `yield* bind(effect)` gives the effect's value, as `await` does a promise's. With an
 * instance that has no type arguments, such as `Either.monad()` or `ReaderT.monad()`, the errors of the steps add up as
 * a union, and their environments as an intersection.
 *
 * A step that fails or is cancelled ends the block as an early `return` would: `finally` runs, `using` disposes, and
 * no `catch` is reached. Recover with `orElse`.
 *
 * A generator cannot be copied. So where `flatMap` calls its function more than once, as it does for arrays, the block
 * is replayed from its start with the earlier results. It must then have no side effects, and so needs no `finally`.
 *
 * @example
 * gen(Arr.monad, function* (bind) {
 *   return (yield* bind([1, 2])) + (yield* bind([10, 20]));
 * }); // => [ 11, 21, 12, 22 ]
 */
export function gen<Yielded extends Binding<EitherK<never>, unknown>, A>(
  monad: Monad<EitherK<never>>,
  block: (bind: BindEither) => Generator<Yielded, A, unknown>,
): Either<Yielded["~binding"][1], A>;
export function gen<F extends Kind, A, Yielded extends Binding<F, Kind>>(
  monad: Monad<F> & NoInfer<LeavesOpen<F>>,
  block: (bind: BindOpen<F>) => Generator<Yielded, A, unknown>,
): Apply<GatheredBy<F, Yielded["~binding"][1]>, A>;
export function gen<F extends Kind, A>(
  monad: Monad<F>,
  block: (bind: Bind<F>) => Generator<NoInfer<Binding<F>>, A, unknown>,
): Apply<F, A>;
/** No call matches this overload. The compiler reports only the last of four, so this one supplies the message. */
export function gen<Instance, Given>(
  monad: Instance extends { readonly tailRecM: unknown } ? Instance : "a monad, such as Option.monad or Either.monad()",
  block: WrongBlock<Given>,
): never;
// Cast boundary, by `any`: `bind` passes on only effects of this monad, and the block gets back their values.
export function gen(monad: Monad<any>, block: any): unknown {
  requireFunction("block", block);
  const how = continuationOf(monad);
  if (how?.loop === "immediate") return runAtOnce(monad, block);
  if (typeof how?.loop === "function") return how.loop(block as never);
  requireOperations("monad", monad, "tailRecM");
  // The block starts inside `flatMap`, so in a lazy monad each run starts it afresh.
  return monad.flatMap(how?.isOnce ?? monad.pure(true), (isOnce) => {
    if (how === undefined || !isOnce) return runWithReplays(monad, block);
    return how.loop === "flatMap"
      ? runByFlatMap(monad, how, block(unwrapPure))
      : runByTailRecM(monad, how.catchAll, block(suspend));
  });
}

/**
 * A place where a block paused. `result` and the chain of `before` are what a replay must feed it to get here. The
 * first resumption takes the paused generator from `waiting`; any later one replays.
 */
interface Checkpoint {
  readonly result: unknown;
  readonly before: Checkpoint | undefined;
  waiting: Running | undefined;
}

/** Runs a block in a monad that may continue more than once, and so keeps the result of every step. */
function runWithReplays(monad: SomeMonad, block: Block): unknown {
  const replay = (upTo: Checkpoint | undefined): Running => {
    const results: unknown[] = [];
    for (let point = upTo; point; point = point.before) results.push(point.result);
    const running = block(suspend);
    for (const result of results.reverse()) running.next(result);
    return running;
  };
  return monad.tailRecM<Omit<Checkpoint, "waiting">, unknown>(
    { result: undefined, before: undefined },
    ({ result, before }) => {
      const running = before?.waiting ?? replay(before);
      if (before) before.waiting = undefined;
      const step = running.next(result);
      if (step.done) return monad.pure(right(step.value));
      const here: Checkpoint = { result, before, waiting: running };
      return monad.map(step.value, (next) => left({ result: next, before: here }));
    },
  );
}
