// Building instances that refer to themselves. A knot is a goal that the search met again inside itself, beyond a
// by-name need or in a recursive type. Its plan has no rule: it stands for the instance that is being built above it.
import { clash } from "../runtime/match.js";
import type { Found } from "../runtime/outcome.js";
import { confusion, finished, type Cell } from "./cell.js";
import { standIn } from "./stand-in.js";

/** The cell that a knot stands for: the nearest one with its key, among those that led to `from`. */
export function cellOfKnot({ key, goal }: Found, from: Cell): Cell {
  let cell = from;
  while (cell.plan.key !== key) cell = cell.parent!;
  const name = clash(cell.plan.goal, goal);
  if (name !== undefined) throw confusion(name, goal);
  return cell;
}

/**
 * What the cell `to` gets for an instance that is still being built. A recursive description needs its own instance
 * as a part, and gets a stand-in. For any other rule it is an error.
 */
export function lend(unfinished: Cell, to: Cell | undefined): unknown {
  let cell = to;
  while (cell?.building && cell.plan.by!.tier !== "derived" && !cell.plan.body) cell = cell.parent;
  return cell?.building ? standIn(() => finished(unfinished)) : finished(unfinished);
}
