// Shows a description to a class's derivation, as fields or as cases.
import { wrongArgument } from "../support/arguments.js";
import { constantShape, isOptional, shapeOf, type ProductShape } from "./shape.js";
import type { Derivation, Node } from "../token/node.js";

function wrongCount(parts: unknown): never {
  throw wrongArgument("parts", "one part for each field", parts);
}

/** `found` has an instance for each part. */
export function derived({ product, sum }: Derivation, subject: Node, found: readonly unknown[]): unknown {
  const { text: name } = subject;
  const overProduct = ({ about, parts, getter, make, allows = () => true }: ProductShape): unknown =>
    product(
      parts.map(({ label, node }, at) => ({
        name: label,
        optional: isOptional(node),
        get: getter(label),
        instance: found[at],
      })),
      {
        ...about,
        name,
        allows,
        make: (values: unknown[]) => (values.length === parts.length ? make(values) : wrongCount(values)),
      },
    );
  const shape = shapeOf(subject)!;
  if (shape.is !== "sum") return overProduct(shape);
  const cases = [
    ...shape.constants.map((constant) => ({
      name: String(constant.label),
      instance: overProduct(constantShape(constant)),
    })),
    ...shape.parts.map(({ label }, at) => ({ name: label, instance: found[at] })),
  ].map((each, index) => ({ ...each, index }));
  const caseOf = (whole: unknown): unknown => {
    const match = cases[shape.caseOf(whole)];
    if (match === undefined) throw new TypeError(`This value is not a case of ${name}`);
    return match;
  };
  return sum!(cases, { ...shape.about, name, caseOf });
}
