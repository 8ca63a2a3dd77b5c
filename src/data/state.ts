import type { Kind } from "../kind/kind.js";
import type { Bivariant, Invariant } from "../kind/markers.js";
import { FLAT_MAP, LEAF, MAP, runSync, Steps } from "./steps.js";

/** A computation that reads and replaces a state `S`. */
export class State<in out S, out A> extends Steps {
  declare readonly "~applied"?: Bivariant<[StateK<S>, A]>;
  declare readonly "~state": Invariant<S>;

  get tag(): "state" {
    return "state";
  }

  map<B>(f: (value: A) => B): State<S, B> {
    return new State(MAP, this, f);
  }

  flatMap<B>(f: (value: A) => State<S, B>): State<S, B> {
    return new State(FLAT_MAP, this, f);
  }

  run(initial: S): [state: S, value: A] {
    const cell = { state: initial };
    const value: A = runSync(this, cell);
    return [cell.state, value];
  }
}

export interface StateK<S> extends Kind {
  readonly type: State<S, this["arg"]>;
}

/** Each run has a cell of its own, so changing it in place is unseen. */
export function stateStep<S, A>(step: (cell: { state: S }) => A): State<S, A> {
  return new State(LEAF, step);
}
