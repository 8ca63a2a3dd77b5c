// Which pairs of tokens a pair of descriptions comes down to. `search/checker/pairs.ts` is the twin in the checker.
import { NO_SOURCE, NO_TARGET } from "../search/messages.js";
import { DEFAULT } from "../token/defaults.js";
import { hasHole, type GoalPart, type TokenNode } from "../token/node.js";
import type { Unpaired } from "../token/stored-rule.js";
import { constantsOf, isOptional, shapeOf, type Labelled } from "./shape.js";
import { viewOf } from "./with-field.js";

type Sort = "fields" | "view" | "cases" | "constants" | "primitive" | "other";

const SORTS: Readonly<Record<string, Sort>> = {
  struct: "fields",
  tuple: "fields",
  union: "cases",
  tagged: "cases",
  constant: "constants",
  enumeration: "constants",
};

export function sortOfType(node: TokenNode): Sort {
  if (viewOf(node)) return "view";
  if (/^<(string|number|boolean)>$/.test(node.name)) return "primitive";
  // The checker does not see into a `derives` type, so neither does this.
  return (!node.definition.body && SORTS[shapeOf(node)?.about.form ?? ""]) || "other";
}

const partAt = (node: TokenNode, name: string): TokenNode | undefined =>
  (viewOf(node) ?? shapeOf(node)!).parts.find(({ label }) => label === name)?.node;

const undefaulted = (node: TokenNode): TokenNode => (node.name === DEFAULT ? node.args[0]! : node);

export function pairsOf(from: TokenNode, to: TokenNode): GoalPart[] | Unpaired | undefined {
  if (hasHole(from) || hasHole(to)) return undefined;
  if (from.definition.supertype) return unwrapped(from, from.args[0] ?? from.definition.supertype, to);
  const [source, target] = [sortOfType(from), sortOfType(to)];
  if ((source === "fields" || source === "view") && target === "fields") return fieldPairs(from, to);
  // A case with no namesake needs an instance to the whole of the other union.
  if (source === "cases" && target === "cases")
    return shapeOf(from)!.parts.map(({ label, node }) => ({ label, args: [node, partAt(to, label) ?? to] }));
  if (source !== "constants" || (target !== "constants" && target !== "primitive")) return undefined;
  const fits = ({ value }: Labelled): boolean =>
    target === "primitive" ? typeof value === to.text : constantsOf(shapeOf(to)).some((other) => other.value === value);
  return constantsOf(shapeOf(from)).every(fits) ? [] : undefined;
}

/** A wrapper converts as its base does. Into `optional` or `nullable`, it is first tried as it is, so that a given for it wins. */
function unwrapped(from: TokenNode, base: TokenNode, to: TokenNode): GoalPart[] | undefined {
  if (from.key === to.key)
    return from.name === "<Constrained>" ? [{ label: "", args: [base, to.args[0]!] }] : undefined;
  const isLifted = (to.name === "<Optional>" || to.name === "<Nullable>") && to.name !== base.name;
  return isLifted ? undefined : [{ label: "", args: [base, to] }];
}

function fieldPairs(from: TokenNode, to: TokenNode): GoalPart[] | Unpaired {
  const pairs: GoalPart[] = [];
  for (const { label, node } of shapeOf(to)!.parts) {
    const found = partAt(from, label);
    const source = found && undefaulted(found);
    if (source === undefined) {
      if (!isOptional(node) && node.name !== DEFAULT)
        return { status: "missing", why: NO_SOURCE, trail: ` for ${to.text}.${label}`, route: `.${label}` };
    } else if (isOptional(source) && node.name === DEFAULT) {
      // An optional source may go to a default, which then takes the place of its absence.
      pairs.push({ label, args: [source, source.head.apply(node.args)] });
    } else pairs.push({ label, args: [source, undefaulted(node)] });
  }
  const unused = viewOf(from)?.added.find((name) => !partAt(to, name));
  return unused === undefined ? pairs : { status: "missing", why: to.text + NO_TARGET + unused, trail: "", route: "" };
}
