/**
 * How to open and close one service. The search builds the recipes. They form a graph with no cycle, in which
 * services that share a need share its recipe.
 */
export interface Recipe {
  /** The name that errors give it. */
  readonly name: string;
  /**
   * Shared by the recipes for one service in one scope. There are several where services need each other by
   * `MaybeGiven`: the search then builds one for each way into the cycle, and `start` opens just one of them.
   */
  readonly identity?: object;
  readonly needs: readonly Recipe[];
  /** Gets the value of each need, and a signal that aborts if the start is given up. */
  readonly open: (values: unknown[], signal: AbortSignal) => unknown;
  /** Whether to await what `open` returns. A plain given is passed on as it is, even if it is a promise. */
  readonly awaited: boolean;
  /** Set where each dependent gets a copy of the recipe, and so a value of its own. */
  readonly unshared?: true;
  readonly close?: ((value: unknown) => unknown) | undefined;
}
