// A monad over a union that a user already has, which declares no `HasKind`.
import { Applicative, Arr, Monad, Traversable, type ArgOf, type Key, type KeyK, type Kind } from "kindred-ts";
import type { Show, ShowK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

type Result<A> = { ok: true; value: A } | { ok: false; error: string };
interface ResultK extends Kind {
  readonly type: Result<this["arg"]>;
}
type Boxed<A> = { readonly value: A };
interface OrNullK extends Kind {
  readonly type: Boxed<this["arg"]> | null;
}

const monad = valueOf<Monad<ResultK>>();
const parse = valueOf<(text: string) => Result<number>>();

describe("the value's type is inferred", () => {
  it("by traverse", () => {
    expectTypeOf(Arr.traversable.traverse(monad, ["1"], parse)).toEqualTypeOf<Result<readonly number[]>>();
    const found = Arr.traversable.traverse(valueOf<Monad<OrNullK>>(), [1], (n) => (n ? { value: `${n}` } : null));
    expectTypeOf(found).toEqualTypeOf<{ readonly value: readonly string[] } | null>();
  });

  it("by sequence and all", () => {
    expectTypeOf(Traversable.sequence(Arr.traversable, monad, [parse("1")])).toEqualTypeOf<Result<readonly number[]>>();
    expectTypeOf(Applicative.all(monad, { n: parse("1") })).toEqualTypeOf<Result<{ readonly n: number }>>();
  });

  it("in generic code", <A>() => {
    const all: Result<readonly A[]> = Arr.traversable.traverse(monad, [1], () => valueOf<Result<A>>());
  });
});

it("reads each member of a union of keys, or of consumers, by itself", () => {
  expectTypeOf<ArgOf<KeyK, Key<1> | Key<2>>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<ArgOf<ShowK, Show<1> | Show<2>>>().toEqualTypeOf<1 | 2>();
});
