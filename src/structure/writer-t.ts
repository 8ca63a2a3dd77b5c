// `WriterT` is a `StateT` whose state is the log so far. So it takes no stack wherever its base takes none.
import type {
  BasesIn,
  Branches,
  EffectTypes,
  ErrorsIn,
  KindsIn,
  OrBranches,
  Typed,
  ValuesIn,
} from "../data/branches.js";
import type { Gathered, Unstated, Widest } from "../data/gather.js";
import type { Apply, Bivariant, Kind, Kind2, Kind3 } from "../kind/index.js";
import { requireFunction, requireList, requirePair } from "../support/arguments.js";
import { INSPECT } from "../support/print.js";
import { builder } from "../token/constructor.js";
import { kindVariable, rule, variable, type Named } from "../token/index.js";
import type { BaseMonad, RunsIn } from "../transformer/base-monad.js";
import { StateT } from "../transformer/index.js";
import { continuationOf, continues } from "../typeclass/continuation.js";
import { requireOperations } from "../typeclass/dictionary.js";
import { Monad, MonadError, Parallel } from "../typeclass/index.js";
import { asCompanion } from "./as-companion.js";
import { concatLogs, entriesOf, type Log } from "./log.js";

/**
 * What a `WriterT` holds.
 * Cast boundary, by `any`, in this whole file: the code never looks into the base's effects or the values, so it leaves
 * their types out. The public signatures of `WriterT` keep them.
 */
type Logging = StateT<any, Log, any>;

interface RebuildWriterT extends Kind3 {
  readonly type: WriterTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

/** The kind of the steps that may follow one over the base `F`. */
type Follows<F extends Kind> = WriterTK<F | Widest<F>, unknown>;

class WriterTValue<out F extends Kind, out W, out A> {
  declare readonly "~applied"?: Bivariant<[WriterTK<F, W>, A]>;
  declare readonly "~types": EffectTypes<WriterTK<F, W>, A, RebuildWriterT, F, W>;
  /** @internal */
  declare readonly logging: Logging;

  /** @internal */
  constructor(logging: Logging) {
    this.logging = logging;
  }

  get tag(): "writerT" {
    return "writerT";
  }

  map<B>(f: (value: A) => B): WriterT<F, W, B> {
    return wrap(this.logging.map(f));
  }

  /** The result logs the entries of both steps, in order. */
  flatMap<B, V = W, Next extends Typed = never>(
    f: (value: A) => OrBranches<WriterT<F, V, B>, Next, Follows<F>>,
  ): WriterT<Gathered<F, BasesIn<Next>>, W | V | ErrorsIn<Next>, B | ValuesIn<Next>> {
    requireFunction("f", f);
    return wrap(this.logging.flatMap((value) => unwrap(f(value))));
  }

  /** Runs a further step, and keeps this value. */
  tap<V = W, Next extends Typed = never>(
    f: (value: A) => OrBranches<WriterT<F, V, unknown>, Next, Follows<F>>,
  ): WriterT<Gathered<F, BasesIn<Next>>, W | V | ErrorsIn<Next>, A> {
    requireFunction("f", f);
    return wrap(this.logging.tap((value) => unwrap(f(value))));
  }

  /**
   * Gives an effect of the base monad, whose value is `[log, value]`. Where the base fails, the log is lost. The type
   * arguments `V` and `Wide` widen the types of the entries and the value, for a base that is not covariant.
   */
  run<V = never, Wide = never, G extends Kind = never, Self extends Typed = this>(
    this: Self,
    monad: BaseMonad<BasesIn<Self>, G>,
  ): Apply<RunsIn<BasesIn<Self>, G>, [log: (V | ErrorsIn<Self>)[], value: Wide | ValuesIn<Self>]>;
  run(monad: Monad<any>): unknown {
    const result = runLogging(monad, this);
    return monad.map(result, ([log, value]: [Log, unknown]) => [entriesOf(log), value]);
  }

