// The limits that `constrain` takes, and how a value is checked against them.
import { outOfRange, requireFunction, requireRecord, requireString, wrongArgument } from "../../support/arguments.js";
import { isDate, isMap, isSet } from "../../support/natives.js";

/** Limits on a number, a `bigint` or a date. */
export interface RangeLimits<out A> {
  /** The value must be this or above. */
  readonly min?: A;
  /** The value must be this or below. */
  readonly max?: A;
  /** The value must be above this. */
  readonly exclusiveMin?: A;
  /** The value must be below this. */
  readonly exclusiveMax?: A;
}

/** Limits on the code points of a string, or on the items of an array, a set, a map or a dictionary. */
export interface LengthLimits {
  /** The fewest code points or items that are allowed. */
  readonly minLength?: number;
  /** The most code points or items that are allowed. */
  readonly maxLength?: number;
}

/** Limits on a string. */
export interface TextLimits extends LengthLimits {
  /** It may match anywhere: use `^` and `$` for the whole string. */
  readonly pattern?: RegExp;
}

/** What `constrain` takes for every type. */
export interface Predicate<in A, out Path = readonly PropertyKey[]> {
  /** Must return `true` for the value. It runs after the other limits are met. If it throws, the value is refused. */
  readonly test?: (value: A) => boolean;
  /** Reported in place of the usual message, whichever limit or test is broken. */
  readonly message?: string;
  /** The `code` of the issue where `test` fails. It is `"test"` unless given. */
  readonly code?: string;
  /** Where a failed `test` is reported, as field names and indexes from this value down. */
  readonly path?: Path;
  /** Text for people, which `JsonSchema` includes. */
  readonly description?: string;
}

/**
 * The limits of a constrained type, as a derivation sees them. To test a value, call the product's `check`.
 *
 * @example
 * const limits: Constraints = { minLength: 1, maxLength: 80 };
 */
export interface Constraints extends RangeLimits<number | bigint | Date>, TextLimits {}

/**
 * One limit or test that a value breaks. It has the fields of a `DecodeIssue`.
 *
 * @example
 * const violation: Violation = { path: ["age"], message: "Expected at least 18", code: "min", bound: 18 };
 */
export interface Violation {
  /** The field names and indexes that lead from the value to the fault. */
  readonly path: readonly PropertyKey[];
  /** What is wrong, for a person to read. */
  readonly message: string;
  /** What is wrong, for a program: the name of the limit, or the `code` of the test. */
  readonly code: string;
  /** The limit that was broken. A failed `test` has none. */
  readonly bound?: string | number;
}

const RANGE_NAMES = ["min", "max", "exclusiveMin", "exclusiveMax"] as const;
const LENGTH_NAMES = ["minLength", "maxLength"] as const;
const TEXT_NAMES = ["message", "code", "description"] as const;

/** Checks the argument of `constrain`, and returns its limits. Dates and patterns are copied, since they are mutable. */
export function limitsOf(given: Constraints & Predicate<never>): Constraints {
  requireRecord("constraints", given);
  const known: readonly string[] = [...RANGE_NAMES, ...LENGTH_NAMES, ...TEXT_NAMES, "pattern", "test", "path"];
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray !== undefined) throw new TypeError(`There is no constraint '${stray}': use ${known.join(", ")}`);
  if (given.test !== undefined) requireFunction("test", given.test);
  for (const name of TEXT_NAMES) if (given[name] !== undefined) requireString(name, given[name]);

  const limits: { -readonly [Name in keyof Constraints]: Constraints[Name] } = {};
  for (const name of RANGE_NAMES) {
    const bound = given[name];
    if (bound === undefined) continue;
    if (typeof bound !== "bigint" && !Number.isFinite(isDate(bound) ? bound.getTime() : bound))
      throw outOfRange(name, "a finite number, a bigint or a date", bound);
    limits[name] = isDate(bound) ? new Date(bound.getTime()) : bound;
  }
  for (const name of LENGTH_NAMES) {
    const bound = given[name];
    if (bound === undefined) continue;
    if (!Number.isInteger(bound) || bound < 0) throw outOfRange(name, "a whole number from 0", bound);
    limits[name] = bound;
  }
  if (given.pattern !== undefined) {
    if (typeof given.pattern?.source !== "string") throw wrongArgument("pattern", "a RegExp", given.pattern);
    limits.pattern = new RegExp(given.pattern.source, given.pattern.flags.replace("g", ""));
  }
  // A missing bound is `undefined`, for which every comparison is false.
  const { min, max, exclusiveMin: above, exclusiveMax: below, minLength, maxLength } = limits;
  if (min! > max! || min! >= below! || above! >= max! || above! >= below! || minLength! > maxLength!)
    throw new TypeError("No value is within these constraints: the lower bound is above the upper");
  return Object.freeze(limits);
}

/** "a😀" has 2 code points, and a `length` of 3. */
function codePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

function sizeOf(value: object): number {
  return Array.isArray(value) ? value.length : isSet(value) || isMap(value) ? value.size : Object.keys(value).length;
}

/**
 * Gives the limit that a value breaks, if any. Lengths come before the pattern, so `maxLength` also bounds the
 * time that the pattern can take.
 *
 * Cast boundary, by `any`: the type of `constrain` allows only the limits that suit the value's type.
 */
export function checkerOf(limits: Constraints, message: string | undefined): (value: any) => Violation | undefined {
  const broken = (code: string, bound: string | number, wanted: string): Violation => ({
    path: [],
    message: message ?? `Expected ${wanted}`,
    code,
    bound,
  });
  const outside = (code: string, words: string, bound: Constraints["min"]): Violation | undefined => {
    if (bound === undefined) return undefined;
    // As the JSON form writes it, so that an issue can be sent as JSON.
    const written = typeof bound === "number" ? bound : typeof bound === "bigint" ? String(bound) : bound.toISOString();
    return broken(code, written, `${words} ${written}`);
  };
  const { min, max, exclusiveMin, exclusiveMax, minLength = 0, maxLength = Infinity, pattern } = limits;
  const [belowMin, aboveMax] = [outside("min", "at least", min), outside("max", "at most", max)];
  const notAbove = outside("exclusiveMin", "more than", exclusiveMin);
  const notBelow = outside("exclusiveMax", "less than", exclusiveMax);
  const counted = minLength > 0 || maxLength < Infinity;
  const wrongLength = (length: number, unit: string): Violation | undefined => {
    if (length >= minLength && length <= maxLength) return undefined;
    const [code, words, bound] =
      length < minLength ? ["minLength", "at least", minLength] : ["maxLength", "at most", maxLength];
    return broken(code, bound, `${words} ${bound} ${unit}${bound === 1 ? "" : "s"}`);
  };
  return (value) => {
    if (typeof value !== "string") {
      // Each comparison is negated, so that `NaN` breaks it.
      if (min !== undefined && !(value >= min)) return belowMin;
      if (max !== undefined && !(value <= max)) return aboveMax;
      if (exclusiveMin !== undefined && !(value > exclusiveMin)) return notAbove;
      if (exclusiveMax !== undefined && !(value < exclusiveMax)) return notBelow;
      return counted ? wrongLength(sizeOf(value), "item") : undefined;
    }
    // A code point is one or two units, so most strings need no counting.
    const surelyFits = value.length <= maxLength && value.length >= 2 * minLength - 1;
    const violation = surelyFits ? undefined : wrongLength(codePoints(value), "character");
    if (violation !== undefined || pattern === undefined) return violation;
    pattern.lastIndex = 0;
    return pattern.test(value) ? undefined : broken("pattern", pattern.source, `text that matches ${pattern}`);
  };
}
