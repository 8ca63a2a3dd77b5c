// The scope `compiled`, and the loops that it unrolls.
import {
  Arr,
  classToken,
  Decoder,
  derive,
  Eq,
  given,
  Int,
  scope,
  Show,
  struct,
  type EqK,
  type Field,
} from "kindred-ts";
import type { Product, ShowK, Sum, Whole } from "kindred-ts";
import { compiled } from "kindred-ts/compiled";
import { describe, expectTypeOf, it } from "../lesson.js";

describe("compiled", () => {
  const File = classToken("Blob", Blob);
  const Upload = struct("Upload", { id: Int, files: Arr(File) });

  it("finds what the companions have, and no more", () => {
    expectTypeOf(compiled.summon(Decoder(Arr(Int)))).toEqualTypeOf<Decoder<readonly number[]>>();
    // @ts-expect-error No given Eq<Blob>, needed by Upload.files[]
    compiled.summon(Eq(Upload));
  });

  it("keeps the givens of a scope that it is added to", () => {
    const bySize = given(Eq(File), { equals: (a, b) => a.size === b.size });
    scope(bySize).layer(compiled).summon(Eq(Upload));
    compiled.extend(bySize).summon(Eq(Upload));
  });
});

describe("the loops of a derivation", () => {
  it("infer their arguments from the class", () => {
    derive(Eq, {
      product: (fields, { every }) => ({ equals: every(fields, (instance, x, y) => instance.equals(x, y)) }),
      sum: (_, { matchPair }) => ({
        equals: matchPair((first, second, a, b) => first === second && first.instance.equals(a, b)),
      }),
    });
    derive(Show, {
      product: (fields, { fold }) => ({ show: fold(fields, "", (text, instance, part) => text + instance.show(part)) }),
      sum: (_, { match }) => ({ show: match((each, whole) => each.instance.show(whole)) }),
    });
  });

  it("keep a field's value from being taken for anything else", () => {
    const loops = (fields: Field<ShowK>[], product: Product, sum: Sum<EqK>, whole: Whole) => [
      // @ts-expect-error is not assignable to type 'string'
      product.fold(fields, "", (_text, _instance, part): string => part),
      // @ts-expect-error Expected 2 arguments, but got 1
      sum.matchPair((each, _, a, b) => each.instance.equals(a, b))(whole),
    ];
    expectTypeOf(loops).toBeFunction();
  });
});
