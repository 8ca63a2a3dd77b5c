// The search as `summon` sees it: from a goal to its plan, and then to its instance.
import { none, some } from "../../../data/values/option.js";
import { nodeOf, type TokenNode } from "../../token/node.js";
import { withBodies } from "../build/bodies.js";
import { instanceOf } from "../build/build.js";
import { GivenError } from "../given-error.js";
import type { Builder, ScopeState } from "../scope-state.js";
import { run } from "./depth.js";
import { messageOf, type Outcome } from "./outcome.js";
import type { Layers } from "./places.js";
import { solve } from "./search.js";

export function scopeStateOf(layers: Layers, builder?: Builder): ScopeState {
  const scope: ScopeState = {
    layers,
    builder,
    memo: new WeakMap(),
    cells: new WeakMap(),
    summoned: new WeakMap(),
    find: (goal) => (planIn(scope, goal).status === "found" ? some(summonIn(scope, goal.token)) : none),
  };
  return scope;
}

export function planIn(scope: ScopeState, goal: TokenNode): Outcome {
  const outcome = solve(scope, goal);
  return outcome.status === "found" ? withBodies(scope, outcome) : outcome;
}

export function summonIn(scope: ScopeState, token: unknown): unknown {
  // Cast boundary: a `WeakMap` has nothing under a value that is no object, which `nodeOf` then refuses.
  let instance = scope.summoned.get(token as object);
  if (instance === undefined) {
    const goal = nodeOf("goal", token, "type");
    const outcome = planIn(scope, goal);
    if (outcome.status !== "found")
      throw new GivenError(outcome.status === "ambiguous" ? "ambiguous" : "missing", goal.text, messageOf(outcome));
    scope.summoned.set(goal.token, (instance = run(instanceOf(scope, outcome))));
  }
  return instance;
}
