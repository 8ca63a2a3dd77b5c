// How every map prints: `Name(key -> value, …)`.
import { printCall, toText, type Inspection } from "../support/print.js";
import type { TrieLeaf } from "./trie-leaf.js";

/** As many entries as `console.log` shows of a native `Map`. */
const SHOWN = 100;

/** The text of a key that is an object with a `toString` of its own, and otherwise `undefined`. */
function ownText(key: unknown): string | undefined {
  const text =
    typeof key === "function" || (typeof key === "object" && key && !Array.isArray(key)) ? toText(key) : undefined;
  return text?.startsWith("[object") ? undefined : text;
}

export function toPairs(leaves: readonly TrieLeaf<unknown, unknown>[]): [key: unknown, value: unknown][] {
  return leaves.map(({ key, value }) => [ownText(key) ?? key, value]);
}

export function printMap(
  map: { readonly [Symbol.toStringTag]: string | undefined },
  leaves: readonly TrieLeaf<unknown, unknown>[],
  inspection?: Inspection,
): string {
  const limit = inspection ? SHOWN : Infinity;
  const more = leaves.length > limit ? [`... ${leaves.length - limit} more`] : [];
  const parts = (print: (value: unknown) => string): string[] =>
    leaves
      .slice(0, limit)
      .map(({ key, value }) => `${ownText(key) ?? print(key)} -> ${print(value)}`)
      .concat(more);
  return printCall(map, map[Symbol.toStringTag]!, parts, inspection);
}
