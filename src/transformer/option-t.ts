import { none, some, type Option, type OptionK, type Some } from "../data/values/option.js";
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
import { varA, varF } from "../given/token/variables.js";
import { ACTION, FAIL, FLAT_MAP, keepingValue, MAP, PURE, RECOVER, Steps } from "../data/values/steps.js";
import { rule } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Apply, Kind } from "../kind/kind.js";
import type { Bivariant } from "../kind/markers.js";
import { bareFilterable, makeFilterable, type Filterable } from "../typeclass/filterable.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { bareMonoidK, MonoidK } from "../typeclass/monoid-k.js";
import { bareMonadError, type MonadError } from "../typeclass/monad-error.js";
import { bareParallel, type Parallel } from "../typeclass/parallel.js";
import { continues } from "../typeclass/continuation.js";
import { effectAction, liftAction, runIn, throughBase, type AnyMonad } from "../data/instance/run-in.js";
import { monadErrorThrough, parallelThrough } from "./through-base.js";
import type { BaseMonad, RunsIn } from "./base-monad.js";
import { typeConstructor } from "../given/token/constructor.js";
import { requireFunction } from "../support/arguments.js";

/** Makes the kind again from other type arguments. See `EffectTypes`. */
interface RebuildOptionT extends Kind3 {
  readonly type: OptionTK<Extract<this["arg1"], Kind>>;
}

/** The kind of the steps that may follow one over the base `F`. */
type Follows<F extends Kind> = OptionTK<F | Widest<F>>;

class OptionTValue<out F extends Kind, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[OptionTK<F>, A]>;
  declare readonly "~types": EffectTypes<OptionTK<F>, A, RebuildOptionT, F>;

  /** Always `"optionT"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "optionT" {
    return "optionT";
  }

  /** Changes the value, if there is one. */
  map<B>(f: (value: A) => B): OptionT<F, B> {
    return step(MAP, this, f);
  }

  /** Goes on with the step that `f` makes of the value. With no value, `f` is not called. */
  flatMap<B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<OptionT<F, B>, Next, Follows<F>>,
  ): OptionT<Gathered<F, BasesIn<Next>>, B | ValuesIn<Next>> {
    return step(FLAT_MAP, this, f);
  }

  /** Runs a further step, and keeps this value if that step has one. */
  tap<Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<OptionT<F, unknown>, Next, Follows<F>>,
  ): OptionT<Gathered<F, BasesIn<Next>>, A> {
    return step(FLAT_MAP, this, keepingValue(f));
  }

  /** Keeps a value that passes. A type guard narrows it. */
  filter<Self extends AnyEffect, B extends ValuesIn<Self>>(
    this: Self,
    test: (value: ValuesIn<Self>) => value is B,
  ): OptionT<BasesIn<Self>, B>;
  filter<Self extends AnyEffect>(
    this: Self,
    test: (value: ValuesIn<Self>) => boolean,
  ): OptionT<BasesIn<Self>, ValuesIn<Self>>;
  filter(test: (value: unknown) => boolean): Steps {
    requireFunction("test", test);
    return step(FLAT_MAP, this, (value: A) => fromPredicate(value, test));
  }

  /** Replaces a `None` with the step that `other` gives. */
  orElse<B, Next extends AnyEffect = never>(
    other: () => OrBranches<OptionT<F, B>, Next, Follows<F>>,
  ): OptionT<Gathered<F, BasesIn<Next>>, A | B | ValuesIn<Next>> {
    return step(RECOVER, this, other);
  }

  /**
   * Takes off this layer, and gives an effect of the base: pass the base's monad, such as `Task.monad`.
   * `Wide` widens the result's type, for a base that is not covariant.
   */
  run<Wide = never, G extends Kind = never>(monad: BaseMonad<F, G>): Apply<RunsIn<F, G>, Option<Wide | A>>;
  run(monad: AnyMonad): unknown {
    return runIn(monad, this, undefined, (_, end) => (end.op === PURE ? some(end.source) : none));
  }
}

/** An `F<Option<A>>` with the methods of one monad: a `None` ends the chain. */
export interface OptionT<out F extends Kind, out A> extends OptionTValue<F, A> {}

export interface OptionTK<F extends Kind> extends Kind {
  readonly type: OptionT<F, this["arg"]>;
}

interface OverBaseK extends Kind {
  readonly type: OptionTK<Extract<this["arg"], Kind>>;
}

/** Cast boundary: a step fits every type, and the signature of its caller says which one it has. */
function step(op: number, source: unknown, next?: unknown): OptionT<never, never> {
  return new OptionTValue<never, never>(op, source, next);
}

const fromOption = <F extends Kind, A>(option: Option<A>): OptionT<F, A> =>
  option.tag === "some" ? step(PURE, option.value) : step(FAIL, undefined);

const pure = <F extends Kind, A>(value: A): OptionT<F, A> => step(PURE, value);

