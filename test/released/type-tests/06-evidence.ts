// Sometimes you learn at run time that two types are one, and the checker does not follow. Evidence is
// that fact as a value: it can be passed around, and it converts without a cast.
import { As, Is, key, MapK, sameKey } from "kindred-ts";
import type { Apply, ArrayK, FnK2, Fix2, KeyK, Kind } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("equality is a value", () => {
  // Scala: def sum[A](items: List[A])(using A =:= Int): Int
  const sum = <A>(items: readonly A[], isNumber: Is<A, number>) =>
    isNumber.substitute<ArrayK>(items).reduce((total, item) => total + item, 0);

  it("that exists only for equal types", () => {
    sum([1, 2], Is.refl());
    // @ts-expect-error is not assignable to
    sum(["a"], Is.refl<string>());
    // @ts-expect-error is not assignable to type 'Is<string, number>'
    const forged: Is<string, number> = Is.refl();
  });

  it("that is symmetric, transitive and good under any kind", <F extends Kind, A, B, C>() => {
    const [ab, bc] = [valueOf<Is<A, B>>(), valueOf<Is<B, C>>()];
    const converted: Apply<F, A> = ab.andThen(bc).flip().substitute<F>(valueOf<Apply<F, C>>());
    // @ts-expect-error 'Is<A, B>' is not assignable to parameter of type 'Is<C, B>'
    bc.andThen(ab);
  });

  it("that comparing two keys yields", () => {
    const port = key<number>("port");
    MapK.empty().forEach((value, own) => {
      expectTypeOf(sameKey(own, port)?.coerce(value)).toEqualTypeOf<number | undefined>();
    });
  });
});

describe("subtyping is a value too", () => {
  // Scala: "on" <:< String
  const evidence = As.refl<"on", string>();

  it("that moves with a kind's variance", () => {
    expectTypeOf(evidence.substitute<ArrayK>(["on"])).toEqualTypeOf<readonly string[]>();
    expectTypeOf(evidence.substituteContra<Fix2<FnK2, number>>(Number)).toEqualTypeOf<(input: "on") => number>();
    expectTypeOf(evidence.andThen(As.refl<string, unknown>())).toEqualTypeOf<As<"on", unknown>>();
  });

  it("and so not under an invariant kind, or backwards", () => {
    // @ts-expect-error Type 'KeyK' does not satisfy the constraint 'CovariantKind'
    evidence.substitute<KeyK>(key<"on">("switch"));
    // @ts-expect-error Type 'string' does not satisfy the constraint '"on"'
    As.refl<string, "on">();
  });
});
