import type { Kind } from "../../kind/kind.js";
import { requireFunction } from "../../support/arguments.js";
import type { Instantiate } from "../search/checker/parts.js";
import type { Listed, RuleList } from "../token/rule.js";
import { checkName } from "../token/define.js";
import { fill } from "../search/runtime/match.js";
import { variable, type Allowed, type Leaf } from "../token/token.js";
import type { Generic, Item } from "./description.js";
import { structShape, type ExactFields, type FieldTokens, type StructOf, type StructOptions } from "./struct.js";
import { describe } from "./describe.js";

/** The kind of a generic struct. */
export interface StructK<Template> extends Kind {
  readonly type: StructOf<Instantiate<Template, Leaf<"item", this["arg"]>>>;
}

/** The constructor that `genericStruct` makes. */
export interface GenericStruct<
  in out Name extends string,
  in out Template,
  in out Rules extends unknown[] = [],
> extends Generic<Name, StructK<Template>, Template, "product", Rules> {
  readonly "~struct": true;
  /** Gives the constructor its own instances, which win over derived ones. */
  with<Own extends RuleList>(
    givens: (self: GenericStruct<Name, Template>) => Listed<Own>,
  ): GenericStruct<Name, Template, [...Rules, ...Own]>;
}

/**
 * Describes a record with one type parameter. The result is a constructor, like `Arr`.
 *
 * @example
 * const Page = genericStruct("Page", (Item) => ({ items: Arr(Item), total: Int }));
 * summon(Show(Page(Str))).show({ items: ["a"], total: 1 }); // => 'Page<string>(items = [a], total = 1)'
 */
export function genericStruct<const Name extends string, Template extends FieldTokens<Template>>(
  name: Name & Allowed<Name>,
  fields: (item: Item) => ExactFields<Template>,
  options?: StructOptions<NoInfer<keyof Template>>,
): GenericStruct<Name, Template>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function genericStruct(name: string, fields: (item: Item) => object, options?: StructOptions): unknown {
  requireFunction("fields", fields);
  // `fields` is called once, with a variable for the item. `Page(Str)` then puts `Str` in that variable's place.
  const { parts } = structShape(fields(variable("item")), options);
  return describe({
    name: checkName(name),
    takes: ["type"],
    shape({ args: [item] }) {
      const bindings = new Map([["?item", item!]]);
      const filled = Object.fromEntries(parts.map(({ label, node }) => [label, fill(node, bindings).token]));
      return structShape(filled, options, undefined, parts);
    },
  });
}
