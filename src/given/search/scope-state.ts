// What the run time keeps for one scope.
import type { Find, TokenNode } from "../token/node.js";
import type { Cell } from "./build/cell.js";
import type { Memo } from "./runtime/memo.js";
import type { Candidate, Layers } from "./runtime/places.js";

/** Builds an instance in place of the rule that the search chose. Only the scope `compiled` has one. */
export type Builder = (by: Candidate, found: unknown[], goal: TokenNode, find: Find) => unknown;

/** A scope's rules and its caches. The caches are its own, so each scope gets its own instances. */
export interface ScopeState {
  readonly layers: Layers;
  readonly memo: Memo;
  /** The instances, by goal. A goal in a cycle can have several. */
  readonly cells: WeakMap<TokenNode, Cell[]>;
  /** The instances that were summoned, by the goal's token. */
  readonly summoned: WeakMap<object, unknown>;
  readonly find: Find;
  readonly builder: Builder | undefined;
}
