import { PURE, Steps } from "../data/steps.js";
import { left, right, type Either, type EitherK } from "../data/either.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Invariant } from "../kind/markers.js";
import { requireFunction } from "../support/arguments.js";
import { continuationOf } from "./continuation.js";
import { requireOperations } from "./dictionary.js";
import type { Monad } from "./monad.js";

/** What `yield*` takes. It passes `Yielded` to `gen`, and evaluates to an `A`. */
export interface Step<Yielded, A> {
  [Symbol.iterator](): Iterator<Yielded, A, unknown>;
}

/** What only `bind` yields, so that a bare `yield` does not compile. */
export interface Bound<F, E = never> {
  readonly "~bound": readonly [Invariant<F>, E];
}

/** Cast boundary, by `any`: `gen` resumes a step only with a value that the step's own effect produced. */
class Suspension implements Step<any, any>, Iterator<any, any, unknown> {
  declare done: boolean;
  declare value: unknown;
  declare started: boolean;

  /** With `done`, `value` is already the result, and the block does not even pause. */
  constructor(done: boolean, value: unknown) {
    this.done = done;
    this.value = value;
    this.started = false;
  }

  [Symbol.iterator](): Iterator<any, any, unknown> {
    // A step that is kept and used again must start afresh.
    return this.started ? new Suspension(this.done, this.value) : this;
  }

  next(result?: unknown): any {
    if (this.started) return { done: true, value: result };
    this.started = true;
    // It has the two fields of a result.
    return this;
  }
}

type Block = (bind: (effect: any) => Suspension) => Iterator<any, any, unknown>;

const suspend = (effect: unknown): Suspension => new Suspension(false, effect);

const unwrap = (effect: { readonly tag: string; readonly value?: unknown }): Suspension =>
  effect.tag === "some" || effect.tag === "right" ? new Suspension(true, effect.value) : suspend(effect);

const unwrapPure = (effect: unknown): Suspension =>
  effect instanceof Steps && effect.op === PURE ? new Suspension(true, effect.source) : suspend(effect);

const GENERATOR_FUNCTION: { readonly prototype: Iterator<any, any, unknown> } = /* @__PURE__ */ Object.getPrototypeOf(
  function* () {},
);

/** An inline block is a new function at each call, with a new prototype, on which looking up `next` misses every cache. */
function firstStep(block: Block): IteratorResult<any, any> {
  const running = block(unwrap);
  return Object.getPrototypeOf(block) === GENERATOR_FUNCTION
    ? GENERATOR_FUNCTION.prototype.next.call(running)
    : running.next();
}

/**
 * Do-notation, for any monad. A generator cannot be copied, so where the monad continues more than once
 * the block is replayed from its start with the earlier results: it must then have no side effects.
 * A failing step abandons the block, without running its `catch` or `finally`.
 *
 * @example
 * gen(Arr.monad, function* (bind) {
 *   return (yield* bind([1, 2])) + (yield* bind([10, 20]));
 * }); // => [ 11, 21, 12, 22 ]
 */
export function gen<Yielded extends Bound<EitherK<never>, unknown>, A>(
  monad: Monad<EitherK<never>>,
  block: (bind: <E, B>(effect: Either<E, B>) => Step<Bound<EitherK<never>, E>, B>) => Generator<Yielded, A, unknown>,
): Either<Yielded["~bound"][1], A>;
export function gen<F extends Kind, A>(
  monad: Monad<F>,
  block: (bind: <B>(effect: Apply<F, B>) => Step<Bound<F>, B>) => Generator<NoInfer<Bound<F>>, A, unknown>,
): Apply<F, A>;
export function gen(monad: Monad<any>, block: Block): unknown {
  requireFunction("block", block);
  const how = continuationOf(monad);
  if (how === "immediate") {
    const end = firstStep(block);
    return end.done ? monad.pure(end.value) : end.value;
  }
  requireOperations("monad", monad, "tailRecM");
  // In a lazy monad, each run starts the block afresh.
  return monad.flatMap(monad.pure(undefined), () =>
    how === "once" ? runOnce(monad, block) : runReplaying(monad, block),
  );
}

function runOnce(monad: Monad<any>, block: Block): unknown {
  const running = block(unwrapPure);
  const resume = (result: unknown): unknown => {
    const step = running.next(result);
    return step.done ? monad.pure(step.value) : monad.flatMap(step.value, resume);
  };
  return resume(undefined);
}

/** A point in a block: the results that led to it, and the generator that waits there until one takes it. */
interface Point {
  readonly result: unknown;
  readonly before: Point | undefined;
  waiting: Iterator<any, any, unknown> | undefined;
}

function runReplaying(monad: Monad<any>, block: Block): unknown {
  const replay = (upTo: Point | undefined): Iterator<any, any, unknown> => {
    const results: unknown[] = [];
    for (let point = upTo; point; point = point.before) results.push(point.result);
    const running = block(suspend);
    for (const result of results.reverse()) running.next(result);
    return running;
  };
  return monad.tailRecM<Omit<Point, "waiting">, unknown>(
    { result: undefined, before: undefined },
    ({ result, before }) => {
      const running = before?.waiting ?? replay(before);
      if (before) before.waiting = undefined;
      const step = running.next(result);
      if (step.done) return monad.pure(right(step.value));
      const here: Point = { result, before, waiting: running };
      return monad.map(step.value, (next) => left({ result: next, before: here }));
    },
  );
}