const fromPredicate = <A>(value: A, test: (value: A) => boolean): OptionT<never, A> =>
  fromOption(test(value) ? some(value) : none);

const monad = <F extends Kind>(): Monad<OptionTK<F>> =>
  continues(
    throughBase(step, () => []),
    makeMonad(stepsOperations<OptionTK<F>>(pure)),
  );

const monoidK = <F extends Kind>(): MonoidK<OptionTK<F>> =>
  MonoidK.make<OptionTK<F>>({ emptyK: () => fromOption(none), combineK: (a, b) => a.orElse(() => b) });

const filterable = <F extends Kind>(): Filterable<OptionTK<F>> =>
  makeFilterable<OptionTK<F>>({ filterMap: (steps, f) => steps.flatMap((value) => fromOption(f(value))) });

const monadError = <F extends Kind, E>(base: MonadError<F, E>): MonadError<OptionTK<F>, E> =>
  monadErrorThrough(base, monad<F>(), step);

const parallel = <F extends Kind>(base: Parallel<F>): Parallel<OptionTK<F>> => parallelThrough(base, monad<F>(), step);

const token = typeConstructor("OptionT")
  .ofTransformer<OverBaseK>()
  .with((Self) => [
    rule(bareMonad(Self(varF)), [], monad),
    rule(bareMonadError(Self(varF), varA), [bareMonadError(varF, varA)], monadError),
    rule(bareParallel(Self(varF)), [bareParallel(varF)], parallel),
    rule(bareMonoidK(Self(varF)), [], monoidK),
    rule(bareFilterable(Self(varF)), [], filterable),
  ]);

/** A step that does not touch the base has the base `never`, and so fits every base. */
export interface OptionTCompanion extends Named<typeof token> {
  /** Gives `value`, and runs no effect of the base. */
  readonly pure: <F extends Kind = never, A = unknown>(value: A) => OptionT<F, A>;
  /**
   * An effect of the base monad that gives an `Option`.
   *
   * @example
   * const find = (id: number) => OptionT.from(Task.pure(id === 1 ? Option.some("Ada") : Option.none));
   * await find(2).orElse(() => find(1)).run(Task.monad).run(); // => Some('Ada')
   */
  readonly from: <F extends Kind, A, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, Option<A>>, Given, unknown, Option<unknown>>,
  ) => OptionT<
    F | KindsIn<Branches<Given, unknown, Option<unknown>>>,
    A | Extract<ValuesIn<Branches<Given>>, Some<unknown>>["value"]
  >;
  /** Gives the value of a `Some`. A `None` skips the later steps. */
  readonly fromOption: <F extends Kind = never, A = unknown, Given extends AnyEffect = never>(
    option: OrBranches<Option<A>, Given, OptionK>,
  ) => OptionT<F, A | ValuesIn<Given>>;
  /** The value if it passes the test. A type guard narrows it. */
  readonly fromPredicate: {
    <A, B extends A>(value: A, test: (value: A) => value is B): OptionT<never, B>;
    <A>(value: A, test: (value: A) => boolean): OptionT<never, A>;
  };
  /** An effect of the base monad, whose value is always there. */
  readonly lift: <F extends Kind, A, Given extends AnyEffect = never>(
    effect: OrBranches<Apply<F, A>, Given>,
  ) => OptionT<F | KindsIn<Branches<Given>>, A | ValuesIn<Branches<Given>>>;
  /** Without a type argument, `gen`, `traverse` and `all` infer the base from the steps. */
  readonly monad: <F extends Kind = never>() => Monad<OptionTK<F>>;
  /** Raises and handles the errors of the base monad. A `None` is not an error, so a handler is not called for it. */
  readonly monadError: <F extends Kind, E>(base: MonadError<F, E>) => MonadError<OptionTK<F>, E>;
  /** Runs steps side by side as the base does. Over `Task`, the first `None` cancels the others. */
  readonly parallel: <F extends Kind>(base: Parallel<F>) => Parallel<OptionTK<F>>;
  /** The first `Some` wins. */
  readonly monoidK: <F extends Kind>() => MonoidK<OptionTK<F>>;
  /** Turns a value that is refused into no value, which skips the later steps. */
  readonly filterable: <F extends Kind>() => Filterable<OptionTK<F>>;
}

export const OptionT: OptionTCompanion = companion<OptionTCompanion, typeof token>(token, {
  pure,
  from: (effect) =>
    step(
      ACTION,
      effectAction(
        () => effect,
        (option: Option<unknown>, state) => [state, fromOption(option)],
      ),
    ),
  // Cast boundary: every branch of the argument is an `Option`.
  fromOption: fromOption as OptionTCompanion["fromOption"],
  fromPredicate,
  lift: (effect) => step(ACTION, liftAction(effect)),
  monad,
  monadError,
  parallel,
  monoidK,
  filterable,
});
