// What a schema needs to know of a description, beyond what `derive` shows.
import { formRule, type Product } from "../given/description/derive.js";
import { productOf, type ProductShape } from "../given/description/shape.js";
import type { Constructor } from "../given/token/constructor.js";
import { define } from "../given/token/define.js";
import type { ConstK } from "../kind/combinators.js";

/** A private typeclass, whose instance for a product is its shape. */
const ShapeOf: Constructor<"<ShapeOf>", ConstK<ProductShape | undefined>> = /* @__PURE__ */ define({
  name: "<ShapeOf>",
  takes: ["type"],
  givens: [
    (self) => [
      formRule(self, {
        tier: "derived",
        appliesTo: () => true,
        partsOf: () => [],
        build: (_, { args }) => productOf(args[0]!),
      }),
    ],
  ],
});

function shapeOf(product: Product): ProductShape | undefined {
  const found = product.trySummon(ShapeOf);
  return found.tag === "some" ? found.value : undefined;
}

/** Whether a struct comes from `classStruct`. Only such a struct has a constructor that may refuse its fields. */
export const isClass = (struct: Product): boolean => shapeOf(struct)?.allows !== undefined;

/** Whether a wrapper is a `via`, or wraps one. Its values are then not those of the type that its JSON comes from. */
export function wrapsVia(wrapper: Product): boolean {
  for (let shape = shapeOf(wrapper); shape?.about.form === "wrapper"; shape = productOf(shape.parts[0]!.node))
    if (shape.about.converts) return true;
  return false;
}
