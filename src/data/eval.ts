import type { AnyEffect, EffectTypes, OrBranches, ValuesIn } from "./values/branches.js";
import { ACTION, FLAT_MAP, keepingValue, MAP, PURE, runSync, Steps } from "./values/steps.js";
import { typeConstructor } from "../given/token/constructor.js";
import { given } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import type { Bivariant } from "../kind/markers.js";
import { bareMonad, type Monad } from "../typeclass/monad.js";
import { syncMonad } from "./instance/steps-monad.js";
import { requireFunction } from "../support/arguments.js";

/** A synchronous computation that starts when it is run, and may recurse to any depth. */
export class EvalValue<out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[EvalK, A]>;
  declare readonly "~types": EffectTypes<EvalK, A>;

  /** Always `"eval"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "eval" {
    return "eval";
  }

  /** Changes the result. `f` is not called until `run`. */
  map<B>(f: (value: A) => B): Eval<B> {
    return new EvalValue(MAP, this, f);
  }

  /** Goes on with the computation that `f` makes of the result. */
  flatMap<B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<Eval<B>, Next, EvalK>,
  ): Eval<B | ValuesIn<Next>> {
    return new EvalValue(FLAT_MAP, this, f);
  }

  /** Runs a further step, and keeps this value. */
  tap(f: (value: A) => Eval<unknown>): Eval<A> {
    return new EvalValue(FLAT_MAP, this, keepingValue(f));
  }

  /** The same computation, which runs at most once. */
  memoize(): Eval<A> {
    let known: Eval<A> | undefined;
    return deferEval(() => known ?? this.flatMap((value) => (known = now(value))));
  }

  /** Computes the value. */
  run(): A {
    return runSync(this, undefined);
  }
}

export interface EvalK extends Kind {
  readonly type: Eval<this["arg"]>;
}

function now<A>(value: A): Eval<A> {
  return new EvalValue(PURE, value);
}

function always<A>(compute: () => A): Eval<A> {
  requireFunction("compute", compute);
  return new EvalValue(ACTION, () => compute());
}

/** Cast boundary: its callers' signatures say that `make` gives an `Eval<A>`. */
function deferEval<A>(make: () => unknown): Eval<A> {
  requireFunction("make", make);
  return new EvalValue(FLAT_MAP, now(undefined), () => make());
}

/** A synchronous computation that starts when it is run, and may recurse to any depth. */
export type Eval<A> = EvalValue<A>;

const monad = syncMonad<EvalK>((op, source, next) => new EvalValue(op, source, next));

const token = typeConstructor("Eval")
  .of<EvalK>()
  .with((Self) => [given(bareMonad(Self), monad)]);

export interface EvalCompanion extends Named<typeof token> {
  /** A value that is already computed. */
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
  readonly defer: <A, Next extends AnyEffect = never>(
    make: () => OrBranches<Eval<A>, Next, EvalK>,
  ) => Eval<A | ValuesIn<Next>>;
  /** The instance for `gen` and `traverse`. A chain of any length takes no stack. */
  readonly monad: Monad<EvalK>;
}

export const Eval: EvalCompanion = companion<EvalCompanion, typeof token>(token, {
  pure: now,
  always,
  later: (compute) => always(compute).memoize(),
  defer: deferEval,
  monad,
});
