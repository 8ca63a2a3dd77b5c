// How every map prints: `Name(key -> value, …)`.
import { printCall, toText, type Inspection } from "../support/print.js";
import type { Leaf } from "./leaf.js";

/** As many entries as `console.log` shows of a native `Map`. */
const SHOWN = 100;

/** Whether a key is an object that says how it prints. */
function hasText(key: unknown): boolean {
  return key instanceof Object && !Array.isArray(key) && key.toString !== Object.prototype.toString;
}

export function toPairs(leaves: readonly Leaf<unknown, unknown>[]): [key: unknown, value: unknown][] {
  return leaves.map(({ key, value }) => [hasText(key) ? toText(key) : key, value]);
}

export function printMap(
  map: { readonly [Symbol.toStringTag]: string },
  leaves: readonly Leaf<unknown, unknown>[],
  inspection?: Inspection,
): string {
  const limit = inspection ? SHOWN : Infinity;
  const more = leaves.length > limit ? [`... ${leaves.length - limit} more`] : [];
  const parts = (print: (value: unknown) => string): string[] =>
    leaves
      .slice(0, limit)
      .map(({ key, value }) => `${hasText(key) ? toText(key) : print(key)} -> ${print(value)}`)
      .concat(more);
  return printCall(map, map[Symbol.toStringTag], parts, inspection);
}
