// The search as `summon` sees it: from a goal to its plan, and then to its instance.
import { nodeOf, type Node } from "../../token/node.js";
import { Builder } from "../build/build.js";
import { GivenError } from "../given-error.js";
import { none, some, type Option } from "../../data/option.js";
import { sentence, type Outcome } from "./outcome.js";
import type { Layers } from "./places.js";
import type { Setting } from "../extras.js";
import { solve } from "./search.js";

/** The searches of one scope. Its caches are its own, so each scope gets its own instances. */
export class Summoning implements Setting {
  declare readonly layers: Layers;
  readonly memo: Setting["memo"] = new WeakMap();
  readonly extras: Setting["extras"] = {};
  readonly #builder = new Builder((goal) => this.find(goal), this.extras);
  readonly #summoned = new WeakMap<object, unknown>();

  constructor(layers: Layers) {
    this.layers = layers;
  }

  plan(goal: Node): Outcome {
    const outcome = solve(this, goal);
    return (outcome.status === "found" && this.extras.withBodies?.(this, outcome)) || outcome;
  }

  summon(goal: unknown): unknown {
    // Cast boundary: a `WeakMap` has nothing under a value that is no object, which `nodeOf` then refuses.
    return this.#summoned.get(goal as object) ?? this.#summonFirst(nodeOf("goal", goal, "type"));
  }

  #summonFirst(goal: Node): unknown {
    const outcome = this.plan(goal);
    if (outcome.status !== "found") throw new GivenError(outcome.status, goal.text, sentence(outcome));
    const instance = this.#builder.build(outcome);
    this.#summoned.set(goal.token, instance);
    return instance;
  }

  find(goal: Node): Option<unknown> {
    return this.plan(goal).status === "found" ? some(this.summon(goal.token)) : none;
  }
}
