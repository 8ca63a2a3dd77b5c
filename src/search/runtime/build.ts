// Turns a plan into an instance, building each one once.
import { none, some } from "../../data/option.js";
import { once } from "../../support/once.js";
import { GivenError } from "../given-error.js";
import { clash } from "./match.js";
import type { Find, Node } from "../../token/node.js";
import type { Found } from "./outcome.js";
import { standIn } from "./stand-in.js";

interface Cell {
  readonly plan: Found;
  /** The cell that first needed this one, and so on up: where a knot finds its other end. */
  readonly parent: Cell | undefined;
  building: boolean;
  built?: [instance: unknown];
}

export class Builder {
  readonly #cells = new WeakMap<Node, Cell[]>();
  readonly #find: Find;

  constructor(find: Find) {
    this.#find = find;
  }

  build(plan: Found, parent?: Cell): unknown {
    const cell = plan.by === undefined ? otherEnd(plan.goal, parent) : this.#cellFor(plan, parent);
    // A recursive description needs its own instance as a part. Any other rule must wait until it is built.
    if (cell.building) return isDeriving(parent) ? standIn(() => finished(cell)) : finished(cell);
    if (cell.built === undefined) {
      cell.building = true;
      try {
        cell.built = [this.#assemble(cell)];
      } finally {
        cell.building = false;
      }
    }
    return cell.built[0];
  }

  #cellFor(plan: Found, parent: Cell | undefined): Cell {
    if (plan.clash !== undefined) throw confusion(plan.clash, plan.goal);
    const cells = this.#cells.get(plan.goal) ?? [];
    const cell = cells.find((each) => samePlan(each.plan, plan)) ?? { plan, parent, building: false };
    if (!cells.includes(cell)) this.#cells.set(plan.goal, [...cells, cell]);
    return cell;
  }

  #assemble(cell: Cell): unknown {
    const { by, needs, goal } = cell.plan;
    const found = needs.map((need, at) => {
      const mode = by!.rule.needs[at]?.mode;
      if (need === undefined) return mode === "maybe" ? none : undefined;
      if (mode === "byName") return once(() => this.build(need, cell));
      return mode === "maybe" ? some(this.build(need, cell)) : this.build(need, cell);
    });
    return by!.rule.build(found, goal, this.#find);
  }
}

/** In a cycle, one goal can be answered in two ways, by where the search began. Knots do not count. */
function samePlan(left: Found | undefined, right: Found | undefined, seen = new Set<Found>()): boolean {
  if (left === right || left === undefined || right === undefined) return left === right;
  if (left.goal !== right.goal) return false;
  if (left.by === undefined || right.by === undefined || seen.has(left)) return true;
  seen.add(left);
  return left.by.rule === right.by.rule && left.needs.every((need, at) => samePlan(need, right.needs[at], seen));
}

function isDeriving(cell: Cell | undefined): boolean {
  return cell !== undefined && cell.building && (cell.plan.by!.tier === "derived" || isDeriving(cell.parent));
}

function otherEnd(goal: Node, from: Cell | undefined): Cell {
  let cell = from!;
  while (cell.plan.goal.key !== goal.key) cell = cell.parent!;
  const name = clash(cell.plan.goal, goal);
  if (name !== undefined) throw confusion(name, goal);
  return cell;
}

function finished({ built, plan: { goal } }: Cell): unknown {
  if (built === undefined)
    throw new GivenError("unfinished", goal.text, `${goal.text} is used while it is being built`);
  return built[0];
}

function confusion(name: string, goal: Node): GivenError {
  return new GivenError(
    "sameName",
    goal.text,
    `Two different tokens are named '${name}', in the search for ${goal.text} (each call of 'with' makes a new token)`,
  );
}
