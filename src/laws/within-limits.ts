// Random values within the limits of `constrain`. Filtering random integers would seldom find one from 500 to 510. So
// each of our arbitraries for a number, a date, a string or a collection has a limiter: a function that takes the
// limits and gives an arbitrary within them.
import * as fc from "fast-check";
import type { Constraints } from "../given/description/constraints.js";
import { firstFinite } from "./finite.js";

/** The limits of a type, and of each constrained type around it. A value must be within all. */
type Limits = readonly Constraints[];

const limiters = new WeakMap<object, (limits: Limits) => fc.Arbitrary<unknown>>();

/** Gives `source`, and records how to make values like its own within some limits. */
export function limitable<A>(source: fc.Arbitrary<A>, limiter: (limits: Limits) => fc.Arbitrary<A>): fc.Arbitrary<A> {
  limiters.set(source, limiter);
  return source;
}

/** Values of `source` that are likely to be within the limits. A user's own arbitrary stays as it is. */
export function limitedTo<A>(source: fc.Arbitrary<A>, limits: Limits): fc.Arbitrary<A> {
  const limiter = limits.length > 0 ? limiters.get(source) : undefined;
  // Cast boundary: `limitable` stored it with this source, at this type.
  return limiter ? (limiter(limits) as fc.Arbitrary<A>) : source;
}

type Ordinal = NonNullable<Constraints["min"]>;

/** The tightest bounds within `widest`. `up` and `down` give the first value above or below a bound, or at it. */
function rangeOf<A extends number | bigint>(
  limits: Limits,
  widest: readonly [A, A],
  up: (bound: Ordinal, exclusive: boolean) => A,
  down: (bound: Ordinal, exclusive: boolean) => A,
): { min: A; max: A } {
  let [min, max] = widest;
  const raise = (bound: A): unknown => bound > min && (min = bound);
  const lower = (bound: A): unknown => bound < max && (max = bound);
  for (const each of limits) {
    if (each.min !== undefined) raise(up(each.min, false));
    if (each.exclusiveMin !== undefined) raise(up(each.exclusiveMin, true));
    if (each.max !== undefined) lower(down(each.max, false));
    if (each.exclusiveMax !== undefined) lower(down(each.exclusiveMax, true));
  }
  // With no value in range, the filter that follows reports it.
  return min <= max ? { min, max } : { min, max: min };
}

/** Whole numbers from `-most` to `most`. A date counts as its milliseconds. */
export function integersWithin(limits: Limits, most: number): fc.Arbitrary<number> {
  const { min, max } = rangeOf(
    limits,
    [-most, most],
    (bound, exclusive) => (exclusive ? Math.floor(Number(bound)) + 1 : Math.ceil(Number(bound))),
    (bound, exclusive) => (exclusive ? Math.ceil(Number(bound)) - 1 : Math.floor(Number(bound))),
  );
  const between = (low: number, high: number) => fc.bigInt(BigInt(low), BigInt(high)).map(Number);
  // Most of a wide range is huge, so half of the values come from the end that is nearest to zero.
  const near = Math.min(Math.max(0, min), max);
  return fc.oneof(between(Math.max(min, near - 100), Math.min(max, near + 100)), between(min, max));
}

export function doublesWithin(limits: Limits): fc.Arbitrary<number> {
  const { min, max } = rangeOf(limits, [-Number.MAX_VALUE, Number.MAX_VALUE], Number, Number);
  // `fc.double` favours tiny values, so half of the values are spread evenly.
  const even = fc.nat(1000).map((step) => min * (1 - step / 1000) + max * (step / 1000));
  return min === max ? fc.constant(min) : fc.oneof(fc.double({ min, max, noNaN: true }), even);
}

export function bigIntsWithin(limits: Limits): fc.Arbitrary<bigint> {
  const whole = (bound: Ordinal): bigint => (typeof bound === "bigint" ? bound : BigInt(Math.trunc(Number(bound))));
  const bounds = limits.flatMap(({ min, max, exclusiveMin, exclusiveMax }) => [min, max, exclusiveMin, exclusiveMax]);
  const most = bounds.reduce<bigint>((sum, bound = 0n) => sum + whole(bound) ** 2n, 2n ** 128n);
  return fc.bigInt(
    rangeOf(
      limits,
      [-most, most],
      (bound, exclusive) => whole(bound) + BigInt(exclusive),
      (bound, exclusive) => whole(bound) - BigInt(exclusive),
    ),
  );
}

/** The tightest lengths, from at least `least`. The upper one is at most `spare` above the lower. */
function lengthsOf(limits: Limits, spare: number, least: number = 0): { minLength: number; maxLength: number } {
  const minLength = Math.max(least, ...limits.map((each) => each.minLength ?? 0));
  const maxLength = Math.min(minLength + spare, ...limits.map((each) => each.maxLength ?? Infinity));
  return { minLength, maxLength: Math.max(minLength, maxLength) };
}

/** Strings that match a pattern, or none if fast-check cannot follow it, as with a look-ahead. */
function matching({ source, flags }: RegExp, size: fc.Size): fc.Arbitrary<string>[] {
  try {
    return [fc.stringMatching(new RegExp(source, flags.replace(/[^msu]/g, "")), { size })];
  } catch {
    return [];
  }
}

export function stringsWithin(limits: Limits): fc.Arbitrary<string> {
  const lengths = lengthsOf(limits, 12);
  const unpatterned = [fc.string(lengths), fc.string({ ...lengths, unit: "binary" })];
  const { maxLength } = lengthsOf(limits, Infinity);
  const size = lengths.minLength > 100 ? "large" : lengths.minLength > 5 ? "medium" : "small";
  const matches = limits.flatMap(({ pattern }) => (pattern ? matching(pattern, size) : []));
  // A match of the wrong length often still matches once it is cut, or once its last character is repeated.
  const fitted = (text: string): string => {
    const points = Array.from(text).slice(0, maxLength);
    return points.join("") + (points.at(-1) ?? "a").repeat(Math.max(0, lengths.minLength - points.length));
  };
  return fc.oneof(...(matches.length > 0 ? matches.map((source) => source.map(fitted)) : unpatterned));
}

/** Lists within the limits. With `keyOf`, no two items have one key, so a set or a map made of them is as long. */
export function listsWithin<A>(
  item: fc.Arbitrary<A>,
  limits: Limits,
  least: number,
  keyOf?: (item: A) => unknown,
): fc.Arbitrary<A[]> {
  const lengths = lengthsOf(limits, 4, least);
  const finite = firstFinite(item);
  const { minLength, maxLength } = lengths;
  // `fc.uniqueArray` never ends where too few keys exist, so this draws some spare items and drops the repeats.
  const lists = keyOf
    ? fc
        .array(finite, { minLength: 4 * minLength, maxLength: 4 * minLength + 4 })
        .map((items) => [...new Map(items.map((each) => [keyOf(each), each])).values()].slice(0, maxLength))
    : fc.array(finite, lengths);
  return minLength > 0
    ? firstFinite(lists)
    : firstFinite(
        lists,
        fc.constant(null).map(() => []),
      );
}
