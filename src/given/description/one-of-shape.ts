// How a `oneOf` finds the member of a value or of an input.
import { once } from "../../support/once.js";
import type { JsonType } from "../token/facts.js";
import type { TokenNode } from "../token/node.js";
import { bestMatch, isNativeObject, ofType, type View } from "./best-match.js";
import { ANY, patternsOf, type Pattern, type Side } from "./pattern.js";
import { remembering } from "./remembering.js";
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
  const choosers = { json: new Chooser("json", members), memory: new Chooser("memory", members) };
  return {
    is: "sum",
    about: {
      form: "oneOf",
      // Cast boundary: in JSON a pattern's type is a JSON type or `ANY`, which was refused above.
      jsonTypes: written.map((patterns) => [...new Set(patterns.map(({ type }) => type as JsonType))]),
      // Cast boundary: a pattern's constant is the label of a literal.
      literals: written.flat().flatMap(({ constant }) => (constant ? [constant[0] as Constant] : [])),
      indexFor: (input, readings) => choosers.json.memberOf(input, readings),
      remembering,
      "~soleCase"(side, type) {
        const found = choosers[side].contest(type);
        return typeof found === "number" ? found : -1;
      },
    },
    constants: [],
    parts: members.map((node, at) => ({ label: String(at), node })),
    caseOf: (whole) => choosers.memory.memberOf(whole),
    verify: once(() => requireDistinct(members, () => true)),
  };
}

/** Finds members on one side. */
class Chooser {
  /** The member of each pattern. One that two members share belongs to the first. */
  private readonly owners = new Map<Pattern, number>();
  private readonly contests = new Map<string, number | readonly Pattern[]>();

  constructor(
    private readonly side: Side,
    members: readonly TokenNode[],
  ) {
    for (const [at, member] of members.entries())
      for (const pattern of patternsOf(side, member)) if (!this.owners.has(pattern)) this.owners.set(pattern, at);
  }

  /** The one member for a `runtimeType`, -1 if it has none, or else the patterns that compete for it. */
  contest(type: string): number | readonly Pattern[] {
    const patterns = ofType(this.side, [...this.owners.keys()], type);
    // In memory, an array or a `Map` that no member is may still have the fields of a struct.
    if (patterns.length === 0 && this.side === "memory" && isNativeObject(type)) return this.contest("object");
    const [first = -1, second] = new Set(patterns.map((pattern) => this.owners.get(pattern)));
    return second === undefined ? first : patterns;
  }

  /** The index of a value's member, or -1. */
  memberOf(value: unknown, readings?: View["readings"]): number {
    const type = runtimeType(value);
    const found = this.contests.get(type) ?? this.contests.set(type, this.contest(type)).get(type)!;
    if (typeof found === "number") return found;
    const winner = bestMatch({ side: this.side, readings }, found, value);
    return winner ? this.owners.get(winner)! : -1;
  }
}
