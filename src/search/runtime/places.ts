// Where the search looks: each scope from the innermost out, then the companions that the goal mentions.
import type { Tier } from "../../token/filing.js";
import { mentioned, type Node } from "../../token/node.js";
import { storedRules, type StoredRule } from "../../token/stored-rule.js";

export interface Candidate {
  readonly rule: StoredRule;
  readonly tier: Tier;
  /** Where it was found, for `explain`. */
  readonly place: string;
}

const TIERS: readonly Tier[] = ["exact", "subclass", "supertype", "derived"];

const companions: WeakMap<Node, readonly StoredRule[]> = /* @__PURE__ */ new WeakMap();

function givensOf(node: Node): readonly StoredRule[] {
  const { givens = [] } = node.definition;
  if (!companions.has(node))
    companions.set(
      node,
      givens.flatMap((list) => storedRules(`${node.text}'s givens`, list(node.token))),
    );
  return companions.get(node)!;
}

function tierFor(rule: StoredRule, goal: Node): Tier | undefined {
  const [subject] = goal.args;
  if (subject?.name === "_") return undefined;
  if (rule.goal.name !== goal.name) {
    const inherits = rule.tier === "exact" && rule.goal.definition.ancestors?.some(({ name }) => name === goal.name);
    return inherits ? "subclass" : undefined;
  }
  const applies = (form: string): boolean =>
    goal.args.length === 1 &&
    (form === "subtype" ? subject!.definition.supertype !== undefined : form === subject!.shape?.is);
  return rule.forms === undefined || rule.forms.some(applies) ? rule.tier : undefined;
}

/** The groups of candidates, in the order in which they are tried. */
export function* places(layers: readonly (readonly StoredRule[])[], goal: Node): Iterable<Candidate[]> {
  const at = (rules: readonly StoredRule[], place: string): Candidate[] =>
    rules.flatMap((rule) => {
      const tier = tierFor(rule, goal);
      return tier === undefined ? [] : [{ rule, tier, place }];
    });
  const inTiers = (candidates: Candidate[]): Candidate[][] =>
    TIERS.map((tier) => candidates.filter((each) => each.tier === tier));
  for (const [index, rules] of layers.entries()) yield* inTiers(at(rules, `scope ${layers.length - index}`));
  yield* inTiers([...mentioned(goal)].flatMap((node) => at(givensOf(node), `${node.text}'s companion`)));
}
