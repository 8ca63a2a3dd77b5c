// Turns a plan into an instance. A plan is the tree of rules that the search chose: for `Show<Arr<Email>>`, the rule
// of `Arr` with the given for `Email` under it. The needs are built first, and then the rule's function is called.
//
// Each instance is built once for a scope, and kept in a cell. The functions here are generators only so that `run`
// can go to any depth: read `yield f(x)` as a call.
import { none, some } from "../../../data/values/option.js";
import { getOrMake } from "../../../support/get-or-make.js";
import { once } from "../../../support/once.js";
import type { TokenNode } from "../../token/node.js";
import { run, type Call } from "../runtime/depth.js";
import type { Found } from "../runtime/outcome.js";
import type { ScopeState } from "../scope-state.js";
import { confusion, type Cell } from "./cell.js";
import { cellOfKnot, lend } from "./knots.js";

/** The instance for a plan. `parent` is the cell that needs it. */
export function* instanceOf(scope: ScopeState, plan: Found, parent?: Cell): Call<unknown> {
  if (plan.clash) throw confusion(plan.clash, plan.goal);
  const cell = plan.by ? cellFor(scope, plan, parent) : cellOfKnot(plan, parent!);
  if (cell.building) return lend(cell, parent);
  if (!cell.built) {
    cell.building = true;
    try {
      cell.built = [yield assemble(scope, cell, cell.plan.goal)];
    } finally {
      cell.building = false;
    }
  }
  return cell.built[0];
}

/** The scope's cell for this plan, which is new and empty the first time. */
function cellFor(scope: ScopeState, plan: Found, parent: Cell | undefined): Cell {
  const cells = getOrMake(scope.cells, plan.goal, () => []);
  const known = cells.find((cell) => samePlan(cell.plan, plan));
  if (known) return known;
  const cell = { plan, parent };
  cells.push(cell);
  return cell;
}

/** Builds what each need of a plan asks for, and gives those to its rule. */
function* assemble(scope: ScopeState, cell: Cell, goal: TokenNode): Call<unknown> {
  const { by, needs, body } = cell.plan;
  if (body) return yield assembleBody(scope, cell, body, goal);
  const { rule } = by!;
  const found: unknown[] = [];
  for (const [at, need] of needs.entries()) {
    // A derivation's plan lists the parts of its type, which are all plain needs.
    const mode = rule.appliesTo ? "plain" : rule.needs[at]!.mode;
    const isOption = mode === "maybe" || mode === "maybeOuter" || mode === "replacement";
    if (need === undefined) found.push(isOption ? none : undefined);
    else if (mode === "byName") found.push(once(() => run(instanceOf(scope, need, cell))));
    else {
      const instance = yield instanceOf(scope, need, cell);
      found.push(isOption ? some(instance) : instance);
    }
  }
  return scope.builder ? scope.builder(by!, found, goal, scope.find) : rule.build(found, goal, scope.find);
}

/** The instance of a `derives` type is that of its body. A derived one is built under the type's own name, in `goal`. */
function assembleBody(scope: ScopeState, cell: Cell, body: Found, goal: TokenNode): Call<unknown> {
  return body.by!.tier === "derived" && body.clash === undefined
    ? assemble(scope, { plan: body, parent: cell, building: true }, goal)
    : instanceOf(scope, body, cell);
}

/**
 * Whether two plans use the same rules throughout. In a cycle, one goal can be answered in two ways: where `A` and `B`
 * need each other by `MaybeGiven`, the one that is asked for first gets the other. A knot matches any plan.
 */
function samePlan(first: Found, second: Found): boolean {
  // The loop also visits the pairs that it adds.
  const pairs = new Map<Found | undefined, Found | undefined>([[first, second]]);
  for (const [left, right] of pairs) {
    if (left === right) continue;
    if (!left || !right || left.goal !== right.goal) return false;
    if (!left.by || !right.by) continue;
    if (left.by.rule !== right.by.rule) return false;
    for (const [at, need] of left.needs.entries()) if (need !== right.needs[at]) pairs.set(need, right.needs[at]);
  }
  return true;
}
