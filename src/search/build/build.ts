// Turns a plan into an instance, building each one once.
import { none, some } from "../../data/option.js";
import { getOrMake } from "../../support/get-or-make.js";
import { once } from "../../support/once.js";
import type { Find, Node } from "../../token/node.js";
import type { Extras } from "../extras.js";
import { run, type Call } from "../runtime/depth.js";
import type { Found } from "../runtime/outcome.js";
import { confusion, finished, type Cell } from "./cell.js";

export class Builder {
  readonly #cells = new WeakMap<Node, Cell[]>();
  readonly #find: Find;
  readonly #extras: Extras;

  constructor(find: Find, extras: Extras) {
    this.#extras = extras;
    this.#find = find;
  }

  build(plan: Found, parent?: Cell): unknown {
    return run(this.instanceOf(plan, parent));
  }

  *instanceOf(plan: Found, parent: Cell | undefined): Call<unknown> {
    const cell = plan.by ? this.#cellFor(plan, parent) : this.#extras.otherEnd!(plan, parent!);
    if (cell.building) return (this.#extras.lend ?? finished)(cell, parent);
    if (!cell.built) {
      cell.building = true;
      try {
        cell.built = [yield this.assemble(cell, cell.plan.goal)];
      } finally {
        cell.building = false;
      }
    }
    return cell.built[0];
  }

  #cellFor(plan: Found, parent: Cell | undefined): Cell {
    const cells = getOrMake(this.#cells, plan.goal, () => []);
    if (plan.clash !== undefined) throw confusion(plan.clash, plan.goal);
    return cells.find((each) => samePlan(each.plan, plan)) ?? cells[cells.push({ plan, parent }) - 1]!;
  }

  /** Builds the instances of a plan's needs, and gives them to its rule. */
  *assemble(cell: Cell, goal: Node): Call<unknown> {
    const { by, needs, body } = cell.plan;
    if (body) return yield* this.#extras.buildBody!(this, cell, goal);
    const found: unknown[] = [];
    for (const [at, need] of needs.entries()) {
      const { mode, overrides } = by!.rule.needs[at] ?? {};
      if (!need || (overrides && need.by && need.by.place > by!.place)) found.push(mode === "maybe" ? none : undefined);
      else if (mode === "byName") found.push(once(() => this.build(need, cell)));
      else {
        const instance = yield* this.instanceOf(need, cell);
        found.push(mode === "maybe" ? some(instance) : instance);
        if (overrides) break;
      }
    }
    return by!.rule.build(found, goal, this.#find);
  }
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
