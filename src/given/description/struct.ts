import type { Invariant } from "../../kind/markers.js";
import { requireRecord, wrongArgument } from "../../support/arguments.js";
import { fieldGetter, isInherited, omitField, readField, writeField } from "../../support/fields.js";
import type { Several } from "../../kind/exactly.js";
import type { Listed, RuleList } from "../token/rule.js";
import { checkName, define } from "../token/define.js";
import { derivedProduct } from "./derived.js";
import { isOptional, type ProductShape } from "./shape.js";
import type { Arguments, Get, OneToken } from "../token/term.js";
import type { Allowed, Companion } from "../token/token.js";
import type { StructOf } from "../token/struct-of.js";
import { nodeOf } from "../token/node.js";

/**
 * The token that `struct` makes.
 *
 * @inferred
 */
export interface Struct<
  in out Name extends string,
  in out Fields,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  // A member and not a type argument, so that a declaration file prints the fields only once.
  readonly "~type": Invariant<StructOf<Fields>>;
  readonly "~form": "product";
  readonly "~parts": Fields;
  /** The tokens that it was made from, to spread into another struct. */
  readonly fields: Fields;
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: Struct<Name, Fields>) => Listed<Own>,
  ): Struct<Name, Fields, [...Rules, ...Own]>;
}

/** Used as `Fields extends FieldTokens<Fields>`: each field must be one token, and not a union of tokens. */
export type FieldTokens<Fields> = { readonly [Name in keyof Fields]: OneToken<Fields[Name]> };

/** A parameter type that takes fields with known names. It adds an error message for a union or an index signature. */
export type ExactFields<Fields> = Fields & UnlessInexact<Fields>;

type UnlessInexact<Fields> = true extends
  | Several<Fields>
  | (string extends keyof Fields ? true : never)
  | ([keyof Fields & symbol] extends [never] ? never : true)
  ? "Fields must be listed exactly, under string names"
  : unknown;

/** An overload with the wrong number of parameters is left out of an error, so a slip in any other struct stays one line. */
type OnlyWithStandIn<Fields> =
  "<T>" extends Get<Fields[keyof Fields], "~name">
    ? string extends Get<Fields[keyof Fields], "~name">
      ? [never, never]
      : [options?: StructOptions<keyof Fields>]
    : [never, never];

/** The same fields. The checker would infer those of `Arguments` again, and differently, in each test of the struct's type. */
type Settled<Fields> = [{ [Label in keyof Fields]: [Label, Fields[Label]] }[keyof Fields]] extends [
  infer Entries extends [PropertyKey, unknown],
]
  ? { [Entry in Entries as Entry[0]]: Entry[1] }
  : never;

/** How a struct, or each case of a union, is written. `Names` are the names of its fields. */
export interface StructOptions<Names extends PropertyKey = string> {
  /** The fields' names in JSON, where they differ: a function of a field's name, or a record of them. */
  readonly rename?: ((name: string) => string) | { readonly [_ in Names]?: string };
  /** What a decoder does with a field that is not listed. The default is `"ignore"`. */
  readonly unknown?: "ignore" | "refuse";
  /** Text for people, which `JsonSchema` includes. */
  readonly description?: string;
}

export function wireNameOf(name: string, { rename = {} }: StructOptions): string {
  const wireName = typeof rename === "function" ? rename(name) : (readField(rename, name) ?? name);
  if (typeof wireName !== "string") throw wrongArgument(`rename.${name}`, "a string", wireName);
  return wireName;
}

/** The shape of a struct. A case of a union passes `tag`, such as `["kind", "circle"]`, which becomes each value's first field. */
export function structShape(
  fields: object,
  options: StructOptions = {},
  tag?: readonly [string, string],
): ProductShape {
  requireRecord("fields", fields);
  requireRecord("options", options);
  const { unknown = "ignore", description } = options;
  if (unknown !== "ignore" && unknown !== "refuse") throw wrongArgument("unknown", '"ignore" or "refuse"', unknown);
  const taken = new Map<string, string>();
  const claim = (label: string): string => {
    const wireName = wireNameOf(label, options);
    if (taken.has(wireName))
      throw new TypeError(`The fields '${taken.get(wireName)}' and '${label}' have one wire name, '${wireName}'`);
    taken.set(wireName, label);
    return wireName;
  };
  const tagged = tag && { tag, wireTag: claim(tag[0]) };
  const parts = Object.entries(fields).map(([label, token]) => ({
    label,
    wireName: claim(label),
    node: nodeOf(label, token, "type"),
  }));
  const labels = parts.map(({ label }) => label);
  const optional = parts.map(({ node }) => isOptional(node));
  const ordinary = !labels.some(isInherited);
  return {
    is: "product",
    about: { form: "struct", unknown, ...tagged, "~omits": optional },
    description,
    parts,
    getter: fieldGetter,
    make(values) {
      const whole: Record<string, unknown> = tag ? { [tag[0]]: tag[1] } : {};
      for (let at = 0; at < labels.length; at++) {
        const value = values[at];
        if (value === undefined && optional[at]) omitField(whole, labels[at]!);
        else if (ordinary) whole[labels[at]!] = value;
        else writeField(whole, labels[at]!, value);
      }
      return whole;
    },
  };
}

/**
 * Describes an object by its fields. `TypeOf` gives its type, and `summon` derives its `Decoder`, `Eq` and the rest.
 *
 * @example
 * const Point = struct("Point", { x: Num, y: Num, label: optional(Str) });
 * type Point = TypeOf<typeof Point>;
 * summon(Ord(Point)).compare({ x: 1, y: 2 }, { x: 1, y: 3 }); // => -1
 */
export function struct<const Name extends string, Fields extends FieldTokens<Fields>>(
  name: Name & Allowed<Name>,
  fields: ExactFields<Fields>,
  options?: StructOptions<NoInfer<keyof Fields>>,
): Struct<Name, Fields>;
/** For generic code, in which a field's token is only known to be `Having` some classes. */
export function struct<const Name extends string, Fields extends FieldTokens<Fields>>(
  name: Name & Allowed<Name>,
  fields: Arguments<Fields> & NoInfer<UnlessInexact<Fields>>,
  ...options: OnlyWithStandIn<Fields>
): Struct<Name, Settled<Fields>>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signatures above state it.
export function struct(name: string, fields: object, options?: StructOptions): unknown {
  return defineStruct(checkName(name), fields, options);
}

export function defineStruct(
  name: string,
  fields: object,
  options?: StructOptions,
  tag?: readonly [string, string],
): object {
  const shape = structShape(fields, options, tag);
  // Not `describe`, so that a program with only structs does not bundle the derivation of sums.
  return define({
    name,
    shape: () => shape,
    derived: derivedProduct,
    members: { fields: Object.freeze({ ...fields }) },
  });
}
