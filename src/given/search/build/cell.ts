// Where the builder keeps each instance.
import type { TokenNode } from "../../token/node.js";
import { GivenError } from "../given-error.js";
import type { Found } from "../runtime/outcome.js";

/** The place of one instance: empty, being built, or built. */
export interface Cell {
  readonly plan: Found;
  /** The cell that first needed this one, and so on up: where a knot finds its other end. */
  readonly parent: Cell | undefined;
  building?: boolean;
  built?: [instance: unknown];
}

/** A cell's instance. It throws while that is still being built. */
export function finished({ built, plan: { goal } }: Cell): unknown {
  if (!built) throw new GivenError("unfinished", goal.text, `${goal.text} is used while it is being built`);
  return built[0];
}

/** The error for two tokens that the search, which goes by names, took for one. */
export function confusion(name: string, goal: TokenNode): GivenError {
  return new GivenError(
    "sameName",
    goal.text,
    `Two different tokens are named '${name}', in the search for ${goal.text} ('with', 'constrain' and a second copy of a package each make a new token)`,
  );
}
