import { wrongArgument } from "../../support/arguments.js";
import type { Tier } from "./filing.js";
import type { Mode } from "./need.js";
import { hasHole, mentioned, type Find, type GoalPart, type TokenNode } from "./node.js";
import { requireOurVersion } from "../../support/version.js";

/** Two constraints on one base have one name, so the checker would take a given for one as a given for both. */
export const UNNAMED = "A given cannot be for constrain(…) or withDefault(…): name the type first, with newtypeOf";

export interface StoredNeed {
  readonly mode: Mode | "plain";
  readonly goal: TokenNode;
}

/** Why the fields of two types do not pair, as a failure of the search: "No source", " for Card.email" and ".email". */
export interface Unpaired {
  readonly status: "missing";
  readonly why: string;
  readonly trail: string;
  readonly route: string;
}

/** What the run time knows of a rule. */
export interface StoredRule {
  readonly tier: Tier;
  readonly goal: TokenNode;
  readonly needs: readonly StoredNeed[];
  /** For a rule that applies by the form of a type, as `derive` does: whether this type has such a form. */
  readonly appliesTo?: (subject: TokenNode) => boolean;
  /** For `deriveK` and `derivePair`: what the goal comes down to, in place of its subject's parts. */
  readonly partsOf?: (goal: TokenNode) => readonly GoalPart[] | Unpaired | undefined;
  /** Set by `service`. Such a rule is never passed over: see `search/runtime/service.ts`. */
  readonly service?: { readonly wraps: boolean };
  /** For a type made by `derives`: the instance is that of the type's body, and `build` is not called. */
  readonly throughBody?: true;
  /** `found` has an instance for each need, or for each part of a description. `goal` has no variable or hole. */
  // Cast boundary, by `any`: `rule` typed each instance by its need.
  readonly build: (found: any[], goal: TokenNode, find: Find) => unknown;
}

/** Cast boundary: a rule's type holds the tokens that its stored form holds the nodes of. */
export function storeRule<R>(goal: object, needs: unknown, stored: StoredRule): R {
  return Object.freeze({ goal, needs, "~rule": stored }) as R;
}

export function storedRules(name: string, rules: unknown): StoredRule[] {
  if (!Array.isArray(rules)) throw wrongArgument(name, "a list of givens", rules);
  return rules.map((rule: { "~rule"?: StoredRule } | undefined, at) => {
    if (rule?.["~rule"] === undefined) throw wrongArgument(`${name}[${at}]`, "made by given, rule or derive", rule);
    const { goal, needs } = rule["~rule"];
    requireOurVersion("A rule", goal);
    if ([goal, ...needs.map((need) => need.goal)].some(hasHole)) {
      throw new TypeError(`Argument '${name}[${at}]' cannot hold a hole: a rule uses a variable`);
    }
    if ([...mentioned(goal)].some(({ definition }) => definition.unnamed)) throw new TypeError(UNNAMED);
    return rule["~rule"];
  });
}
