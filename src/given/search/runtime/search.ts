// The search, at run time. `../checker/search.ts` is its twin, and `../README.md` follows one goal through both.
// It only plans: nothing is built for a candidate that loses.
import { hasHole, sameHead, type TokenNode } from "../../token/node.js";
import type { StoredNeed, StoredRule } from "../../token/stored-rule.js";
import type { ScopeState } from "../scope-state.js";
import { HAS_OWN, NO_GIVEN, NOT_DERIVED, SO, UNWANTED } from "../messages.js";
import { choose, type Tried } from "./choose.js";
import { run, type Call } from "./depth.js";
import { clash, fill, fits, match, matchAll, type Bindings } from "./match.js";
import { passUp, recall, remember, type Watched } from "./memo.js";
import { fails, neededBy, type Failure, type Found, type Outcome } from "./outcome.js";
import { partFailed, partsFor } from "./parts.js";
import { deadEnd, defer, inside, openGoalOf, START, type Path } from "./path.js";
import { lineage, patterns, places, type Candidate } from "./places.js";
import { hiddenByService, unmet, wasTried } from "./service.js";
import { NO_SKIP, skipFor, type Skip } from "./skip.js";

/** A goal that is being searched. */
interface Query {
  readonly scope: ScopeState;
  readonly goal: TokenNode;
  readonly skip: Skip;
  readonly key: string;
  /** The path on which its needs are asked. */
  readonly inner: Path;
  readonly watched: Watched;
}

/** The outcome of a goal in a scope. */
export function solve(scope: ScopeState, goal: TokenNode, skip?: Skip): Outcome {
  return run(ask({ scope, watched: new Map() }, goal, START, skip));
}

function* ask(
  from: Pick<Query, "scope" | "watched">,
  goal: TokenNode,
  path: Path,
  skip: Skip = NO_SKIP,
): Call<Outcome> {
  const { scope } = from;
  const key = goal.key + skip.text;
  const open = openGoalOf(goal, key);
  const why = deadEnd(open, path);
  const isKnot = path.knots.has(key);
  if (isKnot || why) {
    from.watched.set(key, { ...open, loops: true });
    return isKnot ? { status: "found", goal, key, needs: [] } : fails("missing", why + goal.text);
  }
  let known = recall(scope.memo, goal, key, path);
  if (!known) {
    const query = { scope, goal, skip, key, inner: { ...path, open: [...path.open, open] }, watched: new Map() };
    known = remember(scope.memo, goal, open, path, yield tryGroups(query), query.watched);
  }
  passUp(known.watched, from.watched);
  return known.outcome;
}

/** Tries each group in turn. The first with a candidate still in decides. Otherwise the first failure explains. */
function* tryGroups(query: Query): Call<Outcome> {
  const { scope, goal, skip } = query;
  let failed: Outcome | undefined;
  for (const group of places(scope.layers, goal)) {
    const survivors: Tried[] = [];
    for (const by of group) {
      if (skip.skips(by)) continue;
      const outcome = yield* attempt(query, by);
      if (outcome?.status === "missing") failed ??= { ...outcome, by };
      else if (outcome) survivors.push({ rule: by.rule, outcome });
    }
    if (survivors.length > 0) return choose(survivors, goal);
  }
  return failed ?? fails("missing", NO_GIVEN + goal.text);
}

/** The outcome of one candidate. Step 1: one that does not match has none. */
function* attempt(query: Query, by: Candidate): Call<Outcome | undefined> {
  const { goal } = query;
  const bindings = matchAll(patterns(by, goal), goal.args);
  if (!bindings) return undefined;
  if (by.tier === "service") return hiddenByService(goal);
  if (by.rule.service) {
    const [first] = by.rule.needs;
    const replacement = yield* askNeed(query, by, first!.mode, fill(first!.goal, bindings));
    if (replacement.status === "found") return complete(query, by, bindings, [replacement]);
    return unmet(
      wasTried(replacement) ? neededBy(replacement, goal) : yield* meetNeeds(query, by, bindings, [undefined]),
    );
  }
  if (!by.rule.appliesTo) return yield* meetNeeds(query, by, bindings);
  const allowed = by.rule.needs.length > 0 ? yield* meetNeeds(query, by, bindings) : undefined;
  return allowed && allowed.status !== "found" ? allowed : yield* byForm(query, by);
}

function askNeed(query: Query, by: Candidate, mode: StoredNeed["mode"], wanted: TokenNode): Call<Outcome> {
  const skip = skipFor(mode, by, query.goal, wanted, query.skip);
  return ask(query, wanted, mode === "byName" ? defer(query.inner) : query.inner, skip);
}

