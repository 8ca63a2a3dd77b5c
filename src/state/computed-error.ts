import { hasInstance } from "../support/error-class.js";

/** How many computed values may wait for each other at a first read. */
export const MAX_DEPTH = 1000;

/**
 * Thrown by a computed value that reads itself, or whose first read goes too deep.
 *
 * @example
 * const total: Computed<number> = computed("total", (get) => get(total) + 1);
 * select(ObservableMapK.empty(), total).get(); // throws ComputedError: Computed values form a cycle: total -> total
 */
export class ComputedError extends Error {
  /** @internal */
  static readonly "~error" = "ComputedError";
  /** @internal */
  static override get [Symbol.hasInstance](): typeof hasInstance {
    return hasInstance;
  }
  override readonly name = "ComputedError";
  /** `"cycle"` for a value that reads itself, and `"tooDeep"` for a first read through too many others. */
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
