import type { IdK } from "../../kind/combinators.js";
import { requireList } from "../../support/arguments.js";
import { once } from "../../support/once.js";
import { refuseDefault } from "../token/defaults.js";
import { nodeOf, type TokenNode } from "../token/node.js";
import type { Applied, OneToken } from "../token/term.js";
import {
  checkerOf,
  limitsOf,
  type Constraints,
  type LengthLimits,
  type Predicate,
  type RangeLimits,
  type TextLimits,
  type Violation,
} from "./constraints.js";
import { describe } from "./describe.js";
import type { Generic, Item } from "./description.js";
import { isOptional, shapeOf, type ProductShape } from "./shape.js";
import { admits, failedTest, passes, wrapperShape } from "./wrapper-shape.js";
import type { TypeOf } from "../../kind/type-of.js";

/**
 * What `constrain` applies to its base: `constrain(Str, …)` has the type `Applied<Constrained, [typeof Str]>`.
 *
 * @inferred
 */
export interface Constrained extends Generic<"<Constrained>", IdK, { "": Item }, "refined" | "subtype"> {}

/** The limits that suit a type: `LimitsFor<string>` has lengths and a pattern, and `LimitsFor<boolean>` has none. */
type LimitsFor<A> = [A] extends [string]
  ? TextLimits
  : [A] extends [number]
    ? RangeLimits<number>
    : [A] extends [bigint]
      ? RangeLimits<bigint>
      : [A] extends [Date]
        ? RangeLimits<Date>
        : [A] extends [readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>]
          ? LengthLimits
          : string extends keyof A
            ? LengthLimits
            : unknown;

/** A path that starts at one of the value's fields, in any case of a union. */
type PathIn<A> = readonly [A extends unknown ? keyof A : never, ...PropertyKey[]];

/**
 * Adds limits or a test to a description. Decoders refuse a value that breaks them, and encoders throw for one. The
 * static type stays that of `base`; for a distinct type, use `refine`.
 *
 * @example
 * const Title = constrain(Str, { minLength: 1, maxLength: 80 });
 * summon(Decoder(Title)).decode("").mapError((error) => error.message); // => Left('Expected at least 1 character')
 */
export function constrain<Base extends OneToken<Base>>(
  base: Base,
  constraints: Predicate<TypeOf<Base>, PathIn<TypeOf<Base>>>,
): Applied<Constrained, [Base]>;
export function constrain<Base extends OneToken<Base>>(
  base: Base,
  constraints: LimitsFor<TypeOf<Base>> & Predicate<TypeOf<Base>, PathIn<TypeOf<Base>>>,
): Applied<Constrained, [Base]>;
// Cast boundary: the result is a token, whose type exists only for the checker. The signatures above state it.
export function constrain(base: unknown, constraints: Constraints & Predicate<unknown>): unknown {
  const supertype = nodeOf("base", base, "type");
  refuseDefault("constrain", supertype);
  if (isOptional(supertype)) throw new TypeError("Put optional outside constrain, where its struct can see it");
  const limits = limitsOf(constraints);
  const { test, message, code, path = [], description } = constraints;
  requireList("path", path);
  if (supertype.name === "<Nullable>" && Object.keys(limits).length > 0)
    throw new TypeError("Put nullable outside constrain: null has no length or bounds");
  const brokenLimit = checkerOf(limits, message);
  const shape = ({ text, args: [inner] }: TokenNode): ProductShape => {
    const failure = once(() =>
      failedTest(message ?? "Expected a value that passes its test", code, toWire(inner!, path)),
    );
    const check = (value: unknown): Violation[] | undefined => {
      const violation = brokenLimit(value);
      return violation ? [violation] : test === undefined || passes(test, value) ? undefined : failure();
    };
    return {
      ...wrapperShape(text, inner!, check),
      about: { form: "wrapper", constraints: limits, "~limitsOnly": test === undefined },
      description,
    };
  };
  // Each call defines a new constructor, so two constraints on one base are two tokens. All have one reserved name,
  // since the checker needs a name and users should not have to invent one.
  const constructor = describe<(base: unknown) => unknown>({
    name: "<Constrained>",
    takes: ["type"],
    unnamed: true,
    supertype,
    admits: (value) =>
      admits(supertype.definition, value) && !brokenLimit(value) && (test === undefined || passes(test, value)),
    shape,
  });
  return constructor(base);
}

/** A path of field names as the input spells it: `["endDate"]` is `["end_date"]` in a struct that renames it. */
function toWire(node: TokenNode, path: readonly PropertyKey[]): readonly PropertyKey[] {
  const [key, ...rest] = path;
  if (key === undefined) return path;
  // The descriptions that could own the field: this one, then the base of each wrapper and the cases of each sum.
  // The loop also visits those that it adds.
  const candidates = new Set([node]);
  for (const candidate of candidates) {
    const shape = shapeOf(candidate);
    const item = candidate.args.at(-1);
    if (shape === undefined) {
      // A container, such as `Arr(item)`: the key is an index or a dictionary's name.
      if (item !== undefined) return [key, ...toWire(item, rest)];
      continue;
    }
    const { about, parts } = shape;
    // The fields of a `via` are not those of its base.
    if ("converts" in about) continue;
    switch (about.form) {
      case "struct":
      case "tuple":
      case "constant": {
        const field = parts.find(({ label }) => label === String(key));
        if (field !== undefined) return [field.wireName ?? key, ...toWire(field.node, rest)];
        break;
      }
      case "union":
      case "tagged":
      case "wrapper":
      case "nullable":
      case "enumeration":
      case "oneOf":
        if ("tag" in about && about.tag === key) return [about.wireTag, ...rest];
        for (const part of parts) candidates.add(part.node);
    }
  }
  return path;
}
