// The wrappers that change what a rule asks of a goal.
import type { Option } from "../../data/values/option.js";
import type { Mode, Need } from "../token/need.js";
import type { AnyToken, Term } from "../token/term.js";
import { nodeOf } from "../token/node.js";
import type { TypeOf } from "../../kind/type-of.js";

/** Wraps a goal as a need. */
export function need<M extends Mode, Goal extends Term, Supplied>(mode: M, goal: Goal): Need<M, Goal, Supplied> {
  nodeOf("goal", goal, mode === "ungiven" ? "kind" : "type");
  // Cast boundary: adds the phantom. `build/build.ts` gives each mode the value that its type says.
  return Object.freeze({ mode, goal }) as unknown as Need<M, Goal, Supplied>;
}

/**
 * A need that is met exactly where `summon(goal)` would fail. For the rule's own goal, that is without this rule.
 *
 * @example
 * const Secret = typeToken("Secret").of<string>();
 * const A = variable("A");
 * const hiding = scope(rule(Show(A), [NotGiven(Show(A))], () => ({ show: () => "***" })));
 * hiding.summon(Show(Secret)).show("hunter2"); // => '***'
 */
export function NotGiven<Goal extends AnyToken>(goal: Goal): Need<"not", Goal, undefined> {
  return need("not", goal);
}

/** Gives the instance where there is one, and `Option.none` where it is missing. */
export function MaybeGiven<Goal extends AnyToken>(goal: Goal): Need<"maybe", Goal, Option<TypeOf<Goal>>> {
  return need("maybe", goal);
}

/** Gives a function that returns the instance, so the goal may depend on the very one being built. */
export function ByName<Goal extends AnyToken>(goal: Goal): Need<"byName", Goal, () => TypeOf<Goal>> {
  return need("byName", goal);
}

/**
 * Gives the instance that the places outside the rule's own would give, so that a rule can decorate it. Outside a
 * companion there is only what the companions derive, inherit or fall back on.
 *
 * @example
 * const marked = rule(Show(Num), [Outer(Show(Num))], (inner) => ({ show: (n) => `<${inner.show(n)}>` }));
 * scope(marked).summon(Show(Arr(Num))).show([1, 2]); // => '[<1>, <2>]'
 */
export function Outer<Goal extends AnyToken>(goal: Goal): Need<"outer", Goal, TypeOf<Goal>> {
  return need("outer", goal);
}
