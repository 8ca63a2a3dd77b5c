// The search, at run time. `../checker/search.ts` is its twin, and the two use the same names.
// It only plans: nothing is built for a candidate that loses.
import { GivenError } from "../given-error.js";
import { choose } from "./choose.js";
import { clash, fill, match, matchAll, type Bindings } from "./match.js";
import { hasHole, sameHead, type Node } from "../../token/node.js";
import { fails, neededBy, partFailed, type Failure, type Found, type Outcome } from "./outcome.js";
import { deadEnd, defer, enter, inside, START, type Path } from "./path.js";
import { places, type Candidate } from "./places.js";
import type { StoredNeed, StoredRule } from "../../token/stored-rule.js";

/** Far beyond what the checker can follow. It keeps a token built at run time from overflowing the stack. */
const MAX_DEPTH = 300;

export class Search {
  readonly #layers: readonly (readonly StoredRule[])[];
  readonly #known = new WeakMap<Node, Map<string, Outcome>>();
  #depth = 0;

  constructor(layers: readonly (readonly StoredRule[])[]) {
    this.#layers = layers;
  }

  solve(goal: Node, path: Path = START): Outcome {
    if (path.knots.has(goal.key)) return { status: "found", goal, needs: [] };
    const why = deadEnd(goal, path);
    if (why !== undefined) return fails("missing", why);
    if (this.#depth === MAX_DEPTH)
      throw new GivenError("tooDeep", goal.name, `The search is over ${MAX_DEPTH} levels deep`);
    // With no goal open, as at the top and in a struct's fields, the outcome depends on the knots alone.
    const known = (path.open.length === 0 && this.#known.get(goal)) || new Map<string, Outcome>();
    const knots = [...path.knots].sort().join("\n");
    if (path.open.length === 0) this.#known.set(goal, known);
    this.#depth++;
    try {
      if (!known.has(knots)) known.set(knots, this.#look(goal, enter(path, goal)));
    } finally {
      this.#depth--;
    }
    return known.get(knots)!;
  }

  /** The innermost place with a candidate still in decides. Otherwise the first failure explains. */
  #look(goal: Node, path: Path): Outcome {
    let failed: Outcome | undefined;
    for (const candidates of places(this.#layers, goal)) {
      const tried = candidates.flatMap((candidate) => {
        const outcome = this.#attempt(candidate, goal, path);
        return outcome === undefined ? [] : [{ rule: candidate.rule, outcome }];
      });
      const survivors = tried.filter(({ outcome }) => outcome.status !== "missing");
      if (survivors.length > 0) return choose(survivors, goal);
      failed ??= tried[0]?.outcome;
    }
    return failed ?? fails("missing", `No given ${goal.text}`);
  }

  /** Step 1. A rule that does not match has no outcome at all. */
  #attempt(by: Candidate, goal: Node, path: Path): Outcome | undefined {
    if (by.tier === "supertype" || by.tier === "derived") return this.#byForm(by, goal, path);
    const bindings = matchAll(patterns(by, goal), goal.args);
    return bindings && this.#meet(by, bindings, goal, path);
  }

  /** Step 2. An ambiguous need is held in `doubt`, since a later one that is missing drops the rule altogether. */
  #meet(by: Candidate, bindings: Bindings, goal: Node, path: Path): Outcome | undefined {
    const needs: (Found | undefined)[] = [];
    let doubt: Failure | undefined;
    for (const need of by.rule.needs) {
      const outcome = this.solve(fill(need.goal, bindings), need.mode === "byName" ? defer(path) : path);
      const verdict = judge(need, outcome, bindings);
      if (!("status" in verdict)) bindings = verdict;
      else if (verdict.status === "ambiguous") doubt ??= verdict;
      else return neededBy(verdict, goal);
      needs.push(outcome.status === "found" ? outcome : undefined);
    }
    return doubt ? neededBy(doubt, goal) : complete(by, bindings, goal, needs);
  }

  #byForm(by: Candidate, goal: Node, path: Path): Outcome | undefined {
    const subject = goal.args[0]!;
    const derived = by.tier === "derived";
    const parts = derived
      ? subject.shape!.parts
      : [{ label: "", node: subject.args[0] ?? subject.definition.supertype! }];
    const within = derived ? inside(path, goal, subject) : path;
    const needs: Found[] = [];
    const failures: Failure[] = [];
    for (const { label, node } of parts) {
      const outcome = this.solve(goal.head.apply([node]), within);
      if (outcome.status === "found") needs.push(outcome);
      else failures.push(partFailed(outcome, goal, label));
    }
    if (failures.length > 0) return failures.find(({ status }) => status === "missing") ?? failures[0];
    return hasHole(goal) ? undefined : { status: "found", goal, by, needs, clash: classClash(by.rule, goal) };
  }
}

/** A subclass may have one argument more than its parent, as `MonadError` has over `Monad`. */
function patterns({ rule, tier }: Candidate, goal: Node): readonly Node[] {
  return tier === "subclass" && goal.args.length === 1 ? rule.goal.args.slice(0, 1) : rule.goal.args;
}

/** What a need's outcome means for its rule: the bindings to go on with, or a failure. Step 5 is here. */
function judge({ mode, goal }: StoredNeed, outcome: Outcome, bindings: Bindings): Bindings | Failure {
  if (outcome.status !== "found")
    return mode === "not" || (mode === "maybe" && outcome.status === "missing") ? bindings : outcome;
  if (mode === "not") return fails("missing", `Unwanted given ${outcome.goal.text}`);
  return match(goal, outcome.goal, bindings) ?? fails("missing", `No given ${fill(goal, bindings).text}`);
}

/** An answer must fill every hole of its goal. */
function complete(by: Candidate, bindings: Bindings, goal: Node, needs: Found["needs"]): Found | undefined {
  const { rule } = by;
  const solved = goal.args.length === 0 ? goal : goal.head.apply(patterns(by, goal).map((arg) => fill(arg, bindings)));
  if (hasHole(solved)) return undefined;
  // The search went by names. What it took for one token must be one token.
  const clashes = needs.map((found, at) => found && clash(fill(rule.needs[at]!.goal, bindings), found.goal));
  const first = [classClash(rule, goal), clash(solved, goal), ...clashes].find((name) => name !== undefined);
  return { status: "found", goal: solved, by, needs, clash: first };
}

function classClash({ goal: pattern }: StoredRule, goal: Node): string | undefined {
  return [pattern.head, ...(pattern.definition.ancestors ?? [])].some((each) => sameHead(each, goal.head))
    ? undefined
    : goal.head.text;
}
