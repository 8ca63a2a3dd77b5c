import type { Invariant } from "../../kind/markers.js";
import type { TypeOf } from "../../kind/type-of.js";
import { requireFunction, requireRecord } from "../../support/arguments.js";
import { refuseDefault, type NoDefault } from "../token/defaults.js";
import { checkName } from "../token/define.js";
import { nodeOf } from "../token/node.js";
import type { Listed, RuleList } from "../token/rule.js";
import type { OneToken } from "../token/term.js";
import type { Allowed, Companion } from "../token/token.js";
import { describe } from "./describe.js";
import { canReadShape } from "./representation.js";
import type { ProductShape } from "./shape.js";
import { passes } from "./wrapper-shape.js";

/** The token that `via` makes, for a type `A` that is described by the token `Base`. */
export interface Via<
  in out Name extends string,
  in out A,
  in out Base,
  in out Rules extends unknown[] = [],
> extends Companion<Name, Rules> {
  readonly "~type": Invariant<A>;
  readonly "~form": "product";
  readonly "~parts": { "": Base };
  readonly "~via": Base;
  /** Gives the type its own instances, which win over derived ones. */
  with<Own extends RuleList>(givens: (self: Via<Name, A, Base>) => Listed<Own>): Via<Name, A, Base, [...Rules, ...Own]>;
}

/**
 * Describes a type by another, with a function each way. Every class derives from the base's, so the decoder, the
 * encoder and the schema agree. If `from` throws, a decoder refuses the input.
 *
 * @example
 * const Stamp = via("Stamp", Int, { from: (ms) => new Date(ms), to: (date) => date.getTime() });
 * summon(Encoder(Arr(Stamp))).encode([new Date(5)]); // => [ 5 ]
 */
export function via<const Name extends string, Base extends OneToken<Base>, A>(
  name: Name & Allowed<Name>,
  base: Base & NoDefault,
  convert: { readonly from: (base: TypeOf<Base>) => A; readonly to: (value: A) => NoInfer<TypeOf<Base>> },
): Via<Name, A, Base>;
// Cast boundary, by `any`: `from` gets only values of the base, and `to` only values of the token's type.
export function via(name: string, base: unknown, convert: Record<"from" | "to", (value: any) => unknown>): unknown {
  const node = nodeOf("base", base, "type");
  refuseDefault(checkName(name), node);
  requireRecord("convert", convert);
  const { from, to } = convert;
  requireFunction("from", from);
  requireFunction("to", to);
  const shape: ProductShape = {
    is: "product",
    about: { form: "wrapper", converts: true },
    parts: [{ label: "", node }],
    getter: () => (whole) => to(whole),
    make: ([part]) => from(part),
    allows: ([part]) => passes((value) => (from(value), true), part),
  };
  return describe({ name, shape: () => shape, lazy: !canReadShape(node) });
}
