// Refuses a `oneOf` whose members `best-match.ts` could not tell apart. There are two ways for that to happen:
//
// - Twins have the same outline throughout, as `Int` and `Finite` do, so the second could never be chosen.
// - A clash is a value that fits two members, and means something else in each: "2027-01-15" for `Str` and `DateTime`.
//
// An overlap with one meaning does no harm: `[]` is the same empty array in `Arr(Str)` and in `Arr(Int)`.
import { getOrMake } from "../../support/get-or-make.js";
import { sameValueZero } from "../../support/hash.js";
import { sameTerm, type TokenNode } from "../token/node.js";
import { ANY, patternsOf, type Pattern, type Side, type Slot } from "./pattern.js";

/** How two patterns stand to each other. Each is worse than the one before. */
const [APART, OVERLAP, CLASH] = [0, 1, 2];

/** Throws for two members that cannot be told apart. It takes a part for which `canRead` is false to differ. */
export function requireDistinct(members: readonly TokenNode[], canRead: (node: TokenNode) => boolean): void {
  for (const side of ["json", "memory"] as const) {
    const confused = confusion(side, canRead);
    for (const [at, second] of members.entries())
      for (const first of members.slice(0, at)) {
        const why = confused(first, second);
        if (why !== undefined) throw new TypeError(`oneOf cannot tell ${first.text} from ${second.text}: ${why}`);
      }
  }
}

/** A function of two patterns that remembers its results, and gives `assumed` for a pair that it is still working on. */
function recursively<A>(assumed: A, f: (a: Pattern, b: Pattern) => A): (a: Pattern, b: Pattern) => A {
  const results = new Map<Pattern, Map<Pattern, A>>();
  return (a, b) => {
    const row = getOrMake(results, a, () => new Map());
    if (!row.has(b)) row.set(b, assumed).set(b, f(a, b));
    return row.get(b)!;
  };
}

const slotAt = ({ slots, each }: Pattern, name: string): Slot | undefined => slots?.get(name) ?? each;
const namesOf = (a: Pattern, b: Pattern): string[] => [
  ...new Set([a, b].flatMap(({ slots }) => [...(slots?.keys() ?? [])])),
];

/** Gives a function that says how two members are twins or clash, if they do. */
function confusion(
  side: Side,
  canRead: (node: TokenNode) => boolean,
): (a: TokenNode, b: TokenNode) => string | undefined {
  const inside = ({ node }: Slot): readonly Pattern[] => (canRead(node) ? patternsOf(side, node) : []);

  const areTwins = recursively(true, (a, b): boolean => {
    if (a.type !== b.type || !a.constant !== !b.constant || !sameValueZero(a.constant?.[0], b.constant?.[0]))
      return false;
    if (a.slots?.size !== b.slots?.size || !a.slots !== !b.slots || !twinSlots(a.each, b.each)) return false;
    return namesOf(a, b).every((name) => twinSlots(a.slots!.get(name), b.slots!.get(name)));
  });

  function twinSlots(a: Slot | undefined, b: Slot | undefined): boolean {
    if (!a || !b || a.presence !== b.presence) return a === b;
    const covers = (some: readonly Pattern[], others: readonly Pattern[]): boolean =>
      some.length > 0 && some.every((one) => others.some((other) => areTwins(one, other)));
    return sameTerm(a.node, b.node) || (covers(inside(a), inside(b)) && covers(inside(b), inside(a)));
  }

  const meet = recursively(OVERLAP, (a, b): number => {
    if (a.type !== b.type) return a.type === ANY || b.type === ANY ? CLASH : APART;
    if (a.constant && b.constant) {
      if (!sameValueZero(a.constant[0], b.constant[0])) return APART;
      return sameValueZero(a.constant[1], b.constant[1]) && !a.opaque && !b.opaque ? OVERLAP : CLASH;
    }
    if (sameTerm(a.origin, b.origin)) return OVERLAP;
    // In JSON a literal wins over its wider type, as "never" does beside `DateTime`.
    if (side === "json" && (a.constant || b.constant)) return OVERLAP;
    let worst = a.opaque || b.opaque || a.otherType !== b.otherType ? CLASH : OVERLAP;
    // A pattern that says nothing of its inside, such as a `Set`'s, may hold anything.
    if ([a, b].some(({ slots, each }) => !slots && !each)) return worst;
    if (a.each && b.each) {
      const items = meetSlots(a.each, b.each);
      if (items === APART && (a.least || b.least)) return APART;
      worst = Math.max(worst, items);
    }
    for (const name of namesOf(a, b)) {
      const [left, right] = [slotAt(a, name), slotAt(b, name)];
      const parts = left && right ? meetSlots(left, right) : APART;
      if (parts === APART && (left?.presence === "required" || right?.presence === "required")) return APART;
      const isRenamed = parts !== APART && (left!.otherName ?? name) !== (right!.otherName ?? name);
      worst = Math.max(worst, isRenamed ? CLASH : parts);
    }
    return worst;
  });

  function meetSlots(a: Slot, b: Slot): number {
    if (sameTerm(a.node, b.node)) return OVERLAP;
    return Math.max(APART, ...inside(a).flatMap((left) => inside(b).map((right) => meet(left, right))));
  }

  /** The place at which two patterns clash, such as `, and '.at' may be string or Date`. */
  function placeOf(a: Pattern, b: Pattern, path: string, seen: readonly Pattern[]): string {
    const slots = namesOf(a, b).map((name) => [`.${name}`, slotAt(a, name), slotAt(b, name)] as const);
    for (const [step, left, right] of seen.includes(a) ? [] : [...slots, ["[]", a.each, b.each] as const])
      for (const one of left && right && !sameTerm(left.node, right.node) ? inside(left) : []) {
        const other = inside(right!).find((each) => meet(one, each) === CLASH);
        if (other) return placeOf(one, other, path + step, [...seen, a]);
      }
    const open = [a, b].find(({ type }) => type === ANY);
    const note = open ? ` (a value of ${open.origin.text} may be anything, as far as its description tells)` : "";
    return path && `, and '${path}' may be ${a.origin.text} or ${b.origin.text}${note}`;
  }

  return (first, second) => {
    for (const a of patternsOf(side, first))
      for (const b of patternsOf(side, second)) {
        // A `via` takes in memory whatever no other member does, which the checker has found to be its own type.
        if (a.type !== b.type) continue;
        const both = `both can ${side === "json" ? "write the JSON type" : "be a value of the type"} ${a.type}`;
        if (meet(a, b) === CLASH) return both + placeOf(a, b, "", []);
        const isShared = a.constant ? true : sameTerm(a.origin, b.origin);
        if (!isShared && areTwins(a, b)) return both + (a.slots || a.each ? ", with the same parts" : "");
      }
    return undefined;
  };
}
