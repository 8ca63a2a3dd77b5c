import { INSPECT, printCall, toText, type Inspection } from "../support/print.js";
import type { Leaf } from "./trie.js";

/** As many entries as `console.log` shows of a native `Map`. */
const SHOWN = 100;

/** How every map prints: `Name(key -> value, …)`. */
export abstract class PrintableMap {
  /** The name in print. A tag also stops Vue from proxying a map, and vitest from cloning it for a diff. */
  abstract get [Symbol.toStringTag](): string;

  /** @internal The entries in order. */
  abstract leaves(): readonly Leaf<unknown, unknown>[];

  toString(): string {
    return printMap(this, Infinity);
  }

  /** The pairs in order, for logs and test diffs. Keys have identity, so this cannot be read back. */
  toJSON(): [key: unknown, value: unknown][] {
    return this.leaves().map(({ key, value }) => [hasText(key) ? toText(key) : key, value]);
  }

  /** @internal */
  [INSPECT](...inspection: Inspection): string {
    return printMap(this, SHOWN, inspection);
  }
}

/** Whether a key is an object that says how it prints. */
function hasText(key: unknown): boolean {
  return key instanceof Object && !Array.isArray(key) && key.toString !== Object.prototype.toString;
}

function printMap(map: PrintableMap, limit: number, inspection?: Inspection): string {
  const leaves = map.leaves();
  const more = leaves.length > limit ? [`... ${leaves.length - limit} more`] : [];
  const parts = (print: (value: unknown) => string): string[] =>
    leaves
      .slice(0, limit)
      .map(({ key, value }) => `${hasText(key) ? toText(key) : print(key)} -> ${print(value)}`)
      .concat(more);
  return printCall(map, map[Symbol.toStringTag], parts, inspection);
}
