// The search as `summon` sees it: from a goal to its plan, and then to its instance.
import { nodeOf, type Node } from "../../token/node.js";
import { Builder } from "../build/build.js";
import { GivenError } from "../given-error.js";
import { none, some, type Option } from "../../data/option.js";
import { sentence, type Found, type Outcome } from "./outcome.js";
import { COMPANIONS, type Layers } from "./places.js";
import { solve, type Setting } from "./search.js";
import type { Skip } from "./skip.js";

/** A scope's rules were tried on the `derives` type itself, so of them only derivation is for its body. */
const FOR_BODY: Skip = { text: "=", skips: ({ place, tier }) => place !== COMPANIONS && tier !== "derived" };

/** The searches of one scope. Its caches are its own, so each scope gets its own instances. */
export class Summoning implements Setting {
  declare readonly layers: Layers;
  readonly memo: Setting["memo"] = new WeakMap();
  readonly #builder = new Builder((goal) => this.find(goal));
  readonly #summoned = new WeakMap<object, unknown>();
  /** The plans that have a body wherever they need one. */
  readonly #whole = new WeakSet<Found>();

  constructor(layers: Layers) {
    this.layers = layers;
  }

  /** The checker does not look inside a `derives` type. Here each one that the plan reaches gets its body's plan. */
  plan(goal: Node): Outcome {
    const outcome = solve(this, goal);
    if (outcome.status !== "found") return outcome;
    const reached = new Set([outcome]);
    for (const plan of reached) {
      if (this.#whole.has(plan)) continue;
      if (plan.by?.rule.throughBody) {
        const body = solve(this, plan.goal.head.apply([plan.goal.args[0]!.definition.body!()]), FOR_BODY);
        if (body.status !== "found") return body;
        reached.add((plan.body = body));
      }
      for (const need of plan.needs) if (need) reached.add(need);
    }
    for (const plan of reached) this.#whole.add(plan);
    return outcome;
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
