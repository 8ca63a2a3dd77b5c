// A union whose cases are existing structs, each with the tag among its own fields.
import type { Several } from "../../kind/exactly.js";
import { wrongArgument } from "../../support/arguments.js";
import { readField } from "../../support/fields.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import type { OneToken, Term } from "../token/term.js";
import { describe } from "./describe.js";
import { productOf, type Constant, type SumShape } from "./shape.js";
import { canReadShape } from "./representation.js";
import type { TypeOf } from "../../kind/type-of.js";

/** The value of a case's tag, as text: `LabelOf<typeof Success, "ok">` is `"true"`. */
export type LabelOf<Case, Tag extends string> =
  TypeOf<Case> extends { readonly [_ in Tag]: infer Value extends string | number | boolean | null }
    ? `${Value}`
    : never;

/** The cases, with an error message in place of each whose tag is missing, is no literal, or is another's too. */
export type TaggedCases<Cases extends readonly Term[], Tag extends string> = {
  readonly [I in keyof Cases]: [LabelOf<Cases[I], Tag>] extends [never]
    ? `Each case needs a field '${Tag}' that is a literal`
    : true extends Several<LabelOf<Cases[I], Tag>> | ({} extends { [_ in LabelOf<Cases[I], Tag>]: 0 } ? true : never)
      ? `Each case needs a field '${Tag}' that is a literal`
      : LabelOf<Cases[I], Tag> extends { [J in keyof Cases]: J extends I ? never : LabelOf<Cases[J], Tag> }[number]
        ? "Two cases have one tag"
        : OneToken<Cases[I]>;
};

export function defineTagged(name: string, tag: string, cases: readonly unknown[], description?: string): unknown {
  if (cases.length === 0) throw wrongArgument("cases", "one or more structs", cases);
  const nodes = cases.map((token, at) => nodeOf(`cases[${at}]`, token, "type"));
  const shape = (): SumShape => ({ ...taggedShape(name, tag, nodes), description });
  // Throws now for a wrong tag. Where a case is recursive, that waits for the first search for an instance.
  const lazy = !nodes.every(canReadShape);
  if (!lazy) shape();
  return describe({ name, shape, lazy });
}

function taggedShape(name: string, tag: string, nodes: readonly TokenNode[]): SumShape {
  const tags = nodes.map((node) => tagOf(node, tag));
  const labels = tags.map(({ value }) => value);
  const { wireTag } = tags[0]!;
  if (new Set(labels.map(String)).size < labels.length) throw new TypeError(`Two cases of ${name} have one tag`);
  if (tags.some((each) => each.wireTag !== wireTag))
    throw new TypeError(`The cases of ${name} must give '${tag}' one wire name`);
  const positions = new Map<unknown, number>(labels.map((label, at) => [label, at]));
  return {
    is: "sum",
    about: { form: "tagged", tag, wireTag, labels },
    constants: [],
    parts: nodes.map((node, at) => ({ label: String(labels[at]), node })),
    caseOf: (whole) => positions.get(readField(whole, tag)) ?? -1,
  };
}

/** Finds the tag in a struct, in a case of another union, or in either under `constrain` or `refine`. */
function tagOf(node: TokenNode, tag: string): { readonly value: Constant; readonly wireTag: string } {
  const shape = productOf(node);
  const about = shape?.about;
  if (about?.form === "wrapper") return tagOf(shape!.parts[0]!.node, tag);
  if (about?.form === "struct" && about.tag?.[0] === tag) return { value: about.tag[1], wireTag: about.wireTag! };
  const field = shape?.parts.find(({ label }) => label === tag);
  const constant = field && productOf(field.node)?.about;
  if (about?.form !== "struct" || constant?.form !== "constant")
    throw new TypeError(`${node.text} must be a struct whose field '${tag}' is a literal`);
  return { value: constant.value, wireTag: field!.wireName! };
}
