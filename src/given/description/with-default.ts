import type { IdK } from "../../kind/combinators.js";
import { sortOf } from "../../support/arguments.js";
import { fieldOf, writeField } from "../../support/fields.js";
import { DEFAULT, refuseDefault } from "../token/defaults.js";
import type { Applied, OneToken } from "../token/term.js";
import { describe } from "./describe.js";
import type { Generic, Item } from "./description.js";
import { isPlain } from "../../support/plain.js";
import { isDate, isMap, isSet } from "../../support/natives.js";
import { withinLimits } from "./within-limits.js";
import { isOptional, type Default } from "./shape.js";
import { passes, wrapperShape } from "./wrapper-shape.js";
import { COPY } from "../../support/copy-method.js";
import { nodeOf } from "../token/node.js";
import type { TypeOf } from "../../kind/type-of.js";

/**
 * What `withDefault` applies to its base: `withDefault(Int, 1)` has the type `Applied<Defaulted, [typeof Int]>`.
 *
 * @inferred
 */
export interface Defaulted extends Generic<"<Default>", IdK, { "": Item }, "product" | "subtype"> {
  readonly "~put withDefault outside, where its struct can see it": true;
}

/** A default that is given as a value. Every function has a `name`, so without this one would pass for `{ name: string }`. */
type NoFunction<A> = A extends Function ? never : A extends object ? A & { readonly [Symbol.hasInstance]?: never } : A;

/**
 * Gives a struct's field a default, which decoders use where the input lacks the field (but not where it is `null`).
 * Each decoded value gets its own deep copy of the default. If `value` is a function, it is called each time instead.
 *
 * @example
 * const Query = struct("Query", { page: withDefault(Int, 1), tags: withDefault(Arr(Str), []) });
 * summon(Decoder(Query)).decode({}); // => Right({ page: 1, tags: [] })
 */
export function withDefault<Base extends OneToken<Base>>(
  base: Base,
  value: NoInfer<NoFunction<TypeOf<Base>> | (() => TypeOf<Base>)>,
): Applied<Defaulted, [Base]>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signature above states it.
export function withDefault(base: unknown, value: unknown): unknown {
  const supertype = nodeOf("base", base, "type");
  refuseDefault("another withDefault", supertype);
  if (isOptional(supertype)) throw new TypeError("A field with a default may be left out already: drop optional");
  const fixed = typeof value !== "function";
  const checked = (made: unknown): unknown => {
    if (passes((each) => withinLimits(supertype, each), made)) return made;
    throw new TypeError(`The default is not a valid ${String(base)}`);
  };
  const kept = fixed ? checked(copy(value)) : undefined;
  const fallback: Default<unknown> = { fixed, make: fixed ? () => copy(kept) : () => checked(value()) };
  const constructor = describe<(base: unknown) => unknown>({
    name: DEFAULT,
    takes: ["type"],
    unnamed: true,
    supertype,
    shape: ({ text, args: [inner] }) => ({ ...wrapperShape(text, inner!), default: fallback }),
  });
  return constructor(base);
}

/** A deep copy. `structuredClone` would strip an `Option` of its methods, and a class's instance of its class. */
function copy(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (isDate(value)) return new Date(value.getTime());
  if (isSet(value)) return new Set(Array.from(value, copy));
  if (isMap(value)) return new Map(Array.from(value, ([key, item]) => [copy(key), copy(item)]));
  const own = fieldOf(value, COPY);
  if (typeof own === "function") return own.call(value, copy);
  if (!isPlain(value))
    throw new TypeError(
      `A default cannot copy an instance of a class (${sortOf(value)}): pass a function that makes it`,
    );
  const made: object = Object.create(Object.getPrototypeOf(value));
  for (const [name, field] of Object.entries(value)) writeField(made, name, copy(field));
  return made;
}
