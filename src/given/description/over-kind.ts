// A generic description as a constructor, for `deriveK`. Each field holds the item under some constructors, its *steps*:
// those of `items: Arr(Option(A))` are `Arr` and `Option`. `KindParts` is the twin in the checker.
import { define } from "../token/define.js";
import { DEFAULT } from "../token/defaults.js";
import {
  mentioned,
  nodeOf,
  type DerivationK,
  type Find,
  type GoalPart,
  type PartNode,
  type TokenNode,
} from "../token/node.js";
import { variable } from "../token/token.js";
import { derived } from "./derived.js";
import { shapeOf } from "./shape.js";

const ITEM = /* @__PURE__ */ nodeOf("item", /* @__PURE__ */ variable("item"));

const holdsItem = (node: TokenNode): boolean => mentioned(node).has(ITEM);

const atItem = ({ head, args }: TokenNode): TokenNode => head.apply([...args, ITEM]);

/**
 * Whether the derivation goes through a description itself, and asks for no instance. `optional(A)` is no lawful functor:
 * where one function gives `undefined`, the next would not be called.
 */
function isSeenThrough({ name, args: [first] }: TokenNode): boolean {
  if (name === "<Optional>" || name === "<Nullable>") return first !== ITEM && first!.name !== "Id";
  return name === "<Tuple>" || name === DEFAULT;
}

function stepsIn(node: TokenNode, label: string): PartNode[] {
  if (node === ITEM || !holdsItem(node)) return [];
  const { name, head, args } = node;
  if (isSeenThrough(node))
    return args.flatMap((arg, at) => stepsIn(arg, name === "<Tuple>" ? `${label}.${at}` : label));
  // Nothing has an instance for this token, which names the type in the error.
  if (name === "<OneOf>" || (args.length > 1 && holdsItem(args[0]!)))
    return [{ label, node: nodeOf("token", define({ name: `<${node.text}>`, gives: "kind" })) }];
  return [{ label, node: args.length === 1 ? head : head.apply([args[0]!]) }, ...stepsIn(args.at(-1)!, `${label}[]`)];
}

export function stepsOf(subject: TokenNode): GoalPart[] {
  const steps = shapeOf(atItem(subject))!.parts.flatMap(({ label, node }) => stepsIn(node, label));
  return steps.map(({ label, node }) => ({ label, args: [node] }));
}

export function derivedOverKind(how: DerivationK, subject: TokenNode, found: readonly unknown[], find: Find): unknown {
  // `found` is in the order of the steps, which is the order in which this meets them.
  let next = 0;
  const ofWhole = (node: TokenNode): unknown =>
    derived(
      how,
      node,
      shapeOf(node)!.parts.map((part) => ofPart(part.node)),
      find,
    );
  const ofPart = (node: TokenNode): unknown => {
    if (node === ITEM) return how.item;
    if (!holdsItem(node)) return how.constant;
    if (isSeenThrough(node)) return ofWhole(node);
    const [outer, inner] = [found[next++], node.args.at(-1)!];
    return inner === ITEM ? outer : how.compose(outer, ofPart(inner));
  };
  return ofWhole(atItem(subject));
}
