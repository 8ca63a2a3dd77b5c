import type { Invariant } from "../../kind/markers.js";
import { requireRecord, requireString, wrongArgument } from "../../support/arguments.js";
import { fieldGetter } from "../../support/fields.js";
import type { Listed, RuleList } from "../token/rule.js";
import { checkName } from "../token/define.js";
import { describe } from "./describe.js";
import type { SumShape } from "./shape.js";
import type { Allowed, Companion } from "../token/token.js";
import type { Exactly } from "./constant.js";
import { defineStruct, wireNameOf, type ExactFields, type FieldTokens, type StructOptions } from "./struct.js";
import { defineTagged, type LabelOf, type TaggedCases } from "./tagged.js";
import type { Term } from "../token/term.js";
import type { Flatten, StructOf } from "../token/struct-of.js";
import { nodeOf } from "../token/node.js";
import type { TypeOf } from "../../kind/type-of.js";

/**
 * The token of one case of a union, such as `Shape.cases.circle`. A given for it changes that case alone.
 *
 * @inferred
 */
export interface UnionCase<
  in out Name extends string,
  in out Tag extends string,
  in out Label extends string,
  in out Fields,
> extends Companion<`${Name}.${Label}`, []> {
  readonly "~type": Invariant<Flatten<{ readonly [_ in Tag]: Label } & StructOf<Fields>>>;
  readonly "~form": "product";
  readonly "~parts": Fields;
  readonly "~case": true;
}

type CaseTokens<Name extends string, Tag extends string, Cases> = {
  readonly [Label in keyof Cases & string]: UnionCase<Name, Tag, Label, Cases[Label]>;
};

/**
 * The token that `union` makes.
 *
 * @inferred
 */
export interface Union<
  in out Name extends string,
  in out Tag extends string,
  in out Cases,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  readonly "~type": Invariant<TypeOf<CaseTokens<Name, Tag, Cases>[keyof Cases & string]>>;
  readonly "~form": "sum";
  readonly "~tag": Tag;
  readonly "~parts": CaseTokens<Name, Tag, Cases>;
  /** The token of each case, by name, such as `Shape.cases.circle`. */
  readonly cases: CaseTokens<Name, Tag, Cases>;
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: Union<Name, Tag, Cases>) => Listed<Own>,
  ): Union<Name, Tag, Cases, [...Rules, ...Own]>;
}

/**
 * The token that `union` makes of existing structs. `Case` is the union of their tokens.
 *
 * @inferred
 */
export interface TaggedUnion<
  in out Name extends string,
  in out Tag extends string,
  in out Case,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  readonly "~type": Invariant<TypeOf<Case>>;
  readonly "~form": "sum";
  readonly "~tag": Tag;
  readonly "~parts": { readonly [Each in Case as LabelOf<Each, Tag>]: Each };
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: TaggedUnion<Name, Tag, Case>) => Listed<Own>,
  ): TaggedUnion<Name, Tag, Case, [...Rules, ...Own]>;
}

/** A parameter type that takes a union's cases, and adds an error message to each that is wrong. */
type CheckedCases<Tag extends string, Cases> = ExactFields<Cases> & {
  readonly [Label in keyof Cases]: Label extends number
    ? "Quote a case's name that is a number"
    : Tag extends keyof Cases[Label]
      ? "A case cannot have a field with the tag's name"
      : ExactFields<Cases[Label]>;
};

/**
 * Describes a union of existing structs. Each has the field `tag` as a `literal` of its own, which may be a string,
 * a number, a boolean or `null`. Cases are ordered as listed.
 *
 * @example
 * const Success = struct("Success", { ok: literal(true), id: Int });
 * const Failure = struct("Failure", { ok: literal(false), reason: Str });
 * summon(Decoder(union("Reply", "ok", [Success, Failure]))).decode({ ok: true, id: 7 }); // => Right({ ok: true, id: 7 })
 */
export function union<const Name extends string, const Tag extends string, Cases extends readonly [Term, ...Term[]]>(
  name: Name & Allowed<Name>,
  tag: Exactly<Tag>,
  cases: Cases & NoInfer<TaggedCases<Cases, Tag>>,
  options?: Pick<StructOptions, "description">,
): TaggedUnion<Name, Tag, Cases[number]>;
/**
 * Describes a tagged union. Each value holds its case's name in the field `tag`. Cases are ordered as
 * `Object.keys` lists them, which puts names such as `"404"` first. The options apply to every case, and to the tag.
 *
 * @example
 * const Shape = union("Shape", "kind", { circle: { radius: Num }, square: { side: Num } });
 * summon(Show(Shape)).show({ kind: "circle", radius: 2 }); // => 'Shape.circle(radius = 2)'
 */
export function union<
  const Name extends string,
  const Tag extends string,
  Cases extends { readonly [Label in keyof Cases]: FieldTokens<Cases[Label]> },
>(
  name: Name & Allowed<Name>,
  tag: Exactly<Tag>,
  cases: CheckedCases<Tag, Cases>,
  options?: StructOptions<NoInfer<Tag | { [Label in keyof Cases]: keyof Cases[Label] }[keyof Cases]>>,
): Union<Name, Tag, Cases>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signatures above state it.
export function union(name: string, tag: string, cases: object, options: StructOptions = {}): unknown {
  checkName(name);
  requireString("tag", tag);
  requireRecord("options", options);
  const { description, ...forCases } = options;
  if (Array.isArray(cases)) {
    if (forCases.rename ?? forCases.unknown) throw new TypeError(`Give rename and unknown to each struct of ${name}`);
    return defineTagged(name, tag, cases, description);
  }
  requireRecord("cases", cases);
  const tokens = Object.entries(cases).map(([label, fields]: [string, object]): [string, object] => {
    requireRecord(`cases.${label}`, fields);
    if ("~node" in fields)
      throw new TypeError(`Case '${label}' is a token: pass its fields, or list the structs in an array`);
    if (Object.hasOwn(fields, tag)) throw wrongArgument(`cases.${label}`, `free of a field named '${tag}'`, fields);
    return [label, defineStruct(`${name}.${label}`, fields, forCases, [tag, label])];
  });
  if (tokens.length === 0) throw wrongArgument("cases", "an object with one or more cases", cases);
  const tagOfValue = fieldGetter(tag);
  const positions = new Map<unknown, number>(tokens.map(([label], at) => [label, at]));
  const shape: SumShape = {
    is: "sum",
    about: { form: "union", tag, wireTag: wireNameOf(tag, options) },
    description,
    constants: [],
    parts: tokens.map(([label, token]) => ({ label, node: nodeOf(label, token) })),
    caseOf: (whole) => positions.get(tagOfValue(whole)) ?? -1,
  };
  return describe({ name, shape: () => shape, members: { cases: Object.freeze(Object.fromEntries(tokens)) } });
}
