// `WriterT` runs as `StateT` does, with the log so far as its state.
import type {
  AnyEffect,
  BasesIn,
  Branches,
  EffectTypes,
  ErrorsIn,
  KindsIn,
  OrBranches,
  ValuesIn,
} from "../data/values/branches.js";
import type { Gathered, Unstated, Widest } from "../data/values/gather.js";
import type { Apply, Bivariant, Kind, Kind2, Kind3 } from "../kind/index.js";
import { ACTION, FLAT_MAP, givingTag, keepingValue, MAP, PURE, Steps } from "../data/values/steps.js";
import { stepsOperations } from "../data/instance/steps-monad.js";
import { requireList, requirePair } from "../support/arguments.js";
import { builder } from "../given/token/constructor.js";
import { kindVariable, rule, variable, type Named } from "../given/token/index.js";
import type { BaseMonad, RunsIn } from "./base-monad.js";
import {
  effectAction,
  liftAction,
  runIn,
  stateAction,
  throughBase,
  type AnyMonad,
  type BaseAction,
  type Resumption,
} from "../data/instance/run-in.js";
import { monadErrorThrough } from "./through-base.js";
import { continues } from "../typeclass/continuation.js";
import { Monad, MonadError, Parallel } from "../typeclass/index.js";
import { companion } from "../given/token/define.js";
import { concatLogs, entriesOf, type Log } from "./log.js";
import { requireOperations } from "../support/operations.js";

interface RebuildWriterT extends Kind3 {
  readonly type: WriterTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** The kind of the steps that may follow one over the base `F`. */
type Follows<F extends Kind> = WriterTK<F | Widest<F>, unknown>;

const givingWriterT = <A>(f: (value: A) => unknown): ((value: A) => unknown) =>
  givingTag("writerT", "A step of WriterT must be a WriterT: wrap an effect of the base monad in WriterT.lift", f);

class WriterTValue<out F extends Kind, out W, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[WriterTK<F, W>, A]>;
  declare readonly "~types": EffectTypes<WriterTK<F, W>, A, RebuildWriterT, F, W>;

  /** Always `"writerT"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "writerT" {
    return "writerT";
  }

  /** Changes the result, and keeps the log. */
  map<B>(f: (value: A) => B): WriterT<F, W, B> {
    return step(MAP, this, f);
  }

  /** The result logs the entries of both steps, in order. */
  flatMap<B, V = W, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<WriterT<F, V, B>, Next, Follows<F>>,
  ): WriterT<Gathered<F, BasesIn<Next>>, W | V | ErrorsIn<Next>, B | ValuesIn<Next>> {
    return step(FLAT_MAP, this, givingWriterT(f));
  }

  /** Runs a further step, and keeps this value. */
  tap<V = W, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<WriterT<F, V, unknown>, Next, Follows<F>>,
  ): WriterT<Gathered<F, BasesIn<Next>>, W | V | ErrorsIn<Next>, A> {
    return step(FLAT_MAP, this, keepingValue(givingWriterT(f)));
  }

  /**
   * Gives an effect of the base monad, whose value is `[log, value]`. Where the base fails, the log is lost. The type
   * arguments `V` and `Wide` widen the types of the entries and the value, for a base that is not covariant.
   */
  run<V = never, Wide = never, G extends Kind = never, Self extends AnyEffect = this>(
    this: Self,
    monad: BaseMonad<BasesIn<Self>, G>,
  ): Apply<RunsIn<BasesIn<Self>, G>, [log: (V | ErrorsIn<Self>)[], value: Wide | ValuesIn<Self>]>;
  run(this: Steps, monad: AnyMonad): unknown {
    return runIn(monad, this, undefined, (log: Log, end) => [entriesOf(log), end.source]);
  }
}

/**
 * Adds a log to the base monad `F`: a step that logs entries of type `W` and gives an `A`. `run` gives an
 * `F<[W[], A]>`.
 */
export interface WriterT<out F extends Kind, out W, out A> extends WriterTValue<F, W, A> {}

export interface WriterTK<F extends Kind, W> extends Kind {
  readonly type: WriterT<F, W, this["arg"]>;
}

