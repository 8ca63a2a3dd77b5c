// Subtype evidence under kinds of each variance.
import { As, key } from "kindred-ts";
import type { ArrayK, FnK2, Fix2, KeyK } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

describe("subtyping is a value too", () => {
  // Scala: "on" <:< String
  const evidence = As.refl<"on", string>();

  it("moves with a kind's variance", () => {
    expectTypeOf(evidence.substitute<ArrayK>(["on"])).toEqualTypeOf<readonly string[]>();
    expectTypeOf(evidence.substituteContra<Fix2<FnK2, number>>(Number)).toEqualTypeOf<(input: "on") => number>();
    expectTypeOf(evidence.andThen(As.refl<string, unknown>())).toEqualTypeOf<As<"on", unknown>>();
  });

  it("moves neither under an invariant kind nor backwards", () => {
    // @ts-expect-error Type 'KeyK' does not satisfy the constraint 'CovariantKind'
    evidence.substitute<KeyK>(key<"on">("switch"));
    // @ts-expect-error Type 'string' does not satisfy the constraint '"on"'
    As.refl<string, "on">();
  });
});
