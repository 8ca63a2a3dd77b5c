// What a `Scope` is at run time. The top-level `summon` does without it, so an app with no scope bundles none of it.
import { none, some, type Option } from "../../data/values/option.js";
import { wrongArgument } from "../../support/arguments.js";
import { hasHole, nodeOf } from "../token/node.js";
import { storedRules } from "../token/stored-rule.js";
import { explainIn } from "./build/explain.js";
import { summonAllIn, summonEachIn } from "./runtime/bounds.js";
import { summonerIn, summonForIn } from "./runtime/having.js";
import type { Layers } from "./runtime/places.js";
import { scopeStateOf, summonIn } from "./runtime/summon.js";
import type { Builder, ScopeState } from "./scope-state.js";
import { requireOurVersion } from "../../support/version.js";

export function trySummonIn(scope: ScopeState, goal: unknown): Option<unknown> {
  const node = nodeOf("goal", goal, "type");
  // Its type says `unknown` for a hole, and the instance would be for some one type.
  if (hasHole(node)) throw new TypeError("Argument 'goal' of trySummon cannot hold a hole");
  const found = scope.find(node);
  return found.tag === "some" ? some(found.value) : none;
}

export class Resolver {
  readonly "~rules": Layers;
  readonly "~builder": Builder | undefined;
  readonly #scope: ScopeState;

  constructor(layers: Layers, builder?: Builder) {
    this["~builder"] = builder;
    this["~rules"] = layers;
    this.#scope = scopeStateOf(layers, builder);
    // A reactive proxy leaves a frozen object as it is, so the private field stays within reach.
    Object.freeze(this);
  }

  summon(goal: unknown): unknown {
    return summonIn(this.#scope, goal);
  }

  summonAll(...goals: unknown[]): object {
    return summonAllIn(this.#scope, goals);
  }

  summonEach(goals: object): object {
    return summonEachIn(this.#scope, goals);
  }

  summoner(typeclass: unknown): (token: unknown) => unknown {
    return summonerIn(this.#scope, typeclass);
  }

  summonFor(classes: unknown, token: unknown): unknown {
    return summonForIn(this.#scope, classes, token);
  }

  trySummon(goal: unknown): Option<unknown> {
    return trySummonIn(this.#scope, goal);
  }

  explain(goal: unknown): string {
    return explainIn(this.#scope, goal);
  }

  extend(...givens: unknown[]): Resolver {
    return new Resolver([storedRules("givens", givens), ...this["~rules"]], this["~builder"]);
  }

  layer(inner: Resolver | undefined): Resolver {
    if (inner?.["~rules"] === undefined) throw wrongArgument("inner", "a scope", inner);
    for (const { goal } of inner["~rules"].flat()) requireOurVersion("A scope", goal);
    return new Resolver([...inner["~rules"], ...this["~rules"]], inner["~builder"] ?? this["~builder"]);
  }
}
