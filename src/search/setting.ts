// What the run time keeps for one scope.
import type { Find, Node } from "../token/node.js";
import type { Cell } from "./build/cell.js";
import type { Call } from "./runtime/depth.js";
import type { forgetTied, Memo } from "./runtime/memo.js";
import type { Found, Outcome } from "./runtime/outcome.js";
import type { defer } from "./runtime/path.js";
import type { Layers } from "./runtime/places.js";
import type { skipFor } from "./runtime/skip.js";

/** A scope's rules and its caches. The caches are its own, so each scope gets its own instances. */
export interface Setting {
  readonly layers: Layers;
  readonly memo: Memo;
  /** The instances, by goal. A goal in a cycle can have several. */
  readonly cells: WeakMap<Node, Cell[]>;
  /** The instances that were summoned, by the goal's token. */
  readonly summoned: WeakMap<object, unknown>;
  readonly extras: Extras;
  readonly find: Find;
}

/**
 * Parts of the search that most programs never use. Each rides on the need, rule or description that calls for it, as
 * its `extras`, and a scope picks it up when its search meets that value. So only those programs bundle it.
 */
export interface Extras {
  // From `NotGiven` and `Outer`.
  readonly skipFor?: typeof skipFor;

  // From `ByName`, `recursive` and `derives`.
  readonly defer?: typeof defer;
  readonly forgetTied?: typeof forgetTied;
  /** The cell further up that a knot stands for. */
  readonly otherEnd?: (knot: Found, from: Cell) => Cell;
  /** What a cell gets for an instance that is still being built. */
  readonly lend?: (unfinished: Cell, to: Cell | undefined) => unknown;

  // From `derives`.
  readonly withBodies?: (setting: Setting, plan: Found) => Outcome;
  readonly buildBody?: (setting: Setting, cell: Cell, goal: Node) => Call<unknown>;
}
