import { always, deferEval, now, type Eval as EvalValue, type EvalK } from "../data/eval.js";
import { typeConstructor } from "../given/constructor.js";
import { given } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import { Monad } from "../typeclass/monad.js";
import { singleRunMonad } from "./steps-monad.js";

/** A synchronous computation that starts when it is run, and may recurse to any depth. */
export type Eval<A> = EvalValue<A>;

const monad = singleRunMonad<EvalK>(now);

const token = typeConstructor("Eval")
  .of<EvalK>()
  .with((Self) => [given(Monad(Self), monad)]);

export interface EvalCompanion extends Named<typeof token> {
  readonly pure: <A>(value: A) => Eval<A>;
  /** Computed at each run. */
  readonly always: <A>(compute: () => A) => Eval<A>;
  /** Computed at the first run, and remembered. */
  readonly later: <A>(compute: () => A) => Eval<A>;
  /**
   * A recursive call that takes no stack.
   *
   * @example
   * const sumTo = (n: number): Eval<number> => (n === 0 ? Eval.pure(0) : Eval.defer(() => sumTo(n - 1)).map((sum) => sum + n));
   * sumTo(100_000).run(); // => 5000050000
   */
  readonly defer: <A>(make: () => Eval<A>) => Eval<A>;
  readonly monad: Monad<EvalK>;
}

export const Eval: EvalCompanion = companion<EvalCompanion, typeof token>(token, {
  pure: now,
  always,
  later: (compute) => always(compute).memoize(),
  defer: deferEval,
  monad,
});
