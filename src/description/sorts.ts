// What a token's values look like, in memory and in JSON. `oneOf` tells its members apart by these.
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

/** As `typeof` has it, but with null, arrays, dates, sets and maps apart from other objects. */
export function valueSort(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return isDate(value) ? "Date" : isSet(value) ? "Set" : isMap(value) ? "Map" : "object";
}

/** One way that a token's values can be. A date is `["Date", "string"]`. */
export type Sorts = readonly (readonly [holds: string, writes: JsonType])[];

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

const is = (node: Node, builtIn: object): boolean => sameHead(node.head, nodeOf("builtIn", builtIn));

/** It throws for a token that does not say what it writes, such as one from `typeToken`. */
export function sortsOf(node: Node, within: readonly Node[] = []): Sorts {
  if (within.includes(node)) throw new TypeError(`${node.text} is a member of itself`);
  const inner = (part: Node): Sorts => sortsOf(part, [...within, node]);
  const shape = shapeOf(node);
  if (shape !== undefined) return describedSorts(shape, inner);
  const { args, definition } = node;
  // `Int` and `Finite`.
  if (definition.admits && definition.supertype && is(definition.supertype, bareNum)) return [["number", "number"]];
  if (is(node, bareMapOf)) return [["Map", is(args[0]!, bareStr) ? "object" : "array"]];
  if (is(node, bareOption)) return orAbsent("object", inner(args[0]!)).map(([, writes]) => ["object", writes]);
  const [, holds, ...writes] = BUILT_IN.find(([token]) => is(node, token)) ?? [];
  if (holds === undefined) throw new TypeError(`${node.text} may write any JSON type, so oneOf cannot take it`);
  return writes.map((type) => [holds, type]);
}

function describedSorts({ about, parts, ...shape }: Shape, inner: (part: Node) => Sorts): Sorts {
  switch (about.form) {
    case "struct":
    case "union":
    case "tagged":
      return [["object", "object"]];
    case "tuple":
      return [["array", "array"]];
    case "constant":
      return [constantSort(about)];
    case "enumeration":
      return shape.is === "sum" ? shape.constants.map(constantSort) : [];
    case "nullable":
      return orAbsent(valueSort(about.absent), inner(parts[0]!.node));
    case "wrapper":
    case "oneOf":
      return parts.flatMap(({ node }) => inner(node));
  }
}

function constantSort({ value, label }: Labelled): Sorts[number] {
  const type = typeof label;
  return [valueSort(value), type === "string" || type === "number" || type === "boolean" ? type : "null"];
}

/** Absence is written as `null`, so a present value that was `null` is wrapped in an object. */
function orAbsent(absent: string, present: Sorts): Sorts {
  return [
    [absent, "null"],
    ...present.map(([holds, writes]) => [holds, writes === "null" ? "object" : writes] as const),
  ];
}

/** Whether a token's shape can be read yet. That of a recursive type, or of a generic struct's item, cannot. */
export function isSettled(node: Node): boolean {
  if (node.definition.lazy || node.name.startsWith("?")) return false;
  // Only what `sortsOf` and `union` look inside matters: `Arr(self)` is an array, whatever `self` is.
  if (is(node, bareOption) || is(node, bareMapOf)) return node.args.every(isSettled);
  if (node.definition.shape === undefined) return true;
  if (!node.args.every(isSettled)) return false;
  const { supertype } = node.definition;
  return supertype === undefined || isSettled(supertype);
}
