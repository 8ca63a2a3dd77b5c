import { hasInstance } from "../support/error-class.js";

/** How many computed values may wait for each other at a first read. */
export const MAX_DEPTH = 1000;

/** Thrown by a computed value that reads itself, or whose first read goes too deep. */
export class ComputedError extends Error {
  /** @internal */
  static readonly "~error" = "ComputedError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "ComputedError";
  readonly problem: "cycle" | "tooDeep";
  /** The labels on the way, from the outermost. Those of a cycle begin and end with the same one. */
  readonly path: readonly string[];

  constructor(problem: "cycle" | "tooDeep", path: readonly string[]) {
    const route = (path.length > 12 ? [...path.slice(0, 6), "…", ...path.slice(-5)] : path).join(" -> ");
    super(
      problem === "cycle"
        ? `Computed values form a cycle: ${route}`
        : `The first read of a computed value is over ${MAX_DEPTH} deep: ${route}`,
    );
    this.problem = problem;
    this.path = path;
  }
}
