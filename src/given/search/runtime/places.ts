// Where the search looks: each scope from the innermost out, then the companions that the goal mentions.
// Rules are indexed by class and type, so the cost of a search does not grow with the size of a scope.
import { getOrMake } from "../../../support/get-or-make.js";
import type { Tier } from "../../token/filing.js";
import { mentioned, type TokenNode } from "../../token/node.js";
import { storedRules, type StoredRule } from "../../token/stored-rule.js";
import { isVariable } from "./match.js";

export type Layers = readonly (readonly StoredRule[])[];

/** A rule that could answer a goal. */
export interface Candidate {
  readonly rule: StoredRule;
  readonly tier: Tier;
  /** 0 for the innermost scope, 1 for the next, and so on; or `COMPANIONS`. */
  readonly place: number;
  /** Where it stands in its list. */
  readonly position: number;
  /** The companion that holds it. */
  readonly owner: TokenNode | undefined;
}

export const COMPANIONS = 1e9;

/**
 * The positions of a list's rules, by index key. `given(Ord(Num), …)` is in `"Ord/<number>"` and `"Eq/<number>"`, and for
 * goals that start with a hole, in `"Ord/_"` and `"Eq/_"`.
 */
type RuleIndex = Map<string, number[]>;

const filed: WeakMap<readonly StoredRule[], RuleIndex> = /* @__PURE__ */ new WeakMap();

const companions: WeakMap<TokenNode, readonly StoredRule[]> = /* @__PURE__ */ new WeakMap();

const firstName = ({ args: [first] }: TokenNode): string => (first ? (isVariable(first) ? "?" : first.name) : "");

/** A goal's class, and the class's ancestors. */
export const lineage = (goal: TokenNode): TokenNode[] => [goal.head, ...(goal.definition.ancestors ?? [])];

function file(rules: readonly StoredRule[]): RuleIndex {
  const index: RuleIndex = new Map();
  const add = (name: string, goal: TokenNode, position: number): void => {
    for (const first of [firstName(goal), "_"]) getOrMake(index, `${name}/${first}`, () => []).push(position);
  };
  rules.forEach(({ goal, appliesTo, service }, position) => {
    for (const { name } of appliesTo ? [goal] : lineage(goal)) add(name, goal, position);
    if (service) add(goal.args[0]!.name, goal.args[0]!, position);
  });
  return index;
}

function givensOf(node: TokenNode): readonly StoredRule[] {
  return (node.definition.givens ?? []).flatMap((list) => storedRules(`${node.text}'s givens`, list(node.token)));
}

/** The rules of a companion. */
export const rulesOn = (node: TokenNode): readonly StoredRule[] => getOrMake(companions, node, givensOf);

function at(rules: readonly StoredRule[], goal: TokenNode, place: number, owner?: TokenNode): Candidate[] {
  const index = getOrMake(filed, rules, file);
  const [subject] = goal.args;
  const positions = (subject ? [subject.name, "?"] : [""]).flatMap((name) => index.get(`${goal.name}/${name}`) ?? []);
  return [...new Set(positions)]
    .sort((a, b) => a - b)
    .flatMap((position): Candidate | [] => {
      const rule = rules[position]!;
      if (rule.appliesTo?.(subject!) === false) return [];
      if (rule.service && rule.goal.name !== goal.name)
        return { rule: { ...rule, goal: rule.goal.args[0]!, needs: [] }, tier: "service", place, position, owner };
      const tier = rule.goal.name === goal.name ? rule.tier : rule.tier === "exact" ? "subclass" : "subclassFallback";
      return { rule, tier, place, position, owner };
    });
}

/** The candidates for a goal, in groups, in the order in which the groups are tried. Derivations and fallbacks come last. */
export function* places(layers: Layers, goal: TokenNode): Iterable<Candidate[]> {
  if (goal.args[0] && goal.args.every(({ name }) => name === "_")) return;
  const derived: Candidate[][] = [];
  const last: Candidate[][] = [];
  for (let place = 0; place <= layers.length; place++) {
    const here = layers[place]
      ? at(layers[place]!, goal, place)
      : [...mentioned(goal)].flatMap((node) => at(rulesOn(node), goal, COMPANIONS, node));
    const inTiers = (...tiers: Tier[]): Candidate[][] => tiers.map((tier) => here.filter((each) => each.tier === tier));
    yield* inTiers("exact", "subclass", "supertype", "service");
    derived.push(...inTiers("derived"));
    last.push(...inTiers("fallback", "subclassFallback"));
  }
  yield* [...derived, ...last];
}

/** The arguments of a rule's goal. A subclass may have one more than its parent, as `MonadError` has over `Monad`. */
export function patterns({ rule }: Candidate, goal: TokenNode): readonly TokenNode[] {
  return rule.goal.name !== goal.name && goal.args.length === 1 ? rule.goal.args.slice(0, 1) : rule.goal.args;
}
