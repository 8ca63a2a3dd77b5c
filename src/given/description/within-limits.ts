import type { TokenNode } from "../token/node.js";
import { canReadShape } from "./representation.js";
import { shapeOf } from "./shape.js";
import { admits } from "./wrapper-shape.js";

/**
 * Whether a value of a token's type also meets the constraints inside that token: `[1.5]` is a `number[]`, but no
 * `Arr(Int)`. It does not look inside a recursive type or a user's constructor.
 */
export function withinLimits(node: TokenNode, value: unknown): boolean {
  return admits(node.definition, value) && contentsOf(node, value).every(([inner, held]) => withinLimits(inner, held));
}

/** The values directly inside a value, each with its token. */
function contentsOf(node: TokenNode, value: unknown): (readonly [TokenNode, unknown])[] {
  const shape = canReadShape(node) ? shapeOf(node) : undefined;
  if (shape?.is === "sum") {
    const chosen = shape.parts[shape.caseOf(value) - shape.constants.length];
    return chosen ? [[chosen.node, value]] : [];
  }
  if (shape) return shape.parts.map((member) => [member.node, shape.getter(member.label)(value)]);
  const contents = node.definition.facts?.contents?.(value) ?? [];
  return contents.flatMap((items, at) => Array.from(items, (item) => [node.args[at]!, item] as const));
}
