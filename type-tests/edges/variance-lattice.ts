// The variance markers, and the lattice that variances form.
import type {
  ArgOf,
  AssertVariance,
  Bivariant,
  ComposeK,
  ComposeVariance,
  Contravariant,
  Covariant,
  FnK2,
  Invariant,
  JoinVariance,
  Kind,
  MeetVariance,
  ProductK,
  VarianceOf,
} from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface SourceK extends Kind {
  readonly type: Covariant<this["arg"]>;
}
interface SinkK extends Kind {
  readonly type: Contravariant<this["arg"]>;
}
interface CellK extends Kind {
  readonly type: Invariant<this["arg"]>;
}
interface Tag<A> {
  readonly name: string;
  readonly "~tag"?: Bivariant<A>;
}
interface TagK extends Kind {
  readonly type: Tag<this["arg"]>;
}

describe("there are four variances, and a marker for each", () => {
  // Scala: Source[+A], Sink[-A], Cell[A]. It has no spelling for the fourth.
  it("measures each parameter", () => {
    expectTypeOf<VarianceOf<SourceK>>().toEqualTypeOf<"covariant">();
    expectTypeOf<VarianceOf<SinkK>>().toEqualTypeOf<"contravariant">();
    expectTypeOf<VarianceOf<CellK>>().toEqualTypeOf<"invariant">();
    expectTypeOf<VarianceOf<TagK>>().toEqualTypeOf<"bivariant">();
    expectTypeOf<VarianceOf<FnK2>>().toEqualTypeOf<["contravariant", "covariant"]>();
  });

  it("lets a bivariant argument change in one step, and still projects it", () => {
    const retagged: Tag<string> = valueOf<Tag<number>>();
    expectTypeOf<ArgOf<TagK, Tag<number>>>().toEqualTypeOf<number>();
  });
});

describe("variances form a lattice", () => {
  it("gives an argument that occurs twice the meet of both places", () => {
    expectTypeOf<MeetVariance<"covariant", "contravariant">>().toEqualTypeOf<VarianceOf<ProductK<SourceK, SinkK>>>();
    expectTypeOf<JoinVariance<"covariant", "contravariant">>().toEqualTypeOf<"bivariant">();
  });

  // Scala: trait A[-T]; type Twice[+T] = A[A[T]]; type Thrice[-T] = A[A[A[T]]]
  it("multiplies nested variances, as signs multiply", () => {
    type Twice = AssertVariance<ComposeK<SinkK, SinkK>, "covariant">;
    type Thrice = AssertVariance<ComposeK<SinkK, ComposeK<SinkK, SinkK>>, "contravariant">;
    expectTypeOf<ComposeVariance<"contravariant", Twice>>().toEqualTypeOf<Thrice>();
    // @ts-expect-error Type '"contravariant"' does not satisfy the constraint '"covariant"'
    type WrongTwice = AssertVariance<ComposeK<SinkK, SinkK>, "contravariant">;
    // @ts-expect-error Type '"covariant"' does not satisfy the constraint '"contravariant"'
    type WrongThrice = AssertVariance<ComposeK<SinkK, ComposeK<SinkK, SinkK>>, "covariant">;
  });
});
