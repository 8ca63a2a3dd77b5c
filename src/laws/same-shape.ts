import { sameValueZero } from "../support/hash.js";

/** Deep equality of data: the default way to tell whether the two sides of a law agree. */
export function sameShape(a: unknown, b: unknown): boolean {
  if (sameValueZero(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  const [left, right] = [contents(a), contents(b)];
  return left.length === right.length && left.every((each, at) => sameShape(each, right[at]));
}

/** The order of a collection counts, and that of an object's fields does not. */
function contents(value: object): unknown[] {
  if (value instanceof Date) return [value.getTime()];
  if (Symbol.iterator in value) return Array.from(Object(value));
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return value instanceof Error ? [value.message, fields] : fields;
}
