import type { BodyK, TemplateFault } from "../search/checker/generic.js";
import type { Unless } from "../search/checker/having.js";
import type { Allowed } from "../token/token.js";
import type { Item } from "./description.js";
import { describeGeneric, type Generic1 } from "./generic.js";
import { defineStruct, type ExactFields, type FieldTokens, type Struct, type StructOptions } from "./struct.js";
import { requireFunction } from "../../support/arguments.js";

/**
 * The kind of a generic struct.
 *
 * @inferred
 */
export interface StructK<Template> extends BodyK<Struct<string, Template>> {}

/**
 * The constructor that `genericStruct` makes.
 *
 * @inferred
 */
export interface GenericStruct<
  in out Name extends string,
  in out Template,
  in out Rules extends unknown[] = [],
> extends Generic1<Name, StructK<Template>, Struct<Name, Template>, false, Rules> {}

/**
 * Short for a `generic` description whose body is a struct of the same name.
 *
 * @example
 * const Page = genericStruct("Page", (Item) => ({ items: Arr(Item), total: Int }));
 * summon(Show(Page(Str))).show({ items: ["a"], total: 1 }); // => 'Page<string>(items = [a], total = 1)'
 */
export function genericStruct<const Name extends string, Template extends FieldTokens<Template>>(
  name: Name & Allowed<Name>,
  fields: (item: Item) => ExactFields<Template> & NoInfer<Unless<TemplateFault<Struct<Name, Template>>, unknown>>,
  options?: StructOptions<NoInfer<keyof Template>>,
): GenericStruct<Name, Template>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function genericStruct(name: string, fields: Function, options?: StructOptions): unknown {
  requireFunction("fields", fields);
  return describeGeneric(name, ["item"], false, (item: Item) => defineStruct(name, fields(item), options));
}
