// How a `oneOf` finds the member of a value or of an input.
import { once } from "../../support/once.js";
import type { JsonType } from "../token/facts.js";
import type { TokenNode } from "../token/node.js";
import { bestMatch, isNativeObject, ofType, type View } from "./best-match.js";
import { ANY, patternsOf, type Pattern, type Side } from "./pattern.js";
import { runtimeType } from "./representation.js";
import { productOf, type Constant, type SumShape } from "./shape.js";
import { requireDistinct } from "./tell-apart.js";

export const isVia = (node: TokenNode): boolean => "converts" in (productOf(node)?.about ?? {});

export function oneOfShape(members: readonly TokenNode[]): SumShape {
  for (const member of members) {
    const isOpen = (side: Side): boolean => patternsOf(side, member).some(({ type }) => type === ANY);
    if (isOpen("json")) throw new TypeError(`${member.text} may write any JSON type, so oneOf cannot take it`);
    if (isOpen("memory") && !isVia(member))
      throw new TypeError(`${member.text} holds a via: list that in the oneOf itself`);
  }
  const written = members.map((member) => patternsOf("json", member));
  const [ofInput, ofValue] = [chooser("json", members), chooser("memory", members)];
  return {
    is: "sum",
    about: {
      form: "oneOf",
      // Cast boundary: in JSON a pattern's type is a JSON type or `ANY`, which was refused above.
      jsonTypes: written.map((patterns) => [...new Set(patterns.map(({ type }) => type as JsonType))]),
      // Cast boundary: a pattern's constant is the label of a literal.
      literals: written.flat().flatMap(({ constant }) => (constant ? [constant[0] as Constant] : [])),
      indexFor: (input, readings) => ofInput(input, readings),
    },
    constants: [],
    parts: members.map((node, at) => ({ label: String(at), node })),
    caseOf: (whole) => ofValue(whole),
    verify: once(() => requireDistinct(members, () => true)),
  };
}

/** Gives the function that finds a value's member on one side, or -1. */
function chooser(side: Side, members: readonly TokenNode[]): (value: unknown, readings?: View["readings"]) => number {
  // A pattern that two members share belongs to the first.
  const owners = new Map<Pattern, number>();
  for (const [at, member] of members.entries())
    for (const pattern of patternsOf(side, member)) if (!owners.has(pattern)) owners.set(pattern, at);
  /** For each type, its one member, or else the patterns that compete for it. */
  const byType = new Map<string, number | readonly Pattern[]>();
  const contest = (type: string): number | readonly Pattern[] => {
    const patterns = ofType(side, [...owners.keys()], type);
    // In memory, an array or a `Map` that no member is may still have the fields of a struct.
    if (patterns.length === 0 && side === "memory" && isNativeObject(type)) return contest("object");
    const [first = -1, second] = new Set(patterns.map((pattern) => owners.get(pattern)));
    return second === undefined ? first : patterns;
  };
  return (value, readings) => {
    const type = runtimeType(value);
    const found = byType.get(type) ?? byType.set(type, contest(type)).get(type)!;
    if (typeof found === "number") return found;
    const winner = bestMatch({ side, readings }, found, value);
    return winner ? owners.get(winner)! : -1;
  };
}
