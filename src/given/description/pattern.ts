// A pattern is one outline that a token's values can have, in memory or in JSON. `oneOf` compares a value with the
// patterns of its members. In JSON, `nullable(Arr(DateTime))` has two: `null`, and an array with a slot for each item.
import { getOrMake } from "../../support/get-or-make.js";
import { bareStr } from "../token/built-in.js";
import { DEFAULT } from "../token/defaults.js";
import { nodeOf, sameHead, type TokenNode } from "../token/node.js";
import { literalNode } from "./constant.js";
import { runtimeType } from "./representation.js";
import { isOptional, shapeOf, type Labelled, type ProductShape, type Shape } from "./shape.js";

/** Where a value is looked at: in the program, or as a decoder gets it and an encoder writes it. */
export type Side = "memory" | "json";

/** The `type` of a token that does not say what its values are, such as `Unknown` or one from `typeToken`. */
export const ANY = "any";

export interface Pattern {
  /** The `runtimeType` of such a value on this side, or `ANY`. */
  readonly type: string;
  /** The same on the other side. A date's `type` in JSON is "string", and its `otherType` "Date". */
  readonly otherType: string;
  /** The token that it comes from, by which two members are seen to share it. */
  readonly origin: TokenNode;
  /** For a literal: its value on this side and on the other. */
  readonly constant?: readonly [own: unknown, other: unknown];
  /** The fields of a struct, or the items of a tuple, by their names on this side. */
  readonly slots?: ReadonlyMap<string, Slot>;
  /** The one slot for all items of an array, or all values of a dictionary. */
  readonly each?: Slot;
  /** The fewest items that an array may have. */
  readonly least?: number;
  /** Set where the outline does not tell the whole meaning, as for a class's instance, a `Set` or a `via`. */
  readonly opaque?: boolean;
  /** Whether a value is within the token's limits, where they can be tested on this side. */
  readonly admits?: (value: unknown) => boolean;
}

/** A place inside an object or an array. Its patterns are found only when they are needed, since it may be recursive. */
export interface Slot {
  readonly node: TokenNode;
  readonly presence: "required" | "defaulted" | "optional";
  /** Its name on the other side. */
  readonly otherName?: string;
}

const known: Readonly<Record<Side, WeakMap<TokenNode, readonly Pattern[]>>> = {
  memory: /* @__PURE__ */ new WeakMap(),
  json: /* @__PURE__ */ new WeakMap(),
};

/** Every pattern of a token. Unions are flattened, so a `oneOf` inside another adds its members' patterns. */
export function patternsOf(side: Side, node: TokenNode, within: readonly TokenNode[] = []): readonly Pattern[] {
  return getOrMake(known[side], node, () => {
    if (within.includes(node)) throw new TypeError(`${node.text} is a member of itself`);
    const inner: Inner = (part, on = side) => patternsOf(on, part, [...within, node]);
    const shape = shapeOf(node);
    return shape ? ofDescription(side, node, shape, inner) : ofBuiltIn(side, node, inner);
  });
}

type Inner = (part: TokenNode, side?: Side) => readonly Pattern[];

/** Puts a pair in the order of this side, then the other. */
const sided = <A>(side: Side, memory: A, json: A): [A, A] => (side === "memory" ? [memory, json] : [json, memory]);

function typed(side: Side, origin: TokenNode, holds: string, writes: string): Pattern {
  const [type, otherType] = sided(side, holds, writes);
  return { type, otherType, origin };
}

