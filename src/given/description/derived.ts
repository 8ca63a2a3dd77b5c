// Turns a description's shape into the arguments that a user's `product` or `sum` function takes.
import { wrongArgument } from "../../support/arguments.js";
import { nodeOf, type Derivation, type Find, type TokenNode } from "../token/node.js";
import { plainLoops, type AnyFunction, type Loops } from "./loops.js";
import { constantShape, isOptional, productOf, shapeOf, type ProductShape } from "./shape.js";

/** The scope `compiled` passes its own loops along with `find`. */
export type FindWithLoops = Find & { readonly loops?: Loops };

function wrongCount(parts: unknown): never {
  throw wrongArgument("parts", "one part for each field", parts);
}

function trySummonFor(node: TokenNode, find: Find): (typeclass: unknown) => unknown {
  return (typeclass) => find(nodeOf("typeclass", typeclass, "kind").apply([node]));
}

/** The fields that a `Product` and a `Sum` both have. */
function factsOf(subject: TokenNode, find: Find): object {
  return {
    name: subject.text,
    anonymous: subject.args.length > 0 && !subject.definition.generic?.loops,
    description: shapeOf(subject)!.description,
    trySummon: trySummonFor(subject, find),
  };
}

/** Builds the instance for a product. `found` has the instance of each field, in order. */
export function derivedProduct(
  { product }: Derivation,
  subject: TokenNode,
  found: readonly unknown[],
  find: FindWithLoops,
  { about, parts, getter, make, check, allows = () => true }: ProductShape = productOf(subject)!,
): unknown {
  const { every, compare, fold } = find.loops ?? plainLoops;
  return product(
    parts.map(({ label, wireName = label, node }, at) => ({
      name: label,
      wireName,
      optional: isOptional(node),
      default: productOf(node)?.default,
      get: getter(label),
      instance: found[at],
      trySummon: trySummonFor(node, find),
    })),
    {
      ...about,
      ...factsOf(subject, find),
      every,
      compare,
      fold,
      allows,
      check,
      make: (values: unknown[]) => (values.length === parts.length ? make(values) : wrongCount(values)),
    },
  );
}

/** Builds the instance for any description. `found` has the instance of each field or case, in order. */
export function derived(
  derivation: Derivation,
  subject: TokenNode,
  found: readonly unknown[],
  find: FindWithLoops,
): unknown {
  const shape = shapeOf(subject)!;
  if (shape.is !== "sum") return derivedProduct(derivation, subject, found, find);
  shape.verify?.();
  // A constant has no token to search for, so its instance is derived here, as for a product with no fields.
  const constants = shape.constants.map((constant) => {
    const instance = derivedProduct(derivation, subject, [], find, constantShape(constant));
    return [String(constant.label), instance, subject] as const;
  });
  const cases = [...constants, ...shape.parts.map(({ label, node }, at) => [label, found[at], node] as const)].map(
    ([name, instance, node], index) => ({ name, index, instance, trySummon: trySummonFor(node, find) }),
  );
  const caseOf = (value: unknown): unknown => {
    const own = cases[shape.caseOf(value)];
    if (own === undefined) throw new TypeError(`This value is not a case of ${subject.text}`);
    return own;
  };
  const loops = find.loops ?? plainLoops;
  return derivation.sum!(cases, {
    ...shape.about,
    ...factsOf(subject, find),
    caseOf,
    match: (use: AnyFunction) => loops.match(shape, cases, caseOf, use),
    matchPair: (use: AnyFunction) => loops.matchPair(shape, cases, caseOf, use),
  });
}
