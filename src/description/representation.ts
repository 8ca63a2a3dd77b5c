// What type a token's values have in memory, and in JSON. `oneOf` picks a member by the first when it encodes or
// compares a value, and by the second when it decodes an input.
import {
  bareArr,
  bareBigInteger,
  bareBool,
  bareDateTime,
  bareDict,
  bareEither,
  bareMapOf,
  bareNonEmptyArr,
  bareNum,
  bareOption,
  barePair,
  bareSetOf,
  bareStr,
  bareValidated,
} from "../token/built-in.js";
import { nodeOf, sameHead, type Node } from "../token/node.js";
import { isDate, isMap, isSet } from "./natives.js";
import { shapeOf, type JsonType, type Labelled, type Shape } from "./shape.js";

/** Like `typeof`, but it also gives "null", "array", "Date", "Set" and "Map". */
export function runtimeType(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return isDate(value) ? "Date" : isSet(value) ? "Set" : isMap(value) ? "Map" : "object";
}

/** A `runtimeType`, and the JSON type that such a value is written as. A date's is `["Date", "string"]`. */
type Representation = readonly [holds: string, writes: JsonType];

const BUILT_IN: readonly (readonly [token: object, holds: string, ...writes: JsonType[]])[] = [
  [bareStr, "string", "string"],
  // `NaN` and the infinities are written as strings.
  [bareNum, "number", "number", "string"],
  [bareBool, "boolean", "boolean"],
  [bareBigInteger, "bigint", "string"],
  [bareDateTime, "Date", "string"],
  [bareArr, "array", "array"],
  [bareNonEmptyArr, "array", "array"],
  [barePair, "array", "array"],
  [bareSetOf, "Set", "array"],
  [bareDict, "object", "object"],
  [bareEither, "object", "object"],
  [bareValidated, "object", "object"],
];

export const isBuiltIn = (node: Node, builtIn: object): boolean => sameHead(node.head, nodeOf("builtIn", builtIn));

/**
 * Every representation that a token's values can have. For `nullable(Str)` they are `["null", "null"]` and
 * `["string", "string"]`. Throws for a token that could write anything, such as one from `typeToken`.
 */
export function representationsOf(node: Node, within: readonly Node[] = []): Representation[] {
  if (within.includes(node)) throw new TypeError(`${node.text} is a member of itself`);
  const inner = (part: Node): Representation[] => representationsOf(part, [...within, node]);
  const shape = shapeOf(node);
  if (shape !== undefined) return ofDescription(shape, inner);
  const { args, definition } = node;
  // `Int` and `Finite`, which unlike `Num` never write a string.
  if (definition.admits && definition.supertype && isBuiltIn(definition.supertype, bareNum))
    return [["number", "number"]];
  if (isBuiltIn(node, bareMapOf)) return [["Map", isBuiltIn(args[0]!, bareStr) ? "object" : "array"]];
  if (isBuiltIn(node, bareOption)) return orAbsent("object", inner(args[0]!)).map(([, writes]) => ["object", writes]);
  const [, holds, ...writes] = BUILT_IN.find(([token]) => isBuiltIn(node, token)) ?? [];
  if (holds === undefined) throw new TypeError(`${node.text} may write any JSON type, so oneOf cannot take it`);
  return writes.map((type) => [holds, type]);
}

function ofDescription({ about, parts, ...shape }: Shape, inner: (part: Node) => Representation[]): Representation[] {
  switch (about.form) {
    case "struct":
    case "union":
    case "tagged":
      return [["object", "object"]];
    case "tuple":
      return [["array", "array"]];
    case "constant":
      return [ofConstant(about)];
    case "enumeration":
      return shape.is === "sum" ? shape.constants.map(ofConstant) : [];
    case "nullable":
      return orAbsent(runtimeType(about.absent), inner(parts[0]!.node));
    case "wrapper":
    case "oneOf":
      return parts.flatMap(({ node }) => inner(node));
  }
}

function ofConstant({ value, label }: Labelled): Representation {
  const type = typeof label;
  return [runtimeType(value), type === "string" || type === "number" || type === "boolean" ? type : "null"];
}

/** Absence is written as `null`, so a present value that was `null` is wrapped in an object. */
function orAbsent(absent: string, present: Representation[]): Representation[] {
  return [
    [absent, "null"],
    ...present.map(([holds, writes]) => [holds, writes === "null" ? "object" : writes] as const),
  ];
}

/**
 * Whether a token's shape can be read while types are still being declared. Reading a recursive type's would run
 * its body too early, and a generic struct's item is only a variable.
 */
export function canReadShape(node: Node): boolean {
  if (node.definition.lazy || node.name.startsWith("?")) return false;
  // Only what `representationsOf` and `union` look inside matters: `Arr(self)` is an array, whatever `self` is.
  if (isBuiltIn(node, bareOption) || isBuiltIn(node, bareMapOf)) return node.args.every(canReadShape);
  if (node.definition.shape === undefined) return true;
  if (!node.args.every(canReadShape)) return false;
  const { supertype } = node.definition;
  return supertype === undefined || canReadShape(supertype);
}