function ofBuiltIn(side: Side, node: TokenNode, inner: Inner): Pattern[] {
  const { facts, admits } = node.definition;
  if (node.name === "<Json>") {
    const list = { least: 0, each: { node, presence: "optional" } } as const;
    const primitives = ["null", "boolean", "number", "string"].map((type) => typed(side, node, type, type));
    return [...primitives, ...["array", "object"].map((type) => ({ ...typed(side, node, type, type), ...list }))];
  }
  if (facts === undefined) return [{ ...typed(side, node, ANY, ANY), opaque: true }];
  const [{ holds, writes, least }, first] = [facts, node.args[0]!];
  const types =
    typeof writes === "function"
      ? writes({
          writes: () => inner(first, "json").map(({ type }) => type),
          isText: sameHead(first.head, nodeOf("Str", bareStr)),
        })
      : writes;
  const inside: Partial<Pattern> =
    least === undefined ? { opaque: node.args.length > 0 } : { least, each: { node: first, presence: "optional" } };
  // In memory a `Num` is one thing, though it has two ways to be written.
  return (side === "memory" ? types.slice(0, 1) : types).map((type) => ({
    ...typed(side, node, holds, type),
    ...inside,
    ...(admits && { admits }),
  }));
}

function ofDescription(side: Side, node: TokenNode, shape: Shape, inner: Inner): Pattern[] {
  const constant = ({ value, label }: Labelled): Pattern => ({
    ...typed(side, node, runtimeType(value), runtimeType(label ?? null)),
    constant: sided<unknown>(side, value, label ?? null),
  });
  if (shape.is === "sum") {
    const cases = shape.parts.flatMap((part) => inner(part.node));
    return [...shape.constants.map(constant), ...(shape.about.form === "nullable" ? cases.map(present(side)) : cases)];
  }
  const { about } = shape;
  switch (about.form) {
    case "constant":
      return [constant(about)];
    case "wrapper":
      return ofWrapper(side, node, shape, inner);
    case "tuple": {
      const slots = new Map<string, Slot>(
        shape.parts.map(({ label, node }) => [label, { node, presence: "required" }]),
      );
      return [{ ...typed(side, node, "array", "array"), slots }];
    }
    case "struct": {
      const tag = about.tag ? [{ label: about.tag[0], wireName: about.wireTag, node: literalNode(about.tag[1]) }] : [];
      const slots = [...tag, ...shape.parts].map(({ label, wireName = label, node: field }) => {
        const [name, otherName] = sided(side, label, wireName);
        return [name, { ...slotOf(side, field), otherName }] as const;
      });
      // Only a `classStruct` has `allows`.
      return [{ ...typed(side, node, "object", "object"), slots: new Map(slots), opaque: "allows" in shape }];
    }
  }
}

/** Absence is written as `null`, so a present value that was `null` is wrapped in an object. */
const present =
  (side: Side) =>
  (pattern: Pattern): Pattern =>
    side === "json" && pattern.type === "null"
      ? { type: "object", otherType: pattern.otherType, origin: pattern.origin, opaque: true }
      : pattern;

function slotOf(side: Side, node: TokenNode): Slot {
  if (isOptional(node)) return { node: node.args[0]!, presence: "optional" };
  if (node.name === DEFAULT) return { node: node.args[0]!, presence: side === "json" ? "defaulted" : "required" };
  const mayLack = node.name === "<unknown>" || (side === "json" && node.name === "<Option>");
  return { node, presence: mayLack ? "defaulted" : "required" };
}

function ofWrapper(side: Side, origin: TokenNode, { about, parts, check }: ProductShape, inner: Inner): Pattern[] {
  const base = inner(parts[0]!.node);
  if ("converts" in about)
    return side === "memory"
      ? [{ ...typed(side, origin, ANY, ANY), opaque: true }]
      : base.map((pattern) => ({ ...pattern, origin, otherType: ANY, opaque: true }));
  const least = ("constraints" in about && about.constraints?.minLength) || 0;
  return base.map((pattern) => {
    // A user's test is given only values of its type, and not a field of some other member.
    const isTestable = check && pattern.type === pattern.otherType && /^(string|number|boolean)$/.test(pattern.type);
    const admits = (value: unknown): boolean => (pattern.admits?.(value) ?? true) && !check!(value);
    return {
      ...pattern,
      origin,
      ...(pattern.type === "array" && { least: Math.max(least, pattern.least ?? 0) }),
      ...(isTestable && { admits }),
    };
  });
}
