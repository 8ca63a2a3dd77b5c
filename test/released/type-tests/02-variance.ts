// If a `Cat` is an `Animal`, is an `F<Cat>` an `F<Animal>`? Scala has you declare the answer, as `+A` or
// `-A`. Here it is computed from what `F` does with its argument, so no kind can lie about it.
import type {
  Apply,
  ArgOf,
  ArrayK,
  AssertVariance,
  Bivariant,
  ComposeK,
  ComposeVariance,
  Contravariant,
} from "kindred-ts";
import type { ContravariantKind, Covariant, CovariantKind, FnK2, Invariant, JoinVariance, Kind } from "kindred-ts";
import type { MeetVariance, ProductK, VarianceOf } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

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
  it("where an argument that occurs twice has the meet of both places", () => {
    expectTypeOf<MeetVariance<"covariant", "contravariant">>().toEqualTypeOf<VarianceOf<ProductK<SourceK, SinkK>>>();
    expectTypeOf<JoinVariance<"covariant", "contravariant">>().toEqualTypeOf<"bivariant">();
  });

  // Scala: trait A[-T]; type Twice[+T] = A[A[T]]; type Thrice[-T] = A[A[A[T]]]
  it("and nesting multiplies them, as signs do", () => {
    type Twice = AssertVariance<ComposeK<SinkK, SinkK>, "covariant">;
    type Thrice = AssertVariance<ComposeK<SinkK, ComposeK<SinkK, SinkK>>, "contravariant">;
    expectTypeOf<ComposeVariance<"contravariant", Twice>>().toEqualTypeOf<Thrice>();
    // @ts-expect-error Type '"contravariant"' does not satisfy the constraint '"covariant"'
    type WrongTwice = AssertVariance<ComposeK<SinkK, SinkK>, "contravariant">;
    // @ts-expect-error Type '"covariant"' does not satisfy the constraint '"contravariant"'
    type WrongThrice = AssertVariance<ComposeK<SinkK, ComposeK<SinkK, SinkK>>, "covariant">;
  });
});

describe("an abstract kind moves only as its bound allows", () => {
  // Scala: def widen[F[+_]](value: F[String]): F[String | Int] = value
  const widen = <F extends CovariantKind>(value: Apply<F, string>): Apply<F, string | number> => value;
  const narrow = <F extends ContravariantKind>(value: Apply<F, string | number>): Apply<F, string> => value;

  it("takes the kinds that have that variance", () => {
    expectTypeOf(widen<ArrayK>(["a"])).toEqualTypeOf<readonly (string | number)[]>();
    expectTypeOf(narrow<SinkK>(() => {})).toEqualTypeOf<Contravariant<string>>();
    // @ts-expect-error Type 'SinkK' does not satisfy the constraint 'CovariantKind'
    widen<SinkK>(() => {});
  });

  it("stays put with no bound", () => {
    // @ts-expect-error Type 'Apply<F, string>' is not assignable to type 'Apply<F, string | number>'
    const refused = <F extends Kind>(value: Apply<F, string>): Apply<F, string | number> => value;
  });
});
