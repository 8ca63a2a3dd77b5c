import { hasInstance } from "../../support/error-class.js";

/** Why a search gave no instance. The checker catches the first two, so only JavaScript meets those. */
export type GivenProblem = "missing" | "ambiguous" | "sameName" | "unfinished" | "tooDeep" | "overlap";

/** Thrown where a search gives no instance. */
export class GivenError extends Error {
  /** @internal */
  static readonly "~error" = "GivenError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "GivenError";
  declare readonly problem: GivenProblem;
  /** The goal, as it prints. */
  declare readonly goal: string;

  constructor(problem: GivenProblem, goal: string, message: string) {
    super(message);
    this.problem = problem;
    this.goal = goal;
  }
}
