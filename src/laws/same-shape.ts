import { isPlain } from "../support/plain.js";
import { sortOf } from "../support/arguments.js";
import { fieldOf } from "../support/fields.js";
import { sameValueZero } from "../support/hash.js";

/** Thrown for values that deep equality cannot compare. It is a mistake in the call of `checkLaws`, not a broken law. */
class Incomparable extends TypeError {
  get incomparable(): true {
    return true;
  }
}

export const isIncomparable = (error: unknown): boolean => fieldOf(error, "incomparable") === true;

/** The tags of our lazy types. Their fields say how a value was built, and not what it does when it is run. */
const LAZY: readonly unknown[] = [
  ...["eval", "reader", "state", "writer", "task", "free"],
  ...["optionT", "eitherT", "readerT", "stateT", "writerT"],
];

const isObject = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null);

const isIterable = (value: object): value is Iterable<unknown> => Symbol.iterator in value;

/** Deep equality of data: the default way to tell whether the two sides of a law agree. */
export function sameShape(a: unknown, b: unknown): boolean {
  if (sameValueZero(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const sort = sortOf(a);
  if (sort !== sortOf(b)) return false;
  const [left, right] = [contents(a, sort), contents(b, sort)];
  if (left.length !== right.length) return false;
  if (sort !== "Map" && sort !== "Set") return left.every((each, at) => sameShape(each, right[at]));
  return left.every((each) => {
    const at = right.findIndex((other) => sameShape(each, other));
    return at >= 0 && right.splice(at, 1);
  });
}

/** What is compared of an object: its items, or its fields in the order of their names. */
function contents(value: object, sort: string): unknown[] {
  if (sort === "Date") return [Number(value)];
  if (sort === "RegExp") return [String(value)];
  if (isIterable(value)) return Array.from(value);
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  if (sort === "Error" || sort === "DOMException") return [fieldOf(value, "name"), fieldOf(value, "message"), fields];
  const isLazy = !Object.hasOwn(value, "tag") && LAZY.includes(fieldOf(value, "tag")) && String(value).endsWith("(…)");
  // To call two such values equal would pass every law, and to call them different would fail every law.
  if (isLazy || (fields.length === 0 && (typeof value === "function" || !isPlain(value))))
    throw new Incomparable("Deep equality cannot see into this value: pass checkLaws the option 'eq' or 'observe'");
  return fields;
}
