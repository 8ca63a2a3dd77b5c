// TypeScript can abstract over a type, `<A>`, but not over a type constructor: `<F>(value: F<A>)` is an
// error. A kind is a constructor written as an interface, and `Apply` calls it.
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
} from "kindred-ts";
import type { FlipK, FnK2, HasKind, IdK, Kind, Kind3, OptionK, ProductK, SetK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface Box<A> extends HasKind<BoxK, A> {
  readonly content: A;
}
interface BoxK extends Kind {
  readonly type: Box<this["arg"]>;
}

describe("a kind is a function on types", () => {
  // Scala: type BoxK = [A] =>> Box[A]
  it("is applied by filling in `arg` and reading `type`", () => {
    expectTypeOf<Apply<BoxK, number>>().toEqualTypeOf<Box<number>>();
  });

  it("is not the same thing as a type", () => {
    // @ts-expect-error 'Box<number>' … 'Kind'
    type Refused = Apply<Box<number>, number>;
  });
});

describe("code can be generic in a kind", () => {
  // Scala: def twice[F[_], A](value: F[A]): (F[A], F[A])
  const twice = <F extends Kind, A>(value: Apply<F, A>): Apply<ProductK<F, F>, A> => [value, value];

  it("infers the kind from a value whose type declares it with `HasKind`, as all of ours do", () => {
    expectTypeOf(twice(Option.some(1))).toEqualTypeOf<readonly [Option<number>, Option<number>]>();
    expectTypeOf(twice(valueOf<Box<string>>())).toEqualTypeOf<readonly [Box<string>, Box<string>]>();
  });

  it("is told the kind of a built-in type, which declares none", () => {
    expectTypeOf(twice<SetK, number>(new Set([1]))[0]).toEqualTypeOf<ReadonlySet<number>>();
  });

  it("keeps abstract kinds apart", () => {
    // @ts-expect-error Type 'Apply<F, A>' is not assignable to type 'Apply<G, A>'
    const convert = <F extends Kind, G extends Kind, A>(value: Apply<F, A>): Apply<G, A> => value;
  });
});

describe("kinds combine", () => {
  // Scala: [A] =>> List[Option[A]]
  it("by composition", () => {
    expectTypeOf<Apply<ComposeK<ArrayK, OptionK>, number>>().toEqualTypeOf<readonly Option<number>[]>();
  });

  // Scala: [B] =>> (String => B)
  it("by fixing or flipping arguments, so everything generic is written once, for `Kind`", () => {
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

  it("is no `Kind`, which would promise to take every type", () => {
    // @ts-expect-error 'IdOfK' … 'Kind'
    type Refused = Apply<IdOfK, string>;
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

  it("cannot invent an element", () => {
    // @ts-expect-error Type 'number' is not assignable to type 'A'
    const invented: FunctionK<ArrayK, ArrayK> = () => [1];
  });
});