  toString(): string {
    return "WriterT(…)";
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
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

/** Cast boundary: the result fits every type, and the signature of its caller says which one it has. */
function wrap(logging: Logging): WriterT<never, never, never> {
  return new WriterTValue<never, never, never>(logging);
}

function unwrap(step: unknown): Logging {
  if (isWriterT(step)) return step.logging;
  throw new TypeError("A step of WriterT must be a WriterT: wrap an effect of the base monad in WriterT.lift");
}

const isWriterT = (value: unknown): value is WriterT<Kind, unknown, unknown> =>
  typeof value === "object" && value !== null && "logging" in value;

/** Runs a step from an empty log, to an effect of `[Log, value]`. Cast boundary, by `any`: as for `Logging`. */
const runLogging = (base: Monad<any>, step: unknown): any => unwrap(step).run<any, any>(base, undefined);

const append = (more: Log): Logging => StateT.update((log: Log) => concatLogs(log, more));

/** Undoes `runLogging`. `effect` is called at each run. */
const resume = (effect: () => unknown): WriterT<never, never, never> =>
  wrap(
    StateT.pure<any, Log>(undefined)
      .flatMap((): Logging => StateT.lift<any, Log, unknown>(effect()))
      .flatMap(([log, value]: [Log, unknown]) => append(log).map(() => value)),
  );

const pure = <F extends Kind, A>(value: A): WriterT<F, never, A> => wrap(StateT.pure(value));

const lift = (effect: unknown): WriterT<never, never, never> => wrap(StateT.lift<any, Log, unknown>(effect));

function from(effect: unknown): WriterT<never, never, never> {
  const logged = (result: [unknown[], unknown]): Logging => {
    requirePair("effect's result", result);
    requireList("effect's log", result[0]);
    return append({ entries: [...result[0]] }).map(() => result[1]);
  };
  return wrap(unwrap(lift(effect)).flatMap(logged));
}

/** Gives a monad the mark of `StateT`'s, so that `gen` keeps no results for a replay unless the base needs one. */
function continuesAsStateT<M extends object>(instance: M): M {
  // Cast boundary: the mark on a transformer's monad is a step of that transformer.
  return continues(wrap(continuationOf(StateT.monad()) as Logging), instance);
}

function monad<F extends Kind, W>(): Monad<WriterTK<F, W>> {
  const { traverseArray } = StateT.monad<any, Log>();
  return continuesAsStateT(
    Monad.make<WriterTK<F, W>>({
      pure,
      map: (step, f) => wrap(unwrap(step).map(f)),
      flatMap: (step, f) => wrap(unwrap(step).flatMap((value) => unwrap(f(value)))),
      traverseArray: (items, f) => wrap(traverseArray(items, (item) => unwrap(f(item)))),
    }),
  );
}

function monadError<F extends Kind, W, E>(base: MonadError<F, E>): MonadError<WriterTK<F, W>, E> {
  requireOperations("base", base, "handleErrorWith");
  return continuesAsStateT(
    MonadError.make<WriterTK<F, W>, E>({
      ...monad<F, W>(),
      raiseError: (error) => lift(base.raiseError(error)),
      handleErrorWith: (step, handle) =>
        resume(() => base.handleErrorWith(runLogging(base, step), (error) => runLogging(base, handle(error)))),
    }),
  );
}

function parallel<F extends Kind, W>(base: Parallel<F>): Parallel<WriterTK<F, W>> {
  requireOperations("base.applicative", base?.applicative, "traverseArray");
  type Logged = readonly [Log, unknown];
  const join = (all: readonly Logged[]): Logged => [
    all.reduce((joined: Log, [log]) => concatLogs(joined, log), undefined),
    all.map(([, value]) => value),
  ];
  const traverseArray = <A>(items: readonly A[], f: (item: A) => unknown): WriterT<never, never, never> =>
    resume(() => {
      const all = base.applicative.traverseArray<A, Logged>(items, (item) => runLogging(base.monad, f(item)));
      return base.applicative.map<readonly Logged[], Logged>(all, join);
    });
  return Parallel.make<WriterTK<F, W>>({
    monad: monad<F, W>(),
    traverseArray,
    map2: (a, b, f) => traverseArray([a, b], (step) => step).map((values) => f(values[0], values[1])),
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
  readonly lift: <F extends Kind, A, Given extends Typed = never>(
    effect: OrBranches<Apply<F, A>, Given>,
  ) => WriterT<F | KindsIn<Branches<Given>>, never, A | ValuesIn<Branches<Given>>>;
  /** Without type arguments, `gen`, `traverse` and `all` infer the base and the entries' type from the steps. */
  readonly monad: <F extends Kind = never, W = Unstated>() => Monad<WriterTK<F, W>>;
  /** Raises and handles the base's errors. What a failed step logged is lost, and what came before it is kept. */
  readonly monadError: <F extends Kind, E, W = Unstated>(base: MonadError<F, E>) => MonadError<WriterTK<F, W>, E>;
  /** Runs steps side by side, as the base does. Their entries come in the order of the steps, whichever ends first. */
  readonly parallel: <F extends Kind, W = Unstated>(base: Parallel<F>) => Parallel<WriterTK<F, W>>;
}

export const WriterT: WriterTCompanion = asCompanion(token, {
  pure,
  tell: (entry: unknown) => wrap(append({ entries: [entry] })),
  from,
  lift,
  monad,
  monadError,
  parallel,
});
