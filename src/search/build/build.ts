// Turns a plan into an instance, building each one once.
import { none, some } from "../../data/option.js";
import { getOrMake } from "../../support/get-or-make.js";
import { once } from "../../support/once.js";
import type { Node } from "../../token/node.js";
import type { Setting } from "../setting.js";
import { run, type Call } from "../runtime/depth.js";
import type { Found } from "../runtime/outcome.js";
import { confusion, finished, type Cell } from "./cell.js";

/** The instance for a plan. `parent` is the cell that needs it. */
export function* instanceOf(scope: Setting, plan: Found, parent?: Cell): Call<unknown> {
  if (plan.clash) throw confusion(plan.clash, plan.goal);
  const cells = getOrMake(scope.cells, plan.goal, () => []);
  const cell = plan.by
    ? (cells.find((each) => samePlan(each.plan, plan)) ?? cells[cells.push({ plan, parent }) - 1]!)
    : scope.extras.otherEnd!(plan, parent!);
  if (cell.building) return (scope.extras.lend ?? finished)(cell, parent);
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

/** Builds the instances of a plan's needs, and gives them to its rule. */
export function* assemble(scope: Setting, cell: Cell, goal: Node): Call<unknown> {
  const { by, needs, body } = cell.plan;
  if (body) return yield scope.extras.buildBody!(scope, cell, goal);
  const found: unknown[] = [];
  for (const need of needs) {
    const { mode, overrides } = by!.rule.needs[found.length] ?? {};
    if (!need || (overrides && need.by && need.by.place > by!.place)) found.push(mode === "maybe" ? none : undefined);
    else if (mode === "byName") found.push(once(() => run(instanceOf(scope, need, cell))));
    else {
      const instance = yield instanceOf(scope, need, cell);
      found.push(mode === "maybe" ? some(instance) : instance);
      if (overrides) break;
    }
  }
  return by!.rule.build(found, goal, scope.find);
}

/** In a cycle, one goal can be answered in two ways, by where the search began. Knots do not count. */
function samePlan(first: Found, second: Found): boolean {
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
