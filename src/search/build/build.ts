// Turns a plan into an instance, building each one once.
import { none, some } from "../../data/option.js";
import { getOrMake } from "../../support/get-or-make.js";
import { once } from "../../support/once.js";
import type { Find, Node } from "../../token/node.js";
import { GivenError } from "../given-error.js";
import { run, type Call } from "../runtime/depth.js";
import { clash } from "../runtime/match.js";
import type { Found } from "../runtime/outcome.js";
import { standIn } from "./stand-in.js";

/** The place of one instance: empty, being built, or built. */
interface Cell {
  readonly plan: Found;
  /** The cell that first needed this one, and so on up: where a knot finds its other end. */
  readonly parent: Cell | undefined;
  building?: boolean;
  built?: [instance: unknown];
}

export class Builder {
  readonly #cells = new WeakMap<Node, Cell[]>();
  readonly #find: Find;

  constructor(find: Find) {
    this.#find = find;
  }

  build(plan: Found, parent?: Cell): unknown {
    return run(this.#instanceOf(plan, parent));
  }

  *#instanceOf(plan: Found, parent: Cell | undefined): Call<unknown> {
    const cell = plan.by ? this.#cellFor(plan, parent) : otherEnd(plan, parent!);
    // A recursive description needs its own instance as a part. Any other rule must wait until it is built.
    if (cell.building) return isDeriving(parent) ? standIn(() => finished(cell)) : finished(cell);
    if (!cell.built) {
      cell.building = true;
      try {
        cell.built = [yield this.#assemble(cell, cell.plan.goal)];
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

  *#assemble(cell: Cell, goal: Node): Call<unknown> {
    const { by, needs, body } = cell.plan;
    // The body of a `derives` type is derived under the type's own name.
    if (body?.by!.tier === "derived" && body.clash === undefined)
      return yield* this.#assemble({ plan: body, parent: cell, building: true }, goal);
    if (body) return yield* this.#instanceOf(body, cell);
    const found: unknown[] = [];
    for (const [at, need] of needs.entries()) {
      const { mode, overrides } = by!.rule.needs[at] ?? {};
      if (!need || (overrides && need.by && need.by.place > by!.place)) found.push(mode === "maybe" ? none : undefined);
      else if (mode === "byName") found.push(once(() => this.build(need, cell)));
      else {
        const instance = yield* this.#instanceOf(need, cell);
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

function isDeriving(from: Cell | undefined): boolean {
  let cell = from;
  while (cell?.building && cell.plan.by!.tier !== "derived" && !cell.plan.body) cell = cell.parent;
  return cell?.building === true;
}

/** The cell further up that a knot stands for. */
function otherEnd({ key, goal }: Found, from: Cell): Cell {
  let cell = from;
  while (cell.plan.key !== key) cell = cell.parent!;
  const name = clash(cell.plan.goal, goal);
  if (name !== undefined) throw confusion(name, goal);
  return cell;
}

function finished({ built, plan: { goal } }: Cell): unknown {
  if (!built) throw new GivenError("unfinished", goal.text, `${goal.text} is used while it is being built`);
  return built[0];
}

function confusion(name: string, goal: Node): GivenError {
  return new GivenError(
    "sameName",
    goal.text,
    `Two different tokens are named '${name}', in the search for ${goal.text} (each call of 'with' makes a new token, and so does a second copy of a package)`,
  );
}
