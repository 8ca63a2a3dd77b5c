import { stepsOperations } from "../instance/steps-monad.js";
import { varA, varF } from "../token/variables.js";
import { FLAT_MAP, LEAF, MAP, PURE, Steps } from "../data/steps.js";
import { rule } from "../token/rule.js";
import { companion } from "../token/define.js";
import type { Named } from "../token/term.js";
import type { Apply, ExactKind, Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Bivariant, Invariant } from "../kind/markers.js";
import { requireFunction } from "../support/arguments.js";
import { bareMonad, makeMonad, type Monad } from "../typeclass/monad.js";
import { effectLeaf, liftLeaf, runIn, stateLeaf } from "./run-in.js";
import { typeConstructor } from "../token/constructor.js";

class StateTValue<in out F extends Kind, in out S, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[StateTK<F, S>, A]>;
  declare readonly "~base": ExactKind<F>;
  declare readonly "~state": Invariant<S>;

  get tag(): "stateT" {
    return "stateT";
  }

  map<B>(f: (value: A) => B): StateT<F, S, B> {
    return new StateTValue(MAP, this, f);
  }

  flatMap<B>(f: (value: A) => StateT<F, S, B>): StateT<F, S, B> {
    return new StateTValue(FLAT_MAP, this, f);
  }

  /** `Wide` may be any supertype of `A`, which keeps this class covariant for an `F` that is not. */
  run<Wide = A>(this: StateT<F, S, Wide>, monad: Monad<F>, initial: S): Apply<F, [state: S, value: Wide]> {
    return runIn(monad, this, initial, (state, end) => [state, end.source]);
  }
}

/** A function `S => F<[S, A]>` with the methods of one monad: each step gets the state that the last one left. */
export interface StateT<in out F extends Kind, in out S, out A> extends StateTValue<F, S, A> {}

export interface StateTK<F extends Kind, S> extends Kind {
  readonly type: StateT<F, S, this["arg"]>;
}

interface OverBaseK extends Kind2 {
  readonly type: StateTK<Extract<this["arg1"], Kind>, this["arg2"]>;
}

const pure = <F extends Kind, S, A>(value: A): StateT<F, S, A> => new StateTValue(PURE, value);

const update = <F extends Kind, S>(change: (state: S) => S): StateT<F, S, void> => {
  requireFunction("change", change);
  return new StateTValue(
    LEAF,
    stateLeaf((state) => [change(state), undefined]),
  );
};

const monad = <F extends Kind, S>(): Monad<StateTK<F, S>> => makeMonad(stepsOperations<StateTK<F, S>>(pure));

const token = typeConstructor("StateT")
  .ofTransformer2<OverBaseK>()
  .with((Self) => [rule(bareMonad(Self(varF, varA)), [], monad)]);

export interface StateTCompanion extends Named<typeof token> {
  readonly pure: <F extends Kind, S, A>(value: A) => StateT<F, S, A>;
  readonly from: <F extends Kind, S, A>(step: (state: S) => Apply<F, readonly [state: S, value: A]>) => StateT<F, S, A>;
  readonly get: <F extends Kind, S>() => StateT<F, S, S>;
  readonly set: <F extends Kind, S>(state: S) => StateT<F, S, void>;
  readonly update: <F extends Kind, S>(change: (state: S) => S) => StateT<F, S, void>;
  /** An effect of the base monad, which leaves the state alone. */
  readonly lift: <F extends Kind, S, A>(effect: Apply<F, A>) => StateT<F, S, A>;
  readonly monad: <F extends Kind, S>() => Monad<StateTK<F, S>>;
}

export const StateT: StateTCompanion = companion<StateTCompanion, typeof token>(token, {
  pure,
  from: (step) => (
    requireFunction("step", step),
    new StateTValue(
      LEAF,
      effectLeaf(step, ([state, value]) => [state, pure(value)]),
    )
  ),
  get: () =>
    new StateTValue(
      LEAF,
      stateLeaf((state) => [state, state]),
    ),
  set: (state) => update(() => state),
  update,
  lift: (effect) => new StateTValue(LEAF, liftLeaf(effect)),
  monad,
});
