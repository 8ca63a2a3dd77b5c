// Chooses the pattern that a value is meant for. Two patterns are compared by these tests, and the first that tells
// them apart decides:
//
// 1. literals: `{ kind: "create" }` is for the struct whose `kind` is `literal("create")`;
// 2. the most fields named: `{ uri, version }` is for the struct with both, and not for the one with only `uri`;
// 3. the fewest faults, which are required fields that are missing, and fields of another JSON type;
// 4. the same three, one level deeper, and so on;
// 5. limits, defaults that are not needed, and a literal before its wider type.
//
// If all tie, the first listed wins. A value in memory has its type already, but may have more fields than that names,
// so there the faults are counted first.
import { readField } from "../../support/fields.js";
import { getOrMake } from "../../support/get-or-make.js";
import { sameValueZero } from "../../support/hash.js";
import { isMap } from "../../support/natives.js";
import { MAX_NESTING, NestingError } from "../search/nesting-error.js";
import { ANY, patternsOf, type Pattern, type Side, type Slot } from "./pattern.js";
import { memoOf, remembering } from "./remembering.js";
import { runtimeType } from "./representation.js";
import type { Readings } from "./shape.js";

/** How a value is looked at. */
export interface View {
  readonly side: Side;
  readonly readings?: Readings | undefined;
}

/** By how much one pattern is ahead of another, and on which test. A lower `rank` decides before a higher one. */
type Lead = readonly [rank: number, by: number];

const TIE: Lead = [Infinity, 0];
const TESTS_PER_LEVEL = 3;
/** The ranks of the fifth test, which come after those of every level. */
const [LIMITS, NARROWER] = [1e6, 1e6 + 1];

/** The more decisive lead. Two on one test add up. */
const plus = (a: Lead, b: Lead): Lead => (b[1] === 0 || a[0] < b[0] ? a : a[0] > b[0] ? b : [a[0], a[1] + b[1]]);

/** The patterns that a value of this `runtimeType` could be meant for. */
export function ofType(side: Side, patterns: readonly Pattern[], type: string): readonly Pattern[] {
  const exact = patterns.filter((pattern) => pattern.type === type);
  if (exact.length > 0) return exact;
  // Decoders also take a `Date`, a `Set` and a `bigint` as they are.
  const isHeld = side === "json" && /^(Date|Set|Map|bigint|undefined)$/.test(type);
  const loose = patterns.filter((pattern) => pattern.type === ANY || (isHeld && pattern.otherType === type));
  if (loose.length > 0) return loose;
  // They take a `Map` for an object, too. In memory, an instance of a `classStruct` may be a `Date` or the like.
  return patterns.filter(
    (pattern) =>
      pattern.type === "object" &&
      (side === "json" ? type === "Map" : isNativeObject(type) && pattern.opaque && pattern.slots),
  );
}

export const isNativeObject = (type: string): boolean => /^(Date|Set|Map|array)$/.test(type);

const takes = ({ constant }: Pattern, value: unknown): boolean =>
  !constant || sameValueZero(constant[0], value) || value === undefined;

/** The best of some patterns of the value's type, or `undefined` if they are all other literals. */
export function bestMatch(view: View, patterns: readonly Pattern[], value: unknown): Pattern | undefined {
  return remembering((whole) => best(view, patterns, whole, 0), value);
}

function best(view: View, patterns: readonly Pattern[], value: unknown, depth: number): Pattern | undefined {
  let winner: Pattern | undefined;
  for (const pattern of patterns)
    if (takes(pattern, value) && (!winner || leadOf(view, pattern, winner, value, depth)[1] > 0)) winner = pattern;
  return winner;
}