interface OverBaseK extends Kind2 {
  readonly type: WriterTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** Cast boundary: a step fits every type, and the signature of its caller says which one it has. */
function step(op: number, source: unknown, next?: unknown): WriterT<never, never, never> {
  return new WriterTValue<never, never, never>(op, source, next);
}

const pure = <F extends Kind, A>(value: A): WriterT<F, never, A> => step(PURE, value);

const tell = (entry: unknown): WriterT<never, never, never> =>
  step(
    ACTION,
    stateAction((log: Log) => [concatLogs(log, { entries: [entry] }), undefined]),
  );

function from(effect: unknown): WriterT<never, never, never> {
  const logged = (result: [unknown[], unknown], log: Log): Resumption => {
    requirePair("effect's result", result);
    requireList("effect's log", result[0]);
    return [concatLogs(log, { entries: [...result[0]] }), pure(result[1])];
  };
  return step(
    ACTION,
    effectAction(() => effect, logged),
  );
}

const monad = <F extends Kind, W>(): Monad<WriterTK<F, W>> =>
  continues(throughBase(step), Monad.make(stepsOperations<WriterTK<F, W>>(pure)));

const monadError = <F extends Kind, W, E>(base: MonadError<F, E>): MonadError<WriterTK<F, W>, E> =>
  monadErrorThrough(base, monad<F, W>(), step);

function parallel<F extends Kind, W>(base: Parallel<F>): Parallel<WriterTK<F, W>> {
  requireOperations("base.applicative", base?.applicative, "traverseArray");
  type Logged = readonly [Log, unknown];
  const traverseArray = <A>([...items]: readonly A[], f: (item: A) => Steps): WriterT<never, never, never> => {
    const action: BaseAction<Log> = (runner, before) => {
      // Cast boundary, by `any`: `runner` is the monad of `F`. Each step runs from an empty log.
      const each = (item: A): any => runIn(runner, f(item), undefined, (log: Log, end): Logged => [log, end.source]);
      return runner.map(
        base.applicative.traverseArray<A, Logged>(items, each),
        (all: readonly Logged[]): Resumption => [
          all.reduce((joined, [log]) => concatLogs(joined, log), before),
          pure(all.map(([, value]) => value)),
        ],
      );
    };
    return step(ACTION, action);
  };
  return Parallel.make<WriterTK<F, W>>({
    monad: monad<F, W>(),
    traverseArray,
    map2: (a, b, f) => traverseArray([a, b], (each) => each).map((values) => f(values[0], values[1])),
  });
}

const [F, W, E] = [kindVariable("F"), variable("W"), variable("E")];

const token = builder("<WriterT>")
  .ofTransformer2<OverBaseK>()
  .with((Self) => [
    rule(Monad(Self(F, W)), [], monad),
    rule(MonadError(Self(F, W), E), [MonadError(F, E)], monadError),
    rule(Parallel(Self(F, W)), [Parallel(F)], parallel),
  ]);

/** The type of the value `WriterT`. `pure` and `tell` have the base `never`, and so fit every base. */
export interface WriterTCompanion extends Named<typeof token> {
  /** Gives `value`. It logs nothing, and runs no effect of the base. */
  readonly pure: <F extends Kind = never, A = unknown>(value: A) => WriterT<F, never, A>;
  /**
   * Logs one entry.
   *
   * @example
   * const step = WriterT.tell("start").flatMap(() => WriterT.lift(Option.some(1)));
   * step.run(Option.monad); // => Some([ [ 'start' ], 1 ])
   */
  readonly tell: <F extends Kind = never, W = unknown>(entry: W) => WriterT<F, W, void>;
  /** Makes a step from an effect of the base monad whose value is `[log, value]`. It undoes `run`. */
  readonly from: <F extends Kind, W, A>(effect: Apply<F, readonly [log: readonly W[], value: A]>) => WriterT<F, W, A>;
  /** Makes a step that runs an effect of the base monad, and logs nothing. */
  readonly lift: <F extends Kind, A, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, A>, Given>,
  ) => WriterT<F | KindsIn<Branches<Given>>, never, A | ValuesIn<Branches<Given>>>;
  /** Without type arguments, `gen`, `traverse` and `all` infer the base and the entries' type from the steps. */
  readonly monad: <F extends Kind = never, W = Unstated>() => Monad<WriterTK<F, W>>;
  /** Raises and handles the base's errors. What a failed step logged is lost, and what came before it is kept. */
  readonly monadError: <F extends Kind, E, W = Unstated>(base: MonadError<F, E>) => MonadError<WriterTK<F, W>, E>;
  /** Runs steps side by side, as the base does. Their entries come in the order of the steps, whichever ends first. */
  readonly parallel: <F extends Kind, W = Unstated>(base: Parallel<F>) => Parallel<WriterTK<F, W>>;
}

export const WriterT: WriterTCompanion = companion<WriterTCompanion, typeof token>(token, {
  pure,
  tell,
  from,
  lift: (effect: unknown) => step(ACTION, liftAction(effect)),
  monad,
  monadError,
  parallel,
});
