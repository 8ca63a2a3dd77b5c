import { none, some, type Option } from "../../data/option.js";
import type { ConstK } from "../../kind/combinators.js";
import { mapFields } from "../../kind/record.js";
import { requireFields, wrongArgument } from "../../support/arguments.js";
import { GivenError } from "../given-error.js";
import { Builder } from "./build.js";
import { explainOutcome } from "./explain.js";
import { merge } from "./merge.js";
import { hasHole, nodeOf } from "../../token/node.js";
import { Search } from "./search.js";
import { storedRules, type StoredRule } from "../../token/stored-rule.js";

/** What a `Scope` is at run time. Its caches are its own, so each scope gets its own instances. */
export class Resolver {
  readonly "~rules": readonly (readonly StoredRule[])[];
  readonly #search: Search;
  readonly #builder = new Builder((goal) => this.trySummon(goal.token));
  readonly #summoned = new WeakMap<object, unknown>();

  constructor(layers: readonly (readonly StoredRule[])[]) {
    this["~rules"] = layers;
    this.#search = new Search(layers);
    Object.freeze(this);
  }

  summon(goal: object): unknown {
    return this.#summoned.get(goal) ?? this.#summonFirst(goal);
  }

  #summonFirst(goal: object): unknown {
    const node = nodeOf("goal", goal, "type");
    const outcome = this.#search.solve(node);
    if (outcome.status !== "found") throw new GivenError(outcome.status, node.text, explainOutcome(outcome));
    const instance = this.#builder.build(outcome);
    this.#summoned.set(goal, instance);
    return instance;
  }

  summonAll(...goals: object[]): object {
    return merge(goals.map((goal, at) => [nodeOf(`goals[${at}]`, goal), this.summon(goal)]));
  }

  summonEach(goals: object): object {
    requireFields("goals", goals);
    return mapFields<ConstK<object>, ConstK<unknown>, object>(goals, (goal) => this.summon(goal));
  }

  summoner(typeclass: (token: object) => object): (token: object) => unknown {
    nodeOf("typeclass", typeclass, "kind");
    return (token) => this.summon(typeclass(token));
  }

  summonFor(classes: unknown, token: unknown): unknown {
    if (Array.isArray(classes)) return classes.map((each) => this.summonFor(each, token));
    return this.summon(nodeOf("typeclass", classes, "kind").apply([nodeOf("token", token, "type")]).token);
  }

  trySummon(goal: object): Option<unknown> {
    const node = nodeOf("goal", goal, "type");
    // Its type says `unknown` for a hole, and the instance would be for some one type.
    if (hasHole(node)) throw new TypeError("Argument 'goal' of trySummon cannot hold a hole");
    return this.#search.solve(node).status === "found" ? some(this.summon(goal)) : none;
  }

  explain(goal: object): string {
    return explainOutcome(this.#search.solve(nodeOf("goal", goal, "type")));
  }

  extend(...givens: unknown[]): Resolver {
    return new Resolver([storedRules("givens", givens), ...this["~rules"]]);
  }

  layer(inner: Resolver | undefined): Resolver {
    if (inner?.["~rules"] === undefined) throw wrongArgument("inner", "a scope", inner);
    return new Resolver([...inner["~rules"], ...this["~rules"]]);
  }
}
