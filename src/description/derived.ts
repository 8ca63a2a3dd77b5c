// Turns a description's shape into the arguments that a user's `product` or `sum` function takes.
import { wrongArgument } from "../support/arguments.js";
import { nodeOf, type Derivation, type Find, type Node } from "../token/node.js";
import { constantShape, isOptional, productOf, shapeOf, type ProductShape } from "./shape.js";

function wrongCount(parts: unknown): never {
  throw wrongArgument("parts", "one part for each field", parts);
}

/** Builds the instance for `subject`. `found` has the instance of each member of its shape, in order. */
export function derived({ product, sum }: Derivation, subject: Node, found: readonly unknown[], find: Find): unknown {
  const name = subject.text;
  const shape = shapeOf(subject)!;
  const trySummonFor = (node: Node) => (typeclass: unknown) =>
    find(nodeOf("typeclass", typeclass, "kind").apply([node]));
  const whole = {
    name,
    anonymous: subject.args.length > 0,
    description: shape.description,
    trySummon: trySummonFor(subject),
  };
  const overProduct = ({ about, parts, getter, make, check, allows = () => true }: ProductShape): unknown =>
    product(
      parts.map(({ label, wireName = label, node }, at) => ({
        name: label,
        wireName,
        optional: isOptional(node),
        default: productOf(node)?.default,
        get: getter(label),
        instance: found[at],
        trySummon: trySummonFor(node),
      })),
      {
        ...about,
        ...whole,
        allows,
        check,
        make: (values: unknown[]) => (values.length === parts.length ? make(values) : wrongCount(values)),
      },
    );
  if (shape.is !== "sum") return overProduct(shape);
  const cases = [
    // A constant has no token to search for, so its instance is derived here, as for a product with no fields.
    ...shape.constants.map(
      (constant) => [String(constant.label), overProduct(constantShape(constant)), subject] as const,
    ),
    ...shape.parts.map(({ label, node }, at) => [label, found[at], node] as const),
  ].map(([label, instance, node], index) => ({ name: label, index, instance, trySummon: trySummonFor(node) }));
  const caseOf = (value: unknown): unknown => {
    const match = cases[shape.caseOf(value)];
    if (match === undefined) throw new TypeError(`This value is not a case of ${name}`);
    return match;
  };
  return sum!(cases, { ...shape.about, ...whole, caseOf });
}
