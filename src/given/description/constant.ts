import { requireRecord, wrongArgument } from "../../support/arguments.js";
import type { Several } from "../../kind/exactly.js";
import { checkName } from "../token/define.js";
import { getOrMake } from "../../support/get-or-make.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import { describe } from "./describe.js";
import { constantShape, type Labelled } from "./shape.js";
import type { Allowed } from "../token/token.js";
import type { Description } from "./description.js";

type Literal = string | number | boolean | null;

function requireLiteral(name: string, value: unknown): void {
  const valid = value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  if (!valid) throw wrongArgument(name, "a string, a finite number, a boolean or null", value);
}

/** A parameter type that takes one literal, such as `"a"`. For `string` or `"a" | "b"` it adds an error message. */
export type Exactly<Value extends Literal> = Value &
  (true extends Several<Value> | ({} extends { [_ in `${Value}`]: 0 } ? true : never)
    ? "A literal's type must be one value"
    : unknown);

/** A literal's name, as source code spells it: `LiteralName<"a">` is `"'a'"`. */
type LiteralName<Value extends Literal> = Value extends string ? `'${Value}'` : `${Value}`;

/** One token for each value, so that two mentions of a literal are one type. */
const literals: Map<Literal, TokenNode> = /* @__PURE__ */ new Map();

/**
 * Describes a literal type: one string, number or boolean, or `null`.
 *
 * @example
 * summon(Decoder(literal("v1"))).decode("v2").mapError((error) => error.message); // => Left('Expected "v1"')
 */
export function literal<const Value extends Literal>(
  value: Exactly<Value>,
): Description<LiteralName<Value>, Value, {}, "product">;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function literal(value: Literal): unknown {
  requireLiteral("value", value);
  return literalNode(value).token;
}

export function literalNode(value: Literal): TokenNode {
  const name = typeof value === "string" ? `'${value}'` : String(value);
  const shape = () => constantShape({ value, label: value });
  return getOrMake(literals, value, () => nodeOf("literal", describe({ name, shape })));
}

/**
 * The members of an `enum`. A numeric one also has entries that map each number back to its name, which are skipped.
 */
function membersOf(members: Readonly<Record<string, Literal>>): Labelled[] {
  requireRecord("members", members);
  const constants = Object.entries(members)
    .filter(
      ([name, value]) =>
        !(typeof value === "string" && typeof members[value] === "number" && String(members[value]) === name),
    )
    .map(([name, value]) => ({ value, label: typeof value === "number" ? name : value }));
  // Two names for one string are one member, since the string is what is written.
  const seen = new Set<Literal>();
  return constants.filter(({ value }) => typeof value !== "string" || (!seen.has(value) && seen.add(value)));
}

/**
 * Describes a union of literals, or a TypeScript `enum`. `Ord` sorts the values in the order in which they are listed.
 *
 * @example
 * const Size = enumeration("Size", ["small", "large"]);
 * summon(Ord(Size)).compare("small", "large"); // => -1
 */
export function enumeration<const Name extends string, const Values extends readonly [Literal, ...Literal[]]>(
  name: Name & Allowed<Name>,
  values: Values & { readonly [I in keyof Values]: Exactly<Values[I]> },
): Description<Name, Values[number], {}, "sum">;
export function enumeration<const Name extends string, const Members extends Readonly<Record<string, string | number>>>(
  name: Name & Allowed<Name>,
  members: Members,
): Description<Name, Members[keyof Members & (string | number)], {}, "sum">;
// Cast boundary: the result is a token, whose type exists only for the checker. The signatures above state it.
export function enumeration(name: string, members: Literal[] | Readonly<Record<string, Literal>>): unknown {
  checkName(name);
  const constants = Array.isArray(members) ? members.map((value) => ({ value, label: value })) : membersOf(members);
  constants.forEach(({ value }, at) => requireLiteral(`members[${at}]`, value));
  const labels = constants.map(({ label }) => label);
  if (labels.length === 0 || new Set(labels).size < labels.length)
    throw wrongArgument("members", "one or more different values", members);
  // Where an `enum` has two names for one number, both are read and the first is written.
  const positions = new Map(constants.map(({ value }, at) => [value, at] as const).reverse());
  const caseOf = (whole: Literal): number => positions.get(whole) ?? -1;
  return describe({
    name,
    shape: () => ({ is: "sum", about: { form: "enumeration", labels }, constants, parts: [], caseOf }),
  });
}
