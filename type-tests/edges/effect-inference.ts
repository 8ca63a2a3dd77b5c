// What is inferred for traversals, generators and errors.
import { Applicative, Arr, Either, gen, Monad, Option, State, Task } from "kindred-ts";
import type { Apply, HasKind, Kind } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

describe("a monad is two operations", () => {
  // Scala: given Monad[Box] with { def pure…; def flatMap… }
  interface Box<A> extends HasKind<BoxK, A> {
    readonly open: () => A;
  }
  interface BoxK extends Kind {
    readonly type: Box<this["arg"]>;
  }

  it("gets the rest from `make`", () => {
    const monad = Monad.make<BoxK>({
      pure: (value) => ({ open: () => value }),
      flatMap: (box, f) => ({ open: () => f(box.open()).open() }),
    });
    expectTypeOf(monad.map2(monad.pure(1), monad.pure("a"), (n, text) => text.repeat(n))).toEqualTypeOf<Box<string>>();
    // @ts-expect-error Property 'flatMap' is missing
    Monad.make<BoxK>({ pure: (value) => ({ open: () => value }) });
  });
});

describe("traverse turns a container of effects inside out", () => {
  // Scala: ids.traverse(find)
  it("takes any applicative", () => {
    expectTypeOf(Arr.traversable.traverse(Option.monad, [1], (n) => Option.some(`${n}`))).toEqualTypeOf<
      Option<readonly string[]>
    >();
    expectTypeOf(Option.traversable.traverse(Arr.monad, Option.some(1), (n) => [`${n}`])).toEqualTypeOf<
      readonly Option<string>[]
    >();
    // @ts-expect-error No overload matches this call
    Arr.traversable.traverse(Option.monad, [1], (n) => Task.pure(n));
  });

  it("works in an abstract effect", <F extends Kind>() => {
    const both: Apply<F, { n: number; s: string }> = Applicative.all(valueOf<Applicative<F>>(), {
      n: valueOf<Apply<F, number>>(),
      s: valueOf<Apply<F, string>>(),
    });
  });
});

describe("a generator is a for-comprehension", () => {
  // Scala: for { n <- count; word <- text } yield word * n
  it("infers each step's type in any monad", <F extends Kind>() => {
    const repeated: Apply<F, string> = gen(valueOf<Monad<F>>(), function* (bind) {
      const times = yield* bind(valueOf<Apply<F, number>>());
      expectTypeOf(times).toEqualTypeOf<number>();
      return (yield* bind(valueOf<Apply<F, string>>())).repeat(times);
    });
  });

  it("refuses a step of another monad", () => {
    gen(State.monad<number>(), function* (bind) {
      // @ts-expect-error a step of type State: convert or lift this one
      return yield* bind(Task.pure(1));
    });
    // @ts-expect-error No overload matches this call
    gen(Option.monad, function* () {
      yield Option.some(1);
    });
  });
});

describe("what steps need, and how they fail, adds up", () => {
  // Scala: Either[NotFound | Denied, User]
  const find = valueOf<Either<{ notFound: string }, number>>();
  const allow = valueOf<(id: number) => Either<"denied", Date>>();

  it("gathers errors in a union", () => {
    expectTypeOf(find.flatMap(allow)).toEqualTypeOf<Either<{ notFound: string } | "denied", Date>>();
    const block = gen(Either.monad(), function* (bind) {
      return yield* bind(allow(yield* bind(find)));
    });
    expectTypeOf(block).toEqualTypeOf<Either<{ notFound: string } | "denied", Date>>();
    const branching = find.flatMap((id) =>
      id < 0 ? Either.left(id) : id > 9 ? Either.left(new Date()) : Either.right("ok"),
    );
    expectTypeOf(branching).toEqualTypeOf<Either<{ notFound: string } | number | Date, string>>();
  });

  it("keeps a promise inside a task as a value until the task is run", () => {
    expectTypeOf(Task.pure(Promise.resolve(1))).toEqualTypeOf<Task<Promise<number>>>();
    expectTypeOf(Task.pure(Promise.resolve(1)).run()).toEqualTypeOf<Promise<number>>();
  });
});
