import type {
  AnyEffect,
  BasesIn,
  Branches,
  EffectTypes,
  KindsIn,
  OrBranches,
  ValuesIn,
} from "../data/values/branches.js";
import type { Gathered, Widest } from "../data/values/gather.js";
import type { Kind3 } from "../kind/kind3.js";
import { stepsOperations } from "../data/instance/steps-monad.js";
import { varA, varB, varF } from "../given/token/variables.js";
import { ACTION, FLAT_MAP, keepingValue, MAP, PURE, Steps } from "../data/values/steps.js";
import { rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Bivariant, Invariant } from "../kind/markers.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { bareMonadError, type MonadError } from "../typeclass/monad-error.js";
import { continues } from "../typeclass/continuation.js";
import { effectAction, liftAction, runIn, stateAction, throughBase, type AnyMonad } from "../data/instance/run-in.js";
import { monadErrorThrough } from "./through-base.js";
import type { BaseMonad, RunsIn } from "./base-monad.js";
import { typeConstructor } from "../given/token/constructor.js";
import { requireFunction } from "../support/arguments.js";

/** Makes the kind again from other type arguments. See `EffectTypes`. */
interface RebuildStateT<in out S> extends Kind3 {
  readonly type: StateTK<Extract<this["arg1"], Kind>, S>;
}

/** The kind of the steps that may follow one over the base `F`. */
type Follows<F extends Kind, S> = StateTK<F | Widest<F>, S>;

class StateTValue<out F extends Kind, in out S, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[StateTK<F, S>, A]>;
  declare readonly "~types": EffectTypes<StateTK<F, S>, A, RebuildStateT<S>, F>;
  declare readonly "~state": Invariant<S>;

  /** Always `"stateT"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "stateT" {
    return "stateT";
  }

  /** Changes the result, and leaves the state as it is. */
  map<B>(f: (value: A) => B): StateT<F, S, B> {
    return step(MAP, this, f);
  }

  /** Goes on with the step that `f` makes of the result, from the state that this one left. */
  flatMap<B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<StateT<F, S, B>, Next, Follows<F, S>>,
  ): StateT<Gathered<F, BasesIn<Next>>, S, B | ValuesIn<Next>> {
    return step(FLAT_MAP, this, f);
  }

  /** Runs a further step, and keeps this value. */
  tap<Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<StateT<F, S, unknown>, Next, Follows<F, S>>,
  ): StateT<Gathered<F, BasesIn<Next>>, S, A> {
    return step(FLAT_MAP, this, keepingValue(f));
  }

  /**
   * Takes off this layer, and gives an effect of the base: pass the base's monad, such as `Task.monad`.
   * `Wide` widens the result's type, for a base that is not covariant.
   */
  run<Wide = never, G extends Kind = never>(
    monad: BaseMonad<F, G>,
    initial: S,
  ): Apply<RunsIn<F, G>, [state: S, value: Wide | A]>;
  run(monad: AnyMonad, initial: S): unknown {
    return runIn(monad, this, initial, (state, end) => [state, end.source]);
  }
}

/** A function `S => F<[S, A]>` with the methods of one monad: each step gets the state that the last one left. */
export interface StateT<out F extends Kind, in out S, out A> extends StateTValue<F, S, A> {}

export interface StateTK<F extends Kind, S> extends Kind {
  readonly type: StateT<F, S, this["arg"]>;
}

interface OverBaseK extends Kind2 {
  readonly type: StateTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** Cast boundary, by `any`: a step fits every type, and the signature of its caller says which one it has. */
function step(op: number, source: unknown, next?: unknown): StateT<never, any, never> {
  return new StateTValue<never, any, never>(op, source, next);
}

const pure = <F extends Kind, S, A>(value: A): StateT<F, S, A> => step(PURE, value);

const update = <F extends Kind, S>(change: (state: S) => S): StateT<F, S, void> => {
  requireFunction("change", change);
  return step(
    ACTION,
    stateAction((state: S) => [change(state), undefined]),
  );
};

const monad = <F extends Kind, S>(): Monad<StateTK<F, S>> =>
  continues(throughBase(step), makeMonad(stepsOperations<StateTK<F, S>>(pure)));

const monadError = <F extends Kind, E, S>(base: MonadError<F, E>): MonadError<StateTK<F, S>, E> =>
  monadErrorThrough(base, monad<F, S>(), step);

const token = typeConstructor("StateT")
  .ofTransformer2<OverBaseK>()
  .with((Self) => [
    rule(bareMonad(Self(varF, varA)), [], monad),
    rule(bareMonadError(Self(varF, varA), varB), [bareMonadError(varF, varB)], monadError),
  ]);

/** A step that does not touch the base has the base `never`, and so fits every base. */
export interface StateTCompanion extends Named<typeof token> {
  /** Gives `value`. It leaves the state as it is, and runs no effect of the base. */
  readonly pure: <F extends Kind = never, S = unknown, A = unknown>(value: A) => StateT<F, S, A>;
  /**
   * From a function that gives an effect of the next state and a value. Write that pair `as const`.
   *
   * @example
   * const take = StateT.from((stock: number) => (stock > 0 ? Either.right([stock - 1, "tea"] as const) : Either.left("sold out")));
   * take.run(Either.monad(), 1); // => Right([ 0, 'tea' ])
   */
  readonly from: <F extends Kind, S, A, Given extends AnyEffect = never>(
    step: (state: S) => OrBranches<Apply<F, readonly [state: S, value: A]>, Given, unknown, readonly [S, unknown]>,
  ) => StateT<
    F | Gathered<never, KindsIn<Branches<Given, unknown, readonly [S, unknown]>>>,
    S,
    A | Extract<ValuesIn<Branches<Given>>, readonly [unknown, unknown]>[1]
  >;
  /** Gives the current state. */
  readonly get: <F extends Kind = never, S = unknown>() => StateT<F, S, S>;
  /** Replaces the state. */
  readonly set: <F extends Kind = never, S = unknown>(state: S) => StateT<F, S, void>;
  /** Replaces the state with what `change` makes of it. */
  readonly update: <F extends Kind = never, S = unknown>(change: (state: S) => S) => StateT<F, S, void>;
  /** An effect of the base monad, which leaves the state alone. */
  readonly lift: <F extends Kind, S, A, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, A>, Given>,
  ) => StateT<F | KindsIn<Branches<Given>>, S, A | ValuesIn<Branches<Given>>>;
  /** With the base `never`, `gen`, `traverse` and `all` infer the base from the steps. */
  readonly monad: <F extends Kind = never, S = unknown>() => Monad<StateTK<F, S>>;
  /** Raises and handles the errors of the base monad. A handler starts from the state before the step that failed. */
  readonly monadError: <F extends Kind, E, S>(base: MonadError<F, E>) => MonadError<StateTK<F, S>, E>;
}

export const StateT: StateTCompanion = companion<StateTCompanion, typeof token>(token, {
  pure,
  from: (run) => (
    requireFunction("step", run),
    step(
      ACTION,
      effectAction(run, ([state, value]: readonly [unknown, unknown]) => [state, pure(value)]),
    )
  ),
  get: () =>
    step(
      ACTION,
      stateAction((state) => [state, state]),
    ),
  set: (state) => update(() => state),
  update,
  lift: (effect) => step(ACTION, liftAction(effect)),
  monad,
  monadError,
});
