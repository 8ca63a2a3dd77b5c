/**
 * How to open and close one service. The search builds one recipe for each scope and token, so the recipes
 * form a graph with no cycle, in which services that share a need share its recipe.
 */
export interface Recipe {
  /** The name that errors give it. */
  readonly name: string;
  readonly needs: readonly Recipe[];
  /** Gets the value of each need, and a signal that aborts if the start is given up. */
  readonly open: (values: unknown[], signal: AbortSignal) => unknown;
  /** Whether to await what `open` returns. A plain given is passed on as it is, even if it is a promise. */
  readonly awaited: boolean;
  readonly close?: ((value: unknown) => unknown) | undefined;
}
