// Functions that make the fields of a struct.
import type { FormOf } from "../search/checker/places.js";
import { requireRecord, wrongArgument } from "../../support/arguments.js";
import { DEFAULT } from "../token/defaults.js";
import type { Applied, OneToken, Term } from "../token/term.js";
import { optional, type OptionalConstructor } from "./nullable.js";
import { isOptional, shapeOf } from "./shape.js";
import type { ExactFields, FieldTokens } from "./struct.js";
import { nodeOf } from "../token/node.js";
import type { TypeOf } from "../../kind/type-of.js";

/** `Str` and `withDefault(Str, "")` both become `optional(Str)`, and `optional(Str)` stays. */
type MadeOptional<Token> = Token extends { readonly "~head": { readonly "~optional": true } }
  ? Token
  : Token extends { readonly "~head": { readonly "~name": "<Default>" }; readonly "~args": [infer Base extends Term] }
    ? Applied<OptionalConstructor, [Base]>
    : Applied<OptionalConstructor, [Extract<Token, Term>]>;

/**
 * The same fields, each of which may be left out, as in the body of a `PATCH`. Their defaults are dropped, so a
 * field that was left out stays out.
 *
 * @example
 * const Post = struct("Post", { title: Str, draft: withDefault(Bool, true) });
 * summon(Decoder(struct("PostPatch", partial(Post.fields)))).decode({ title: "a" }); // => Right({ title: 'a' })
 */
export function partial<Fields extends FieldTokens<Fields>>(
  fields: ExactFields<Fields>,
): { readonly [Name in keyof Fields]: MadeOptional<Fields[Name]> };
// Cast boundary: the body does to each token what `MadeOptional` does to its type.
export function partial(fields: object): object {
  requireRecord("fields", fields);
  const entries = Object.entries(fields).map(([name, token]) => {
    const node = nodeOf(name, token, "type");
    const base = node.name === DEFAULT ? node.args[0]! : node;
    return [name, isOptional(node) ? token : nodeOf("optional", optional).apply([base]).token];
  });
  return Object.freeze(Object.fromEntries(entries));
}

/** A parameter type that takes an enumeration of strings or numbers, and adds an error message for any other token. */
type KeyEnumeration<Token extends Term> = Token &
  ([TypeOf<Token>, Token, "sum"] extends [string | number, { readonly "~args": [] }, FormOf<Token>]
    ? unknown
    : "The keys must be an enumeration of strings or numbers");

/**
 * One field for each value of an enumeration, all of one type.
 *
 * @example
 * const Stock = struct("Stock", keyedBy(enumeration("Size", ["small", "large"]), Int));
 * summon(Decoder(Stock)).decode({ small: 1, large: 0 }); // => Right({ small: 1, large: 0 })
 */
export function keyedBy<Enumeration extends OneToken<Enumeration>, Value extends OneToken<Value>>(
  keys: KeyEnumeration<Enumeration>,
  value: Value,
): { readonly [_ in Extract<TypeOf<Enumeration>, string | number>]: Value };
// Cast boundary: an enumeration's constants are the values of its type, so the record has the names stated above.
export function keyedBy(keys: unknown, value: unknown): object {
  nodeOf("value", value, "type");
  const shape = shapeOf(nodeOf("keys", keys, "type"));
  const names =
    shape?.is === "sum" && shape.about.form === "enumeration" ? shape.constants.map((key) => key.value) : [];
  if (names.length === 0 || names.some((name) => typeof name !== "string" && typeof name !== "number"))
    throw wrongArgument("keys", "an enumeration of strings or numbers", keys);
  return Object.freeze(Object.fromEntries(names.map((name) => [name, value])));
}