/** "Email has its own Eq, so Hash<Email> is not derived". `own` is the plan for that `Eq`. */
function hasOwn(own: Found, goal: TokenNode): Failure {
  const name = own.by?.rule.goal.head.text ?? own.goal.head.text;
  return fails("missing", goal.args[0]!.text + HAS_OWN + name + SO + goal.text + NOT_DERIVED);
}

/**
 * Step 2: searches a rule's needs in order, after those whose plans are in `needs` already.
 * An ambiguous one is held in `doubt`, since a later one that is missing drops the rule altogether. If it was to find
 * an output, the rule is `blind`: it passes over the later needs that have a hole, since they might wait for that output.
 */
function* meetNeeds(
  query: Query,
  by: Candidate,
  bindings: Bindings,
  needs: (Found | undefined)[] = [],
): Call<Outcome | undefined> {
  const { goal } = query;
  let doubt: Failure | undefined;
  let blind = false;
  for (const need of by.rule.needs.slice(needs.length)) {
    const wanted = need.mode === "ungiven" ? need.goal.apply(goal.args) : fill(need.goal, bindings);
    if (blind && hasHole(wanted)) continue;
    const outcome = yield* askNeed(query, by, need.mode, wanted);
    if (need.mode === "ungiven" && outcome.status === "found") return hasOwn(outcome, goal);
    const verdict: Bindings | Failure = weigh(need, outcome, wanted, bindings);
    if (!("status" in verdict)) bindings = verdict;
    else if (verdict.status === "missing") return neededBy(verdict, goal);
    else [doubt, blind] = [doubt ?? verdict, blind || hasHole(wanted)];
    needs.push(outcome.status === "found" ? outcome : undefined);
  }
  return doubt ? neededBy(doubt, goal) : complete(query, by, bindings, needs);
}

/** What a need means for its rule: the bindings to go on with, or a failure. Step 5, on `NotGiven`, is here. */
function weigh(
  { mode, goal }: StoredNeed,
  outcome: Outcome,
  wanted: TokenNode,
  bindings: Bindings,
): Bindings | Failure {
  const mayLack = mode === "maybe" || mode === "maybeOuter" || mode === "ungiven";
  if (outcome.status !== "found")
    return mode === "not" || (mayLack && outcome.status === "missing") ? bindings : outcome;
  if (mode === "not") return fails("missing", UNWANTED + outcome.goal.text);
  return match(goal, outcome.goal, bindings) ?? fails("missing", NO_GIVEN + wanted.text);
}

/** An answer must fill every hole of its goal: `To<X, _>` is found as `To<X, Y>`. */
function complete({ goal, key }: Query, by: Candidate, bindings: Bindings, needs: Found["needs"]): Found | undefined {
  const { rule } = by;
  const solved = goal.args.length === 0 ? goal : goal.head.apply(patterns(by, goal).map((arg) => fill(arg, bindings)));
  if (hasHole(solved) || !fits(solved, goal)) return undefined;
  // The search went by names. What it took for one token must be one token.
  const clashes = needs.map((found, at) => found && clash(fill(rule.needs[at]!.goal, bindings), found.goal));
  const first = classClash(rule, goal) ?? clash(solved, goal) ?? clashes.find(Boolean);
  return { status: "found", goal: solved, key, by, needs, clash: first };
}

/** A derivation or a supertype rule works if each part does. */
function* byForm(query: Query, by: Candidate): Call<Outcome | undefined> {
  const { goal, key, inner } = query;
  const [from, to] = goal.args;
  // Two types of one name that do not pair are two tokens, which no later rule may take for one.
  const failing = (failure: Failure): Outcome => (from!.key === to?.key ? unmet(failure)! : failure);
  const parts = partsFor(by, goal);
  if (parts === undefined) return undefined;
  if ("why" in parts) return failing(parts);
  const path = by.tier === "derived" && parts[0] ? goal.args.reduce((at, arg) => inside(at, key, arg), inner) : inner;
  const needs: Found[] = [];
  let worst: Failure | undefined;
  for (const { label, args } of parts) {
    const outcome = yield* ask(query, goal.head.apply(args), path);
    if (outcome.status === "found") needs.push(outcome);
    // The first part that is missing explains the whole, or else the first that is ambiguous.
    else if (!worst || (outcome.status === "missing" && worst.status !== "missing"))
      worst = partFailed(outcome, goal, label);
  }
  if (worst) return failing(worst);
  return hasHole(goal) ? undefined : { status: "found", goal, key, by, needs, clash: classClash(by.rule, goal) };
}

/** The name of the goal's class, if the rule is for another class of that name. */
function classClash(rule: StoredRule, goal: TokenNode): string | undefined {
  return lineage(rule.goal).some((each) => sameHead(each, goal.head)) ? undefined : goal.head.text;
}
