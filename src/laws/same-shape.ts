import { Steps } from "../data/steps.js";
import { sameValueZero } from "../support/hash.js";

/** A fault of the call, and not of a law. */
export class Incomparable extends TypeError {}

/** Deep equality of data: the default way to tell whether the two sides of a law agree. */
export function sameShape(a: unknown, b: unknown): boolean {
  if (sameValueZero(a, b)) return true;
  if (Object(a) !== a || Object(b) !== b || Object.prototype.toString.call(a) !== Object.prototype.toString.call(b))
    return false;
  const [left, right] = [contents(Object(a)), contents(Object(b))];
  if (left.length !== right.length) return false;
  if (!(a instanceof Map || a instanceof Set)) return left.every((each, at) => sameShape(each, right[at]));
  return left.every((each) => {
    const at = right.findIndex((other) => sameShape(each, other));
    return at >= 0 && right.splice(at, 1);
  });
}

function contents(value: object): unknown[] {
  if (value instanceof Date) return [value.getTime()];
  if (Symbol.iterator in value) return Array.from(Object(value));
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  if (value instanceof Error) return [value.message, fields];
  // To call two such values equal would pass every law, and to call them different would fail every law.
  const prototype: unknown = Object.getPrototypeOf(value);
  if (value instanceof Steps || (fields.length === 0 && prototype !== Object.prototype && prototype !== null)) {
    throw new Incomparable("Deep equality cannot see into this value: pass checkLaws the option 'eq' or 'observe'");
  }
  return fields;
}
