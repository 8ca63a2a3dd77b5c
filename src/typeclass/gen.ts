import { isSteps, PURE } from "../data/steps.js";
import { left, right, type Either, type EitherK } from "../data/either.js";
import type { GatheredBy, LeavesOpen } from "../data/gather.js";
import type { ConstK } from "../kind/combinators.js";
import type { Apply, Kind } from "../kind/kind.js";
import { requireFunction } from "../support/arguments.js";
import type { Bind, BindEither, BindOpen, Binding, WrongBlock } from "./bind.js";
import { continuationOf } from "./continuation.js";
import { requireOperations } from "./dictionary.js";
import type { Monad } from "./monad.js";

/** A generator that has been started. It yields effects, and is resumed with their values. */
type Running = Iterator<unknown, unknown, unknown>;

/** A monad whose effects are all typed as `unknown`. */
type SomeMonad = Monad<ConstK<unknown>>;

/** What `bind` returns: an iterator that yields its effect once, and then returns the value that it is resumed with. */
class Suspension implements Running {
  declare done: boolean;
  declare value: unknown;
  declare started: boolean;

  /** With `done`, `value` is already the step's result, so the block does not pause. Otherwise it is the effect. */
  constructor(done: boolean, value: unknown) {
    this.done = done;
    this.value = value;
    this.started = false;
  }

  [Symbol.iterator](): Running {
    // A step that is kept and used again must start afresh.
    return this.started ? new Suspension(this.done, this.value) : this;
  }

  next(result?: unknown): IteratorResult<unknown, unknown> {
    if (this.started) return { done: true, value: result };
    this.started = true;
    // It serves as its own `IteratorResult`, which saves an allocation.
    return this;
  }
}

/** The generator function that `gen` is given. */
type Block = (bind: (effect: never) => Suspension) => Running;

/** The general `bind`: the block pauses, and the monad's `flatMap` resumes it. */
const suspend = (effect: unknown): Suspension => new Suspension(false, effect);

/** The `bind` of `Option` and `Either`: the block pauses only at a failure, and is never resumed. */
const unwrap = (effect: { readonly tag: string; readonly value?: unknown }): Suspension =>
  effect.tag === "some" || effect.tag === "right" ? new Suspension(true, effect.value) : suspend(effect);

/** The `bind` of our lazy effects: the block need not pause for a `pure` value. */
const unwrapPure = (effect: unknown): Suspension =>
  isSteps(effect) && effect.op === PURE ? new Suspension(true, effect.source) : suspend(effect);

const GENERATOR_FUNCTION: { readonly prototype: Running } = /* @__PURE__ */ Object.getPrototypeOf(function* () {});

/**
 * Runs a block to its first failing step, or to its end. An inline generator function has a new prototype at each
 * call, so looking up `next` on it would miss the engine's caches: this calls the shared `next` directly.
 */
function runUntilFailure(block: Block): IteratorResult<unknown, unknown> {
  const running = block(unwrap);
  return Object.getPrototypeOf(block) === GENERATOR_FUNCTION
    ? GENERATOR_FUNCTION.prototype.next.call(running)
    : running.next();
}

/**
 * Do-notation, for any monad: `yield* bind(effect)` gives the effect's value, as `await` does a promise's. With an
 * instance that has no type arguments, such as `Either.monad()` or `ReaderT.monad()`, the errors of the steps add up as
 * a union, and their environments as an intersection.
 *
 * A failing or cancelled step abandons the block: its `catch` and `finally` do not run, and nothing declared with
 * `using` is disposed. Use `orElse`, `guarantee` or `Task.bracket`.
 *
 * A generator cannot be copied. So where `flatMap` calls its function more than once, as it does for arrays, the block
 * is replayed from its start with the earlier results. It must then have no side effects.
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
  if (how === "immediate") {
    const end = runUntilFailure(block);
    return end.done ? monad.pure(end.value) : end.value;
  }
  if (typeof how === "function") return how(block);
  requireOperations("monad", monad, "tailRecM");
  // For a transformer, `how` is an effect that tells whether the base monad calls its function at most once.
  if (typeof how === "object")
    return monad.flatMap(how, (once) => (once ? runOnce(monad, block) : runLooping(monad, block, true)));
  // In a lazy monad, each run starts the block afresh.
  return monad.flatMap(monad.pure(undefined), () =>
    how === "once" ? runOnce(monad, block) : runLooping(monad, block, how === undefined),
  );
}

/** Runs a block by `flatMap`, for a monad that is marked `"once"`. */
function runOnce(monad: SomeMonad, block: Block): unknown {
  const running = block(unwrapPure);
  const resume = (result: unknown): unknown => {
    const step = running.next(result);
    return step.done ? monad.pure(step.value) : monad.flatMap(step.value, resume);
  };
  return resume(undefined);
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

/** Runs a block by `tailRecM`. Only with `mayReplay` does it keep the results of earlier steps. */
function runLooping(monad: SomeMonad, block: Block, mayReplay: boolean): unknown {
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
      const here: Checkpoint = mayReplay
        ? { result, before, waiting: running }
        : { result: undefined, before: undefined, waiting: running };
      return monad.map(step.value, (next) => left({ result: next, before: here }));
    },
  );
}
