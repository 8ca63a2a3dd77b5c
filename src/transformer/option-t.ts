import { none, some, type Option } from "../data/option.js";
import { stepsOperations } from "../instance/steps-monad.js";
import { varF } from "../token/variables.js";
import { FAIL, FLAT_MAP, LEAF, MAP, PURE, RECOVER, Steps } from "../data/steps.js";
import { rule } from "../token/rule.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { Apply, ExactKind, Kind } from "../kind/kind.js";
import type { Bivariant } from "../kind/markers.js";
import { bareFilterable, makeFilterable, type Filterable } from "../typeclass/filterable.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { bareMonoidK, MonoidK } from "../typeclass/monoid-k.js";
import { effectLeaf, liftLeaf, runIn } from "./run-in.js";
import { typeConstructor } from "../token/constructor.js";

class OptionTValue<in out F extends Kind, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[OptionTK<F>, A]>;
  declare readonly "~base": ExactKind<F>;

  get tag(): "optionT" {
    return "optionT";
  }

  map<B>(f: (value: A) => B): OptionT<F, B> {
    return new OptionTValue(MAP, this, f);
  }

  flatMap<B>(f: (value: A) => OptionT<F, B>): OptionT<F, B> {
    return new OptionTValue(FLAT_MAP, this, f);
  }

  orElse<B>(other: () => OptionT<F, B>): OptionT<F, A | B> {
    return new OptionTValue(RECOVER, this, other);
  }

  /** `Wide` may be any supertype of `A`, which keeps this class covariant for an `F` that is not. */
  run<Wide = A>(this: OptionT<F, Wide>, monad: Monad<F>): Apply<F, Option<Wide>> {
    return runIn(monad, this, undefined, (_, end) => (end.op === PURE ? some(end.source) : none));
  }
}

/** An `F<Option<A>>` with the methods of one monad: a `None` ends the chain. */
export interface OptionT<in out F extends Kind, out A> extends OptionTValue<F, A> {}

export interface OptionTK<F extends Kind> extends Kind {
  readonly type: OptionT<F, this["arg"]>;
}

interface OverBaseK extends Kind {
  readonly type: OptionTK<Extract<this["arg"], Kind>>;
}

const fromOption = <F extends Kind, A>(option: Option<A>): OptionT<F, A> =>
  option.tag === "some" ? new OptionTValue(PURE, option.value) : new OptionTValue(FAIL, undefined);

const pure = <F extends Kind, A>(value: A): OptionT<F, A> => new OptionTValue(PURE, value);

const monad = <F extends Kind>(): Monad<OptionTK<F>> => makeMonad(stepsOperations<OptionTK<F>>(pure));

const monoidK = <F extends Kind>(): MonoidK<OptionTK<F>> =>
  MonoidK.make<OptionTK<F>>({ emptyK: () => fromOption(none), combineK: (a, b) => a.orElse(() => b) });

const filterable = <F extends Kind>(): Filterable<OptionTK<F>> =>
  makeFilterable<OptionTK<F>>({ filterMap: (steps, f) => steps.flatMap((value) => fromOption(f(value))) });

const token = typeConstructor("OptionT")
  .ofTransformer<OverBaseK>()
  .with((Self) => [
    rule(bareMonad(Self(varF)), [], monad),
    rule(bareMonoidK(Self(varF)), [], monoidK),
    rule(bareFilterable(Self(varF)), [], filterable),
  ]);

export interface OptionTCompanion extends Named<typeof token> {
  readonly pure: <F extends Kind, A>(value: A) => OptionT<F, A>;
  /**
   * @example
   * const find = (id: number) => OptionT.from<TaskK, string>(Task.pure(id === 1 ? Option.some("Ada") : Option.none));
   * await find(2).orElse(() => find(1)).run(Task.monad).run(); // => Some('Ada')
   */
  readonly from: <F extends Kind, A>(effect: Apply<F, Option<A>>) => OptionT<F, A>;
  readonly fromOption: <F extends Kind, A>(option: Option<A>) => OptionT<F, A>;
  /** An effect of the base monad, whose value is always there. */
  readonly lift: <F extends Kind, A>(effect: Apply<F, A>) => OptionT<F, A>;
  readonly monad: <F extends Kind>() => Monad<OptionTK<F>>;
  readonly monoidK: <F extends Kind>() => MonoidK<OptionTK<F>>;
  readonly filterable: <F extends Kind>() => Filterable<OptionTK<F>>;
}

export const OptionT: OptionTCompanion = companion<OptionTCompanion, typeof token>(token, {
  pure,
  from: (effect) =>
    new OptionTValue(
      LEAF,
      effectLeaf(
        () => effect,
        (option, state) => [state, fromOption(option)],
      ),
    ),
  fromOption,
  lift: (effect) => new OptionTValue(LEAF, liftLeaf(effect)),
  monad,
  monoidK,
  filterable,
});