function leadOf(view: View, a: Pattern, b: Pattern, value: unknown, depth: number): Lead {
  if (a === b) return TIE;
  if (typeof value !== "object" || value === null) {
    const admitted = Number(a.admits?.(value) ?? true) - Number(b.admits?.(value) ?? true);
    return admitted ? [LIMITS, admitted] : [NARROWER, Number(!!a.constant) - Number(!!b.constant)];
  }
  if (depth > MAX_NESTING) throw new NestingError();
  const compared = getOrMake(memoOf<(readonly [Pattern, Pattern, Lead])[]>(), value, () => []);
  const earlier = compared.find(([first, second]) => first === a && second === b);
  if (earlier) return earlier[2];
  const lead = leadInside(view, a, b, value, depth);
  compared.push([a, b, lead]);
  return lead;
}

/** Compares two patterns on the fields or items of an object. */
function leadInside(view: View, a: Pattern, b: Pattern, value: object, depth: number): Lead {
  const record = view.side === "json" && isMap(value) ? Object.fromEntries(value) : value;
  const names = new Set([...(a.slots?.keys() ?? []), ...(b.slots?.keys() ?? [])]);
  if (a.each || b.each) for (const name of Object.keys(record)) names.add(name);
  const length = Array.isArray(value) ? value.length : Infinity;
  let [literals, named, faults] = [0, 0, 0];
  let limits = Number(length >= (a.least ?? 0)) - Number(length >= (b.least ?? 0));
  const tied: [Slot, Slot, unknown][] = [];
  for (const name of names) {
    const [left, right] = [a.slots?.get(name) ?? a.each, b.slots?.get(name) ?? b.each];
    const part = readField(record, name);
    if (part === undefined) {
      faults += Number(right?.presence === "required") - Number(left?.presence === "required");
      limits += Number(right?.presence === "defaulted") - Number(left?.presence === "defaulted");
      continue;
    }
    named += Number(!!left) - Number(!!right);
    if (left?.node === right?.node) continue;
    const [leftFits, rightFits] = [!!left && fits(view, left, part), !!right && fits(view, right, part)];
    faults += Number(!!right && !rightFits) - Number(!!left && !leftFits);
    if (leftFits && rightFits) tied.push([left!, right!, part]);
    else if (leftFits && isLiteral(view, left!)) literals++;
    else if (rightFits && isLiteral(view, right!)) literals--;
  }
  const tests = view.side === "json" ? [literals, named, faults] : [faults, literals, named];
  const rank = tests.findIndex((by) => by !== 0);
  if (rank >= 0) return [rank, tests[rank]!];
  let lead = plus(TIE, [LIMITS, limits]);
  for (const [left, right, part] of tied) lead = plus(lead, leadBelow(view, left, right, part, depth + 1));
  return lead;
}

/** Compares two slots on a part that fits both. */
function leadBelow(view: View, left: Slot, right: Slot, part: unknown, depth: number): Lead {
  const a = best(view, candidates(view, left, part), part, depth);
  const b = best(view, candidates(view, right, part), part, depth);
  // One of them fits only by another reading: a text stays a text, if a member takes that.
  if (!a || !b) return [LIMITS, Number(!!a) - Number(!!b)];
  const [rank, by] = leadOf(view, a, b, part, depth);
  return [rank < LIMITS ? rank + TESTS_PER_LEVEL : rank, by];
}

const candidates = ({ side }: View, { node }: Slot, part: unknown): readonly Pattern[] =>
  ofType(side, patternsOf(side, node), runtimeType(part));

/** Whether a part has the JSON type of a slot, and its value if that is a literal. It does not look inside. */
function fits(view: View, slot: Slot, part: unknown): boolean {
  const isTaken = (reading: unknown): boolean =>
    reading === undefined
      ? slot.presence !== "required"
      : candidates(view, slot, reading).some((pattern) => takes(pattern, reading));
  return isTaken(part) || (view.readings?.(part).some(isTaken) ?? false);
}

const isLiteral = ({ side }: View, { node }: Slot): boolean => patternsOf(side, node).every(({ constant }) => constant);
