import type { AnyEffect, EffectTypes, OrBranches, ValuesIn } from "./values/branches.js";
import { ACTION, FLAT_MAP, keepingValue, MAP, PURE, runSync, Steps } from "./values/steps.js";
import { typeConstructor } from "../given/token/constructor.js";
import { given } from "../given/token/rule.js";
import { companion } from "../given/token/define.js";
import type { Named } from "../given/token/term.js";
import type { Kind } from "../kind/kind.js";
import type { Kind2 } from "../kind/kind2.js";
import type { Bivariant, Invariant } from "../kind/markers.js";
import { bareMonad, type Monad } from "../typeclass/monad.js";
import { syncMonad } from "./instance/steps-monad.js";
import { varA } from "../given/token/variables.js";
import { requireFunction } from "../support/arguments.js";

/** A computation that reads and replaces a state `S`. */
export class StateValue<in out S, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[StateK<S>, A]>;
  declare readonly "~types": EffectTypes<StateK<S>, A>;
  declare readonly "~state": Invariant<S>;

  /** Always `"state"`. Unlike `instanceof`, it also tells a value from another copy of the package. */
  get tag(): "state" {
    return "state";
  }

  /** Changes the result, and leaves the state as it is. */
  map<B>(f: (value: A) => B): State<S, B> {
    return new StateValue(MAP, this, f);
  }

  /** Goes on with the step that `f` makes of the result, from the state that this one left. */
  flatMap<B, Next extends AnyEffect = never>(
    f: (value: A) => OrBranches<State<S, B>, Next, StateK<S>>,
  ): State<S, B | ValuesIn<Next>> {
    return new StateValue(FLAT_MAP, this, f);
  }

  /** Runs a further step, and keeps this value. */
  tap(f: (value: A) => State<S, unknown>): State<S, A> {
    return new StateValue(FLAT_MAP, this, keepingValue(f));
  }

  /** Gives the last state, and the value. */
  run(initial: S): [state: S, value: A] {
    const cell = { state: initial };
    const value: A = runSync(this, cell);
    return [cell.state, value];
  }
}

export interface StateK<S> extends Kind {
  readonly type: State<S, this["arg"]>;
}

/** A step that reads or writes the state. Each run has a cell of its own, so the mutation cannot be observed. */
function stateStep<S, A>(step: (cell: { state: S }) => A): State<S, A> {
  return new StateValue(ACTION, step);
}

/** A computation that reads and replaces a state `S`. */
export type State<S, A> = StateValue<S, A>;

export interface StateK2 extends Kind2 {
  readonly type: State<this["arg1"], this["arg2"]>;
}

const pure = <S, A>(value: A): State<S, A> => new StateValue(PURE, value);

// Cast boundary, by `any`: one monad serves every state type, since it never looks at a state.
const monad = syncMonad<StateK<any>>((op, source, next) => new StateValue(op, source, next));
// Cast boundary, by `any`: it gives the state as it is, whatever its type.
const read: State<any, any> = stateStep((cell) => cell.state);

const token = typeConstructor("State")
  .of2<StateK2>()
  .with((Self) => [given(bareMonad(Self(varA)), monad)]);

export interface StateCompanion extends Named<typeof token> {
  /** Gives `value`, and leaves the state as it is. */
  readonly pure: <S, A>(value: A) => State<S, A>;
  /** From a function that gives the next state and a value. `Given` lets its branches give unrelated values. */
  readonly from: <S, A, Given extends readonly [NoInfer<S>, unknown] = never>(
    step: (state: S) => readonly [state: S, value: A] | Given,
  ) => State<S, A | Given[1]>;
  /** Gives the current state. */
  readonly get: <S>() => State<S, S>;
  /** Replaces the state. */
  readonly set: <S>(state: S) => State<S, void>;
  /** Replaces the state with what `change` makes of it. */
  readonly update: <S>(change: (state: S) => S) => State<S, void>;
  /** The instance for `gen` and `traverse`. Each step gets the state that the last one left. */
  readonly monad: <S>() => Monad<StateK<S>>;
}

export const State: StateCompanion = companion<StateCompanion, typeof token>(token, {
  pure,
  from<S, A>(step: (state: S) => readonly [S, A]) {
    requireFunction("step", step);
    return stateStep<S, A>((cell) => {
      const result = step(cell.state);
      cell.state = result[0];
      return result[1];
    });
  },
  get: () => read,
  set: (state) => stateStep((cell) => void (cell.state = state)),
  update: (change) => (requireFunction("change", change), stateStep((cell) => void (cell.state = change(cell.state)))),
  monad: () => monad,
});
