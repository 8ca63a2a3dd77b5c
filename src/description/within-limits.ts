import { fieldOf, fieldsOf } from "../support/fields.js";
import { bareArr, bareDict, bareMapOf, bareNonEmptyArr, bareOption, barePair, bareSetOf } from "../token/built-in.js";
import type { Node } from "../token/node.js";
import { isMap, isSet } from "./natives.js";
import { isBuiltIn, canReadShape } from "./representation.js";
import { shapeOf } from "./shape.js";
import { admits } from "./wrapper-shape.js";

/**
 * Whether a value of a token's type also meets the constraints inside that token: `[1.5]` is a `number[]`, but no
 * `Arr(Int)`. It does not look inside a recursive type, an `Either`, a `Validated` or a user's constructor.
 */
export function withinLimits(node: Node, value: unknown): boolean {
  return admits(node.definition, value) && contentsOf(node, value).every(([inner, held]) => withinLimits(inner, held));
}

/** The values directly inside a value, each with its token. */
function contentsOf(node: Node, value: unknown): (readonly [Node, unknown])[] {
  const shape = canReadShape(node) ? shapeOf(node) : undefined;
  if (shape?.is === "sum") {
    const chosen = shape.parts[shape.caseOf(value) - shape.constants.length];
    return chosen ? [[chosen.node, value]] : [];
  }
  if (shape) return shape.parts.map((member) => [member.node, shape.getter(member.label)(value)]);
  const is = (...tokens: object[]): boolean => tokens.some((token) => isBuiltIn(node, token));
  const each = (items: Iterable<unknown>, at: number = 0) =>
    Array.from(items, (item) => [node.args[at]!, item] as const);
  if (is(bareArr, bareNonEmptyArr, bareDict)) return each(Object.values(fieldsOf(value)));
  if (is(bareSetOf) && isSet(value)) return each(value);
  if (is(bareMapOf) && isMap(value)) return [...each(value.keys()), ...each(value.values(), 1)];
  if (is(barePair)) return node.args.map((arg, at) => [arg, fieldOf(value, at)]);
  return is(bareOption) && fieldOf(value, "tag") === "some" ? each([fieldOf(value, "value")]) : [];
}
