import type {
  AnyEffect,
  BasesIn,
  Branches,
  EffectTypes,
  KindsIn,
  NeedsIn,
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
import type { Bivariant } from "../kind/markers.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { bareMonadError, type MonadError } from "../typeclass/monad-error.js";
import { bareParallel, type Parallel } from "../typeclass/parallel.js";
import { continues } from "../typeclass/continuation.js";
import { effectAction, liftAction, runIn, stateAction, throughBase, type AnyMonad } from "../data/instance/run-in.js";
import { monadErrorThrough, parallelThrough } from "./through-base.js";
import type { BaseMonad, RunsIn } from "./base-monad.js";
import { typeConstructor } from "../given/token/constructor.js";
import { requireFunction } from "../support/arguments.js";

/** Makes the kind again from other type arguments. See `EffectTypes`. */
interface RebuildReaderT extends Kind3 {
  readonly type: ReaderTK<Extract<this["arg1"], Kind>, this["arg3"]>;
}

/** The kind of the steps that may follow one over the base `F`. */
type Follows<F extends Kind> = ReaderTK<F | Widest<F>, never>;

class ReaderTValue<out F extends Kind, in R, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[ReaderTK<F, R>, A]>;
  declare readonly "~types": EffectTypes<ReaderTK<F, R>, A, RebuildReaderT, F, never, R>;

  /** Always `"readerT"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "readerT" {
    return "readerT";
  }

  /** Changes the result, and needs the same environment. */
  map<B>(f: (value: A) => B): ReaderT<F, R, B> {
    return step(MAP, this, f);
  }

  /** The result needs what both steps need. */
  flatMap<B, Q = R, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<ReaderT<F, Q, B>, Next, Follows<F>>,
  ): ReaderT<Gathered<F, BasesIn<Next>>, R & Q & NeedsIn<Next>, B | ValuesIn<Next>> {
    return step(FLAT_MAP, this, f);
  }

  /** Runs a further step, and keeps this value. */
  tap<Q = R, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<ReaderT<F, Q, unknown>, Next, Follows<F>>,
  ): ReaderT<Gathered<F, BasesIn<Next>>, R & Q & NeedsIn<Next>, A> {
    return step(FLAT_MAP, this, keepingValue(f));
  }

  /** Runs this in an environment made from the outer one. */
  local<Q>(change: (outer: Q) => R): ReaderT<F, Q, A> {
    requireFunction("change", change);
    const enter = new Steps(
      ACTION,
      stateAction((outer: Q) => [change(outer), outer]),
    );
    const leave = (outer: Q, value?: A) =>
      step(
        ACTION,
        stateAction(() => [outer, value]),
      );
    return step(FLAT_MAP, enter, (outer: Q) => {
      // After a failure too, since a `finally` outside may still read the environment.
      const guarded = throughBase(step).catchAll(
        () => this,
        (end) => step(FLAT_MAP, leave(outer), end.raise),
      );
      return step(FLAT_MAP, guarded, (value: A) => leave(outer, value));
    });
  }

  /**
   * Takes off this layer, and gives an effect of the base: pass the base's monad, such as `Task.monad`.
   * `Wide` widens the result's type, for a base that is not covariant.
   */
  run<Wide = never, G extends Kind = never>(monad: BaseMonad<F, G>, environment: R): Apply<RunsIn<F, G>, Wide | A>;
  run(monad: AnyMonad, environment: R): unknown {
    return runIn(monad, this, environment, (_, end) => end.source);
  }
}

/** A function `R => F<A>` with the methods of one monad: every step reads the same environment. */
export interface ReaderT<out F extends Kind, in R, out A> extends ReaderTValue<F, R, A> {}

export interface ReaderTK<F extends Kind, R> extends Kind {
  readonly type: ReaderT<F, R, this["arg"]>;
}

interface OverBaseK extends Kind2 {
  readonly type: ReaderTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** Cast boundary: a step fits every type, and the signature of its caller says which one it has. */
function step(op: number, source: unknown, next?: unknown): ReaderT<never, unknown, never> {
  return new ReaderTValue<never, unknown, never>(op, source, next);
}

const pure = <F extends Kind, A>(value: A): ReaderT<F, unknown, A> => step(PURE, value);

const monad = <F extends Kind, R>(): Monad<ReaderTK<F, R>> =>
  continues(throughBase(step), makeMonad(stepsOperations<ReaderTK<F, R>>(pure)));

const monadError = <F extends Kind, E, R>(base: MonadError<F, E>): MonadError<ReaderTK<F, R>, E> =>
  monadErrorThrough(base, monad<F, R>(), step);

const parallel = <F extends Kind, R>(base: Parallel<F>): Parallel<ReaderTK<F, R>> =>
  parallelThrough(base, monad<F, R>(), step);

const token = typeConstructor("ReaderT")
  .ofTransformer2<OverBaseK>()
  .with((Self) => [
    rule(bareMonad(Self(varF, varA)), [], monad),
    rule(bareMonadError(Self(varF, varA), varB), [bareMonadError(varF, varB)], monadError),
    rule(bareParallel(Self(varF, varA)), [bareParallel(varF)], parallel),
  ]);

/** A step that does not touch the base has the base `never`, and so fits every base. */
export interface ReaderTCompanion extends Named<typeof token> {
  /** Gives `value`. It needs nothing from the environment, and runs no effect of the base. */
  readonly pure: <F extends Kind = never, A = unknown>(value: A) => ReaderT<F, unknown, A>;
  /** From a function that reads the environment, and gives an effect of the base monad. */
  readonly from: <F extends Kind, R, A, Given extends AnyEffect = never>(
    read: (environment: R) => OrBranches<Apply<F, A>, Given>,
  ) => ReaderT<F | KindsIn<Branches<Given>>, R, A | ValuesIn<Branches<Given>>>;
  /** The whole environment. */
  readonly ask: <F extends Kind = never, R = unknown>() => ReaderT<F, R, R>;
  /** From a function that reads the environment, and gives a plain value. */
  readonly asks: <R, A>(read: (environment: R) => A) => ReaderT<never, R, A>;
  /** An effect of the base monad, which reads nothing. */
  readonly lift: <F extends Kind, A, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, A>, Given>,
  ) => ReaderT<F | KindsIn<Branches<Given>>, unknown, A | ValuesIn<Branches<Given>>>;
  /** Without type arguments, `gen`, `traverse` and `all` infer the base and the environment from the steps. */
  readonly monad: <F extends Kind = never, R = unknown>() => Monad<ReaderTK<F, R>>;
  /** Raises and handles the errors of the base monad. */
  readonly monadError: <F extends Kind, E, R = unknown>(base: MonadError<F, E>) => MonadError<ReaderTK<F, R>, E>;
  /** Runs steps side by side as the base does, each in the same environment. */
  readonly parallel: <F extends Kind, R = unknown>(base: Parallel<F>) => Parallel<ReaderTK<F, R>>;
}

export const ReaderT: ReaderTCompanion = companion<ReaderTCompanion, typeof token>(token, {
  pure,
  from: (read) => (
    requireFunction("read", read),
    step(
      ACTION,
      effectAction(read, (value, environment) => [environment, pure(value)]),
    )
  ),
  ask: () =>
    step(
      ACTION,
      stateAction((environment) => [environment, environment]),
    ),
  asks: (read) => (
    requireFunction("read", read),
    step(
      ACTION,
      stateAction((environment: never) => [environment, read(environment)]),
    )
  ),
  lift: (effect) => step(ACTION, liftAction(effect)),
  monad,
  monadError,
  parallel,
});
