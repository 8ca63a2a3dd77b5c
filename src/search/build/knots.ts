// Building instances that refer to themselves.
import type { Extras } from "../setting.js";
import { clash } from "../runtime/match.js";
import { forgetTied } from "../runtime/memo.js";
import { defer } from "../runtime/path.js";
import type { Found } from "../runtime/outcome.js";
import { confusion, finished, type Cell } from "./cell.js";
import { standIn } from "./stand-in.js";

export const KNOTS: Extras = { defer, forgetTied, otherEnd, lend };

function otherEnd({ key, goal }: Found, from: Cell): Cell {
  let cell = from;
  while (cell.plan.key !== key) cell = cell.parent!;
  const name = clash(cell.plan.goal, goal);
  if (name !== undefined) throw confusion(name, goal);
  return cell;
}

/** A recursive description needs its own instance as a part. Any other rule must wait until it is built. */
function lend(unfinished: Cell, to: Cell | undefined): unknown {
  let cell = to;
  while (cell?.building && cell.plan.by!.tier !== "derived" && !cell.plan.body) cell = cell.parent;
  return cell?.building ? standIn(() => finished(unfinished)) : finished(unfinished);
}
