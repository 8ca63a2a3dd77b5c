// A union whose cases are existing structs, each with the tag among its own fields.
import type { Several } from "../../kind/exactly.js";
import { wrongArgument } from "../../support/arguments.js";
import { fieldGetter } from "../../support/fields.js";
import { DEFAULT } from "../token/defaults.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import type { OneToken, Term } from "../token/term.js";
import { describe } from "./describe.js";
import { constantsOf, shapeOf, type Labelled, type Shape, type SumShape } from "./shape.js";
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
  const labels = tags.map(({ label }) => label);
  const names = tags.map(({ value }) => String(value));
  const { wireTag } = tags[0]!;
  if (new Set(labels.map(String)).size < labels.length || new Set(names).size < names.length)
    throw new TypeError(`Two cases of ${name} have one tag`);
  if (tags.some((each) => each.wireTag !== wireTag))
    throw new TypeError(`The cases of ${name} must give '${tag}' one wire name`);
  const tagOfValue = fieldGetter(tag);
  const positions = new Map<unknown, number>(tags.map(({ value }, at) => [value, at]));
  const defaulted = tags.flatMap(({ hasDefault }, at) => (hasDefault ? [at] : []));
  return {
    is: "sum",
    about: { form: "tagged", tag, wireTag, labels, defaultCase: defaulted.length === 1 ? defaulted[0] : undefined },
    constants: [],
    parts: nodes.map((node, at) => ({ label: names[at]!, node })),
    caseOf: (whole) => positions.get(tagOfValue(whole)) ?? -1,
  };
}

/** The description inside any wrappers, such as `constrain` and `withDefault`. A `via` is not looked into. */
function unwrapped(node: TokenNode): Shape | undefined {
  const shape = shapeOf(node);
  return shape?.about.form === "wrapper" && !shape.about.converts ? unwrapped(shape.parts[0]!.node) : shape;
}

/** Finds the tag in a struct, or in a case of another union. */
function tagOf(node: TokenNode, tag: string): Labelled & { readonly wireTag: string; readonly hasDefault?: boolean } {
  const { about, parts = [] } = unwrapped(node) ?? {};
  if (about?.form === "struct" && about.tag?.[0] === tag)
    return { value: about.tag[1], label: about.tag[1], wireTag: about.wireTag! };
  const field = about?.form === "struct" ? parts.find(({ label }) => label === tag) : undefined;
  const [only, other] = field ? constantsOf(unwrapped(field.node)) : [];
  if (!only || other) throw new TypeError(`${node.text} must be a struct whose field '${tag}' is a literal`);
  return { ...only, wireTag: field!.wireName!, hasDefault: field!.node.name === DEFAULT };
}
