import { State as StateValue, stateStep, type StateK } from "../data/state.js";
import { PURE } from "../data/steps.js";
import { typeConstructor } from "../given/constructor.js";
import { given } from "../given/rule.js";
import { companion } from "../given/runtime/define.js";
import type { Named } from "../given/term.js";
import type { Kind2 } from "../kind/kind2.js";
import { requireFunction } from "../support/arguments.js";
import { Monad } from "../typeclass/monad.js";
import { singleRunMonad } from "./steps-monad.js";
import { varA } from "./variables.js";

/** A computation that reads and replaces a state `S`. */
export type State<S, A> = StateValue<S, A>;

export interface StateK2 extends Kind2 {
  readonly type: State<this["arg1"], this["arg2"]>;
}

const pure = <S, A>(value: A): State<S, A> => new StateValue(PURE, value);

// One of each serves every state type, since neither looks at a state.
const monad = singleRunMonad<StateK<any>>(pure);
const read: State<any, any> = stateStep((cell) => cell.state);

const token = typeConstructor("State")
  .of2<StateK2>()
  .with((Self) => [given(Monad(Self(varA)), monad)]);

export interface StateCompanion extends Named<typeof token> {
  readonly pure: <S, A>(value: A) => State<S, A>;
  /** From a function that gives the next state and a value. */
  readonly from: <S, A>(step: (state: S) => readonly [state: S, value: A]) => State<S, A>;
  readonly get: <S>() => State<S, S>;
  readonly set: <S>(state: S) => State<S, void>;
  readonly update: <S>(change: (state: S) => S) => State<S, void>;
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
