// Two questions that `oneOf` and `union` ask before they look inside a token.
import type { TokenNode } from "../token/node.js";
import { isDate, isMap, isSet } from "../../support/natives.js";

/** Like `typeof`, but it also gives "null", "array", "Date", "Set" and "Map". */
export function runtimeType(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return isDate(value) ? "Date" : isSet(value) ? "Set" : isMap(value) ? "Map" : "object";
}

/**
 * Whether a token's shape can be read while types are still being declared. Reading a recursive type's would run
 * its body too early, and a generic struct's item is only a variable.
 */
export function canReadShape(node: TokenNode): boolean {
  if (node.definition.lazy || node.name.startsWith("?")) return false;
  // Only what `patternsOf` and `union` look inside matters: `Arr(self)` is an array, whatever `self` is.
  if (typeof node.definition.facts?.writes === "function") return node.args.every(canReadShape);
  if (node.definition.shape === undefined) return true;
  if (!node.args.every(canReadShape)) return false;
  const { supertype } = node.definition;
  return supertype === undefined || canReadShape(supertype);
}
