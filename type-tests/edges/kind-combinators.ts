// Kinds of two and three arguments, bounded kinds, and natural transformations.
import { FunctionK, Option } from "kindred-ts";
import type {
  Apply,
  Apply2,
  Apply3,
  ApplyBounded,
  ArrayK,
  BoundedKind,
  ComposeK,
  Fix1,
  Fix2,
  Fix2Of3,
  FlipK,
  FnK2,
  HasKind,
  IdK,
  Kind,
  Kind3,
  ProductK,
} from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

interface Box<A> extends HasKind<BoxK, A> {
  readonly content: A;
}
interface BoxK extends Kind {
  readonly type: Box<this["arg"]>;
}

describe("code can be generic in a kind", () => {
  // Scala: def twice[F[_], A](value: F[A]): (F[A], F[A])
  const twice = <F extends Kind, A>(value: Apply<F, A>): Apply<ProductK<F, F>, A> => [value, value];

  it("infers the kind from a value whose type declares it with `HasKind`, as all of ours do", () => {
    expectTypeOf(twice(Option.some(1))).toEqualTypeOf<readonly [Option<number>, Option<number>]>();
    expectTypeOf(twice(valueOf<Box<string>>())).toEqualTypeOf<readonly [Box<string>, Box<string>]>();
  });
});

describe("kinds combine", () => {
  // Scala: [B] =>> (String => B)
  it("fixes and flips arguments", () => {
    expectTypeOf<Apply<Fix1<FnK2, string>, number>>().toEqualTypeOf<(input: string) => number>();
    expectTypeOf<Apply<Fix2<FnK2, string>, number>>().toEqualTypeOf<(input: number) => string>();
    expectTypeOf<Apply2<FlipK<FnK2>, string, number>>().toEqualTypeOf<(input: number) => string>();

    interface RouteK extends Kind3 {
      readonly type: (path: this["arg1"], body: this["arg2"]) => this["arg3"];
    }
    expectTypeOf<Apply2<Fix2Of3<RouteK, null>, string, Date>>().toEqualTypeOf<Apply3<RouteK, string, null, Date>>();
    // @ts-expect-error 'FnK2' … 'Kind'
    type Refused = Apply<FnK2, number>;
  });
});

describe("a kind's argument can have a bound", () => {
  // Scala: type IdOf[A <: HasId] = A#Id
  interface HasId {
    readonly id: unknown;
  }
  interface IdOfK extends BoundedKind<HasId> {
    readonly type: this["arg"]["id"];
  }

  it("applies within the bound, and is an error outside it", () => {
    expectTypeOf<ApplyBounded<IdOfK, { id: number; name: string }>>().toEqualTypeOf<number>();
    // @ts-expect-error Type 'string' does not satisfy the constraint 'HasId'
    type Refused = ApplyBounded<IdOfK, string>;
  });
});

describe("a natural transformation changes the container and cannot look inside", () => {
  // Scala: val head: [A] => List[A] => Option[A]
  const listed: FunctionK<IdK, ArrayK> = (value) => [value];
  const boxed: FunctionK<ArrayK, ComposeK<BoxK, ArrayK>> = (content) => ({ content });

  it("composes", () => {
    expectTypeOf(FunctionK.andThen(listed, boxed)(1)).toEqualTypeOf<Box<readonly number[]>>();
    expectTypeOf(FunctionK.andThen(listed, FunctionK.identity<ArrayK>())).toEqualTypeOf<FunctionK<IdK, ArrayK>>();
    // @ts-expect-error is not assignable to parameter of type
    FunctionK.andThen(listed, FunctionK.identity<BoxK>());
  });
});
