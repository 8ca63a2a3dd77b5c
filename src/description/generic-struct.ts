import type { Kind } from "../kind/kind.js";
import { requireFunction } from "../support/arguments.js";
import type { Instantiate } from "../search/checker/parts.js";
import { checkName } from "../token/define.js";
import { fill } from "../search/runtime/match.js";
import { variable, type Allowed, type Leaf } from "../token/token.js";
import type { Generic, Item } from "./description.js";
import { structShape, type ExactFields, type FieldTokens, type StructOf } from "./struct.js";
import { describe } from "./describe.js";

/** The kind of a generic struct. */
export interface StructK<Template> extends Kind {
  readonly type: StructOf<Instantiate<Template, Leaf<"item", this["arg"]>>>;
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
): Generic<Name, StructK<Template>, Template, "product">;
export function genericStruct(name: string, fields: (item: any) => object): unknown {
  requireFunction("fields", fields);
  // The fields are listed once, with a variable, as the checker sees them.
  const template = structShape(fields(variable("item")));
  return describe({
    name: checkName(name),
    takes: ["type"],
    shape({ args: [item] }) {
      const bindings = new Map([["?item", item!]]);
      return structShape(
        Object.fromEntries(template.parts.map(({ label, node }) => [label, fill(node, bindings).token])),
      );
    },
  });
}
