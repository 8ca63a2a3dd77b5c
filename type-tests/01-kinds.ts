/*
Generics let you write a function once for every type of _element_. This chapter is about writing it once for every
type of _container_: arrays, promises, sets, or a box of your own.

The compiler checks every claim in this course. Three helpers state the claims:

- `expectTypeOf(x).toEqualTypeOf<T>()` compiles only if `x` has exactly the type `T`. `expectTypeOf<X>()` does the
  same for a type. `toBeUnknown()` and `toBeNever()` are short forms, and `toExtend<T>()` also allows a subtype.
- `valueOf<T>()` stands for some value of type `T`, where only its type matters. The chapters are never run.
- `// @ts-expect-error` says that the next line must fail to compile, and quotes part of the message. In a chapter on the
  site, you see the compiler's message in its place, with that part in bold. The rest of a long one can be skipped.
*/
import type { Apply, Apply2, ArrayK, ComposeK, ConstK, Fix1, Fix2, HasKind, IdK, Kind, Kind2 } from "kindred-ts";
import type { PromiseK, SetK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("A type parameter cannot stand for a container", () => {
  /*
  An app loads its users from a server, where each answer comes in a promise. Its tests load them from memory, where
  each answer comes in a plain box. So it has two interfaces, which differ in one word.
  */
  interface Box<A> {
    readonly content: A;
  }

  interface ServerUsers {
    readonly name: (id: number) => Promise<string>;
    readonly count: () => Promise<number>;
  }
  interface TestUsers {
    readonly name: (id: number) => Box<string>;
    readonly count: () => Box<number>;
  }

  it("TypeScript refuses to give a type parameter arguments", () => {
    /*
    The obvious fix is to make that word a parameter, `F`.
    */
    interface Users<F> {
      // @ts-expect-error Type 'F' is not generic
      readonly name: (id: number) => F<string>;
    }
  });

  it("`Promise` without its argument is not a type", () => {
    /*
    Nor could a caller pass the container. `Promise<string>` is a type, but `Promise` alone is a **type constructor**:
    a function that takes a type and gives a type. TypeScript lets you call such a function, and never pass it.
    */
    // @ts-expect-error Generic type 'Promise<T>' requires 1 type argument
    type Container = Promise;
  });
});

describe("A kind is a type constructor that can be passed around", () => {
  /*
  An interface can be passed, so we write the constructor as an interface, and call that a **kind**. It extends `Kind`,
  from `kindred-ts`. Read `this["arg"]` as the function's parameter, and `type` as its result. By custom the name ends
  in `K`.
  */
  interface Box<A> {
    readonly content: A;
  }
  interface BoxK extends Kind {
    readonly type: Box<this["arg"]>;
  }

  it("`Apply<F, A>` is how you write `F<A>`", () => {
    /*
    `Apply` fills in `arg` and reads `type`. That is nearly all that there is to it, and the
    [next chapter](02-build-a-kind.ts) builds it from nothing.
    */
    expectTypeOf<Apply<BoxK, number>>().toEqualTypeOf<Box<number>>();
    /*
    The library has kinds for the built-in containers, such as `PromiseK`, `ArrayK` and `SetK`. Those for arrays and
    sets give the read-only forms.
    */
    expectTypeOf<Apply<PromiseK, number>>().toEqualTypeOf<Promise<number>>();
    expectTypeOf<Apply<ArrayK, number>>().toEqualTypeOf<readonly number[]>();
    expectTypeOf<Apply<SetK, number>>().toEqualTypeOf<ReadonlySet<number>>();
  });

  it("One interface serves every container", () => {
    interface Users<F extends Kind> {
      readonly name: (id: number) => Apply<F, string>;
      readonly count: () => Apply<F, number>;
    }

    const server: Users<PromiseK> = { name: async (id) => `user ${id}`, count: async () => 1 };
    const inTests: Users<BoxK> = { name: () => ({ content: "Ada" }), count: () => ({ content: 1 }) };

    expectTypeOf(server.name(7)).toEqualTypeOf<Promise<string>>();
    expectTypeOf(inTests.count()).toEqualTypeOf<Box<number>>();
    /*
    `Users` is a **higher-kinded type**: a type whose parameter is itself a constructor.

    > **In Scala** this is `trait Users[F[_]]`, and `Apply<F, String>` is `F[String]`.
    */
  });

  it("A finished type is refused where a kind is wanted", () => {
    /*
    `Box<number>` already has its argument, so there is nothing to apply. Pass `BoxK`. The error lists the fields that
    `Kind` gives every kind. You never write those, and the next two chapters explain them.
    */
    // @ts-expect-error 'Box<number>' … 'Kind'
    type Refused = Apply<Box<number>, string>;
  });
});

describe("A function can be generic in a kind", () => {
  /*
  `orElse` picks between two containers of the same sort, whatever that sort is.
  */
  const orElse = <F extends Kind, A>(first: Apply<F, A> | undefined, second: Apply<F, A>): Apply<F, A> =>
    first ?? second;

  it("For a built-in container, the caller must name the kind", () => {
    /*
    Nothing in the type `Set<number>` points to `SetK`, so the compiler cannot work out `F`.
    */
    expectTypeOf(orElse(undefined, new Set([1]))).toBeUnknown();
    /*
    Give the type arguments, and the result has its type.
    */
    expectTypeOf(orElse<SetK, number>(undefined, new Set([1]))).toEqualTypeOf<ReadonlySet<number>>();
  });

  it("The kind is inferred from a type that extends `HasKind`", () => {
    /*
    A type of your own can point to its kind. `HasKind<BoxK, A>` says "this type is `BoxK` applied to `A`". It does so
    with a **phantom** field: one that the compiler sees and that no value has at run time. The field is optional, so
    you build a box as before. The library's own containers all have it.
    */
    interface Box<A> extends HasKind<BoxK, A> {
      readonly content: A;
    }
    interface BoxK extends Kind {
      readonly type: Box<this["arg"]>;
    }

    const box: Box<string> = { content: "tea" };
    expectTypeOf(orElse(undefined, box)).toEqualTypeOf<Box<string>>();
  });

  it("Generic code may assume nothing about its container", () => {
    /*
    Inside a generic function, `F` is **abstract**: it could be any kind. So a value of it has no methods, and is no
    value of another kind. To do more, a function takes the operations that it needs as a parameter, which is the
    subject of [chapter 11](11-typeclasses.ts).
    */
    // @ts-expect-error Property 'length' does not exist on type 'Apply<F, A>'
    const size = <F extends Kind, A>(value: Apply<F, A>) => value.length;

    // @ts-expect-error Type 'Apply<F, A>' is not assignable to type 'Apply<G, A>'
    const convert = <F extends Kind, G extends Kind, A>(value: Apply<F, A>): Apply<G, A> => value;
  });
});

describe("Kinds combine as functions do", () => {
  it("`IdK` gives its argument back, and `ConstK` ignores it", () => {
    /*
    A kind need not be a container. `Users<IdK>` would answer with bare values.
    */
    expectTypeOf<Apply<IdK, number>>().toEqualTypeOf<number>();
    expectTypeOf<Apply<ConstK<string>, number>>().toEqualTypeOf<string>();
  });

  it("`ComposeK` puts one container inside another", () => {
    /*
    The outer kind comes first. The result is a kind too, so it can be composed again.
    */
    type PromisedListK = ComposeK<PromiseK, ArrayK>;
    expectTypeOf<Apply<PromisedListK, number>>().toEqualTypeOf<Promise<readonly number[]>>();
  });

  it("A constructor of two arguments becomes a kind once one is fixed", () => {
    /*
    A `Result` has two type parameters. Its kind extends `Kind2`, reads them as `this["arg1"]` and `this["arg2"]`, and
    is applied by `Apply2`.
    */
    type Result<E, A> = { readonly error: E } | { readonly value: A };
    interface ResultK2 extends Kind2 {
      readonly type: Result<this["arg1"], this["arg2"]>;
    }
    expectTypeOf<Apply2<ResultK2, Error, number>>().toEqualTypeOf<Result<Error, number>>();
    /*
    Code that takes a `Kind` has only one argument to give, so it refuses this one.
    */
    // @ts-expect-error 'ResultK2' … 'Kind'
    type Refused = Apply<ResultK2, number>;
    /*
    `Fix1` fixes the first argument and leaves the second open. `Fix2` does the reverse. So generic code is written
    once, for `Kind`, and not again for each number of arguments.
    */
    expectTypeOf<Apply<Fix1<ResultK2, Error>, number>>().toEqualTypeOf<Result<Error, number>>();
    expectTypeOf<Apply<Fix2<ResultK2, number>, Error>>().toEqualTypeOf<Result<Error, number>>();
    /*
    > **In Scala** `Fix1<ResultK2, Error>` is the type lambda `[A] =>> Result[Error, A]`.
    */
  });
});
