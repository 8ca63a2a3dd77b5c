// What type a token's values have in memory, and in JSON. `oneOf` picks a member by the first when it encodes or
// compares a value, and by the second when it decodes an input.
import { bareStr } from "../token/built-in.js";
import { nodeOf, sameHead, type TokenNode } from "../token/node.js";
import { isDate, isMap, isSet } from "../../support/natives.js";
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

const isBuiltIn = (node: TokenNode, builtIn: object): boolean => sameHead(node.head, nodeOf("builtIn", builtIn));

/**
 * Every representation that a token's values can have. For `nullable(Str)` they are `["null", "null"]` and
 * `["string", "string"]`. Throws for a token that could write anything, such as one from `typeToken`.
 */
export function representationsOf(node: TokenNode, within: readonly TokenNode[] = []): Representation[] {
  if (within.includes(node)) throw new TypeError(`${node.text} is a member of itself`);
  const inner = (part: TokenNode): Representation[] => representationsOf(part, [...within, node]);
  const shape = shapeOf(node);
  if (shape !== undefined) return ofDescription(shape, inner);
  const { facts } = node.definition;
  if (facts === undefined) throw new TypeError(`${node.text} may write any JSON type, so oneOf cannot take it`);
  const [{ holds, writes }, first] = [facts, node.args[0]!];
  const types =
    typeof writes === "function"
      ? writes({ writes: () => inner(first).map(([, type]) => type), isText: isBuiltIn(first, bareStr) })
      : writes;
  return types.map((type) => [holds, type]);
}

function ofDescription(
  { about, parts, ...shape }: Shape,
  inner: (part: TokenNode) => Representation[],
): Representation[] {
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
export function canReadShape(node: TokenNode): boolean {
  if (node.definition.lazy || node.name.startsWith("?")) return false;
  // Only what `representationsOf` and `union` look inside matters: `Arr(self)` is an array, whatever `self` is.
  if (typeof node.definition.facts?.writes === "function") return node.args.every(canReadShape);
  if (node.definition.shape === undefined) return true;
  if (!node.args.every(canReadShape)) return false;
  const { supertype } = node.definition;
  return supertype === undefined || canReadShape(supertype);
}
