import { checkName } from "../token/define.js";
import type { Allowed } from "../token/token.js";
import type { Description } from "./description.js";
import { structShape, type ExactFields, type FieldTokens, type StructOptions } from "./struct.js";
import { describe } from "./describe.js";
import type { StructOf } from "../token/struct-of.js";
import { requireFunction } from "../../support/arguments.js";

/**
 * Describes an existing class: the fields or getters to read from an instance, and how to construct one from their
 * values. If `construct` throws, a decoder refuses the input.
 *
 * @example
 * const Link = classStruct("URL", { href: Str }, ({ href }) => new URL(href));
 * summon(Decoder(Link)).decode({ href: "https://example.org/a" }).map((url) => url.pathname); // => Right('/a')
 */
export function classStruct<
  const Name extends string,
  Fields extends FieldTokens<Fields>,
  Instance extends StructOf<Fields>,
>(
  name: Name & Allowed<Name>,
  fields: ExactFields<Fields>,
  construct: (fields: StructOf<Fields>) => Instance,
  options?: StructOptions<NoInfer<keyof Fields>>,
): Description<Name, Instance, Fields, "product">;
// Cast boundary: `construct` takes `any` here, and gets a record of these fields, as the signature above promises.
export function classStruct(
  name: string,
  fields: object,
  construct: (fields: any) => unknown,
  options?: StructOptions,
): unknown {
  requireFunction("construct", construct);
  const plain = structShape(fields, options);
  const make = (parts: readonly unknown[]): unknown => construct(plain.make(parts));
  const allows = (parts: readonly unknown[]): boolean => {
    try {
      return (make(parts), true);
    } catch {
      return false;
    }
  };
  const about = { ...plain.about, "~omits": undefined };
  return describe({ name: checkName(name), shape: () => ({ ...plain, about, make, allows }) });
}
