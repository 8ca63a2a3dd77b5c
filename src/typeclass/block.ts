// Runs a `gen` block in a monad that continues at most once. A step that fails or is cancelled ends the block as an
// early `return` would: `generator.return()` runs its `finally` clauses, and the steps that those bind run too.
import { left, right } from "../data/values/either.js";
import type { ConstK } from "../kind/combinators.js";
import type { CatchAll, Continuation, EarlyEnd } from "./continuation.js";
import { depthOf } from "./delegation.js";
import type { Monad } from "./monad.js";

/** A monad whose effects are all typed as `unknown`. */
export type SomeMonad = Monad<ConstK<unknown>>;

/** Where a block paused, with the effect that it waits for; or its end, with its result. */
export type Pause = IteratorResult<unknown, unknown>;

/** A generator that has been started. It yields effects, and is resumed with their values. */
export interface Running {
  next(value?: unknown): Pause;
  return(value?: unknown): Pause;
  /** The generator itself, where this is a wrapper of it. */
  readonly inner?: Running;
}

const HELPER_CANNOT_GO_ON =
  "After a failure, a finally clause in a helper generator cannot go on past a step: make the helper a gen block, and bind it";

/**
 * A block that is being closed. JavaScript forgets a `return()` once a helper generator pauses in its `finally`: when
 * the helper ends, its caller would go on as if nothing had failed. So such a helper is refused, and not resumed.
 */
function closing(running: Running): Running {
  const generator = running.inner ?? running;
  let failedAt = (): number => 0;
  let unwinding = Infinity;
  return {
    return: () => ((failedAt = depthOf(generator)), running.return()),
    next(value) {
      if (unwinding > 1) unwinding = Math.min(unwinding, failedAt(), depthOf(generator)());
      if (unwinding > 1) throw new TypeError(HELPER_CANNOT_GO_ON);
      return running.next(value);
    },
  };
}

/** How a block ends whose `finally` failed too: with both errors where a `Task` had one, and otherwise the later. */
function joinEnds(first: EarlyEnd, later: EarlyEnd): EarlyEnd {
  const withErrors = first.withErrors ?? later.withErrors;
  return withErrors?.(first.errors.slice(0, 1), first.errors.slice(1).concat(later.errors)) ?? later;
}

/** Runs a block by `flatMap`. */
export function runByFlatMap(
  { pure, flatMap }: Pick<SomeMonad, "pure" | "flatMap">,
  { catchAll, shield = (cleanUp) => cleanUp() }: Continuation,
  running: Running,
): unknown {
  const runFrom = (block: Running, first: Pause, finish: (result: unknown) => unknown): unknown => {
    const resume = (value: unknown): unknown => after(block.next(value));
    const after = (pause: Pause): unknown => (pause.done ? finish(pause.value) : flatMap(pause.value, resume));
    return after(first);
  };
  const close = (end: EarlyEnd): unknown => {
    const block = closing(running);
    const closed = catchAll(
      () => runFrom(block, block.return(), () => pure(undefined)),
      (later) => close(joinEnds(end, later)),
    );
    // If the handler ran, it has raised its own end, and this function is not called.
    return flatMap(closed, end.raise);
  };
  // The shield is guarded too, since a cancellation can come just before it is up.
  let isClosing = false;
  const guarded = (body: () => unknown): unknown =>
    catchAll(body, (end) => (isClosing ? end.raise() : guarded(() => shield(() => ((isClosing = true), close(end))))));
  return guarded(() => runFrom(running, running.next(), pure));
}

/** Runs a block by `tailRecM`. Each round resumes the generator once. */
export function runByTailRecM(monad: SomeMonad, catchAll: CatchAll, running: Running): unknown {
  let block = running;
  let ended: EarlyEnd | undefined;
  const round = (pause: Pause): unknown =>
    pause.done ? monad.pure(right(pause.value)) : monad.map(pause.value, (value) => left(() => block.next(value)));
  const close = (end: EarlyEnd): unknown => {
    [block, ended] = [closing(running), end];
    return monad.pure(left(() => block.return()));
  };
  const result = monad.tailRecM<() => Pause, unknown>(
    () => block.next(),
    (resume) => catchAll(() => round(resume()), close),
  );
  return monad.flatMap(result, (value) => (ended ? ended.raise() : monad.pure(value)));
}
