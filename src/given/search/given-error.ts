import { hasInstance } from "../../support/error-class.js";

/** Why a search gave no instance. The checker catches the first two, so only JavaScript meets those. */
export type GivenProblem = "missing" | "ambiguous" | "sameName" | "unfinished" | "tooDeep" | "overlap";

/**
 * Thrown where a search gives no instance.
 *
 * @example
 * const Email = typeToken("Email").of<string>();
 * const broken = lazyGiven(Show(Email), (): Show<string> => app.summon(Show(Email)));
 * const app = scope(broken);
 * app.summon(Show(Email)); // throws GivenError: Show<Email> is used while it is being built
 */
export class GivenError extends Error {
  /** @internal */
  static readonly "~error" = "GivenError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "GivenError";
  /** Why the search failed, for a program to tell the cases apart. The message names the goal. */
  declare readonly problem: GivenProblem;
  /** The goal, as it prints. */
  declare readonly goal: string;

  constructor(problem: GivenProblem, goal: string, message: string) {
    super(message);
    this.problem = problem;
    this.goal = goal;
  }
}
