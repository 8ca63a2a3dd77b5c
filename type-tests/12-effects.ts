/*
A step may fail, or take time, or need some settings. Such an extra is called an **effect**, and a container can stand
for it: `Option<A>` is an `A` that may be absent. This chapter chains such steps, and finds that the same few
operations serve every effect.
*/
import { Applicative, Arr, Either, EitherT, gen, Monad, Option, Reader, State, Task, TaskEither } from "kindred-ts";
import { Ior, OptionT, Validated } from "kindred-ts";
import type { Apply, HasKind, Kind, TaskK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

interface User {
  readonly name: string;
}

describe("A failure that is thrown has no type", () => {
  it("`catch` gets `unknown`, whatever was thrown", () => {
    /*
    This signature does not say that `parseId` can fail, so no caller is made to handle it.
    */
    const parseId = valueOf<(text: string) => number>();
    try {
      parseId("x");
    } catch (error) {
      expectTypeOf(error).toBeUnknown();
    }
  });
});

/*
So return the failure. An `Either<E, A>` is `Either.left(error)` or `Either.right(value)`, and its `tag` says which.
*/
const parseId = (text: string): Either<"not a number", number> =>
  /^\d+$/.test(text) ? Either.right(Number(text)) : Either.left("not a number");
const findUser = valueOf<(id: number) => Either<"no such user", User>>();

describe("`flatMap` chains steps that each have an effect", () => {
  it("The value cannot be used until the failure is handled", () => {
    // @ts-expect-error is not assignable to parameter of type 'number'
    findUser(parseId("7"));
  });

  it("`map` nests one effect in another", () => {
    expectTypeOf(parseId("7").map(findUser)).toEqualTypeOf<Either<"not a number", Either<"no such user", User>>>();
  });

  it("`flatMap` keeps one layer, and gathers the errors in a union", () => {
    /*
    It runs the second step only if the first succeeded, as a promise's `then` does.
    */
    expectTypeOf(parseId("7").flatMap(findUser)).toEqualTypeOf<Either<"not a number" | "no such user", User>>();
  });

  it("A step may fail in several ways, with no annotation", () => {
    const checked = parseId("7").flatMap((id) => {
      if (id === 0) return Either.left("zero" as const);
      return id > 9999 ? Either.left("too large" as const) : Either.right(id);
    });
    expectTypeOf(checked).toEqualTypeOf<Either<"not a number" | "zero" | "too large", number>>();
  });

  it("A `Task` chains steps that take time", () => {
    /*
    A `Task<A>` is a promise that has not started. Nothing happens until `run`, so a task can be run again, or
    cancelled.
    */
    const page = Task.from((signal) => fetch("/users/7", { signal })).flatMap((reply) => Task.from(() => reply.text()));

    expectTypeOf(page).toEqualTypeOf<Task<string>>();
    expectTypeOf(page.run()).toEqualTypeOf<Promise<string>>();
  });

  it("A `Reader` chains steps that need an environment, and gathers what they need", () => {
    const greeting = Reader.from((env: { name: string }) => env.name).flatMap((name) =>
      Reader.from((env: { mark: string }) => name + env.mark),
    );
    greeting.run({ name: "Ada", mark: "!" });
    // @ts-expect-error Property 'mark' is missing
    greeting.run({ name: "Ada" });
  });

  it("A `State` chains steps that pass a state along", () => {
    /*
    Each step takes the state, and gives the next state and a value. `State.get`, `State.set` and `State.update` are
    ready-made steps.
    */
    const nextId = State.from((count: number) => [count + 1, `id${count}`]);
    const twoIds = nextId.flatMap((first) => nextId.map((second) => [first, second]));
    expectTypeOf(twoIds).toEqualTypeOf<State<number, string[]>>();
  });
});

describe("`Monad` is the class of containers that have `flatMap`", () => {
  /*
  All of those chained in the same way, so there is a class for it. A **monad** has two operations: `flatMap`, and
  `pure`, which wraps a value with no effect, as `Promise.resolve` does. Each companion holds its type's instance, such
  as `Task.monad` or `Arr.monad`. `Monad` extends `Functor`, so that instance is the type's functor too.
  */
  const twice = <F extends Kind>(monad: Monad<F>, step: Apply<F, number>): Apply<F, number> =>
    monad.flatMap(step, (first) => monad.map(step, (second) => first + second));

  it("Code that takes a `Monad` runs in any effect", () => {
    /*
    Where a type has a second argument, the instance is a function that fixes it, as `Fix1` did in chapter 1.
    The kinds are named as you would expect: `TaskK`, `EitherK<E>` and `StateK<S>`.
    */
    expectTypeOf(Task.monad).toExtend<Monad<TaskK>>();
    expectTypeOf(twice(Task.monad, Task.pure(1))).toEqualTypeOf<Task<number>>();
    expectTypeOf(twice(Either.monad<"not a number">(), parseId("7"))).toEqualTypeOf<Either<"not a number", number>>();
  });

  it("`Monad.make` builds `map` and the rest from the two operations", () => {
    interface Lazy<A> extends HasKind<LazyK, A> {
      readonly force: () => A;
    }
    interface LazyK extends Kind {
      readonly type: Lazy<this["arg"]>;
    }
    const monad = Monad.make<LazyK>({
      pure: (value) => ({ force: () => value }),
      flatMap: (lazy, f) => ({ force: () => f(lazy.force()).force() }),
    });

    expectTypeOf(monad.map(monad.pure(1), String)).toEqualTypeOf<Lazy<string>>();
    // @ts-expect-error Property 'flatMap' is missing
    Monad.make<LazyK>({ pure: (value) => ({ force: () => value }) });
  });
});

describe("`gen` is `async` and `await` for any monad", () => {
  it("`yield* bind(step)` gives the step's value, with its type", () => {
    /*
    Nested callbacks soon grow hard to read. `gen` runs a generator, and calls `flatMap` at each `yield*`. Read
    `yield* bind(…)` as `await`. A bare `yield` has one result type for the whole generator. `yield*` has the return
    type of what follows it, so `bind` wraps each step in a small generator that returns the step's own type.
    */
    const name = gen(Either.monad(), function* (bind) {
      const id = yield* bind(parseId("7"));
      const user = yield* bind(findUser(id));
      return user.name;
    });
    expectTypeOf(name).toEqualTypeOf<Either<"not a number" | "no such user", string>>();
    /*
    > **In Scala** this is `for { id <- parseId("7"); user <- findUser(id) } yield user.name`.
    */
  });

  it("`gen` works in an abstract monad", () => {
    const repeat = <F extends Kind>(monad: Monad<F>, count: Apply<F, number>, word: Apply<F, string>) =>
      gen(monad, function* (bind) {
        const times = yield* bind(count);
        return (yield* bind(word)).repeat(times);
      });
    expectTypeOf(repeat(Option.monad, Option.some(2), Option.some("ho"))).toEqualTypeOf<Option<string>>();
  });

  it("A step of another monad is refused", () => {
    gen(State.monad<number>(), function* (bind) {
      // @ts-expect-error a step of type State: convert or lift this one
      return yield* bind(Task.pure(1));
    });
  });
});

describe("`Applicative` combines steps that do not depend on each other", () => {
  /*
  `flatMap` must stop at the first failure, since the next step needs a value. A form should report every bad field.
  An **applicative** has `pure` and `map2`, which takes two finished steps, and so can look at both. Every monad is an
  applicative, and every applicative is a functor.

  `Validated` is an `Either` that gathers its errors. It is an applicative, and no monad.
  */
  const name = valueOf<Validated<string, string>>();
  const age = valueOf<Validated<string, number>>();

  it("`Applicative.all` is `Promise.all` for any applicative, and for records too", () => {
    const person = Applicative.all(Validated.applicative<string>(), { name, age });
    expectTypeOf(person).toEqualTypeOf<Validated<string, { readonly name: string; readonly age: number }>>();

    const pair = Applicative.all(Task.monad, [Task.pure(1), Task.pure("a")]);
    expectTypeOf(pair).toEqualTypeOf<Task<readonly [number, string]>>();
  });

  it("An applicative is refused where a monad is needed", () => {
    const chain = <F extends Kind>(monad: Monad<F>) => monad.flatMap;
    // @ts-expect-error missing the following properties … flatMap
    chain(Validated.applicative<string>());
  });

  it("`traverse` runs a step for each item, and gives one effect of all the results", () => {
    /*
    `map` would leave a list of results, each to be checked. `traverse` turns that inside out. It is the operation of
    the class `Traversable`, and the applicative that you pass decides what a failure does.
    */
    const texts = ["1", "2"];
    expectTypeOf(texts.map(parseId)).toEqualTypeOf<Either<"not a number", number>[]>();

    const ids = Arr.traversable.traverse(Either.monad<"not a number">(), texts, parseId);
    expectTypeOf(ids).toEqualTypeOf<Either<"not a number", readonly number[]>>();
  });

  it("The same `traverse` gives warnings beside its results when the applicative is `Ior`'s", () => {
    /*
    An `Ior<E, A>` is an error, a value, or both, so a step can complain and still go on. Its instance takes a monoid,
    to join the complaints.
    */
    const round = (n: number): Ior<readonly string[], number> =>
      Number.isInteger(n) ? Ior.right(n) : Ior.both([`${n} was rounded`], Math.round(n));

    const rounded = Arr.traversable.traverse(Ior.monad(Arr.monoid<string>()), [1, 2.5], round);
    expectTypeOf(rounded).toEqualTypeOf<Ior<readonly string[], readonly number[]>>();
  });
});

describe("A transformer joins two effects into one monad", () => {
  /*
  A request takes time, and can fail in a way that we know. That is one effect inside another.
  */
  const fetchUser = valueOf<(id: number) => Task<Either<"no such user", User>>>();

  it("`flatMap` opens only the outer of two nested effects", () => {
    /*
    Functors compose, as [chapter 11](11-typeclasses.ts) showed. Monads do not: there is no way to make a `flatMap` for
    two layers from the `flatMap` of each. So every step would have to check the `Either` by hand.
    */
    // @ts-expect-error Property 'name' does not exist on type 'Either<"no such user", User>'
    fetchUser(7).flatMap((user) => Task.pure(user.name));
  });

  it("`EitherT` opens both layers, and gathers the errors in a union", () => {
    /*
    It can be done where one of the two is known. `EitherT<F, E, A>` stands for an `F<Either<E, A>>`, in any monad `F`,
    and does the checking for you. Such a type is a **monad transformer**. `from` wraps the nested form, and `run`,
    with the monad of `F`, gives it back.
    */
    const fetchId = valueOf<Task<Either<"not signed in", number>>>();
    const name = EitherT.from(fetchId)
      .flatMap((id) => EitherT.from(fetchUser(id)))
      .map((user) => user.name);

    expectTypeOf(name.run(Task.monad)).toEqualTypeOf<Task<Either<"not signed in" | "no such user", string>>>();
    /*
    > **In Scala** this is cats's `EitherT[IO, E, A]`.
    */
  });

  it("Transformers stack, and `lift` brings a step up one layer", () => {
    /*
    `OptionT` adds absence to a monad in the same way. There are also `ReaderT`, `StateT` and `WriterT`. A transformer
    is itself a monad, so it can be the `F` of another.
    */
    const maybeUser = OptionT.lift(EitherT.from(fetchUser(7)));
    const nested = maybeUser.run(EitherT.monad()).run(Task.monad);

    expectTypeOf(nested).toEqualTypeOf<Task<Either<"no such user", Option<User>>>>();
  });

  it("`TaskEither` gives a promise's failure a type, and adds a timeout to that type", () => {
    /*
    `EitherT` over `Task` is the common case, so it has a name, and [the operations](../docs/tasks.md) that a network
    client needs.
    */
    const reply = TaskEither.from(
      (signal) => fetch("/users/7", { signal }),
      () => "offline",
    );
    const limited = TaskEither.timeout(reply, 5000, () => "too slow");

    expectTypeOf(limited).toEqualTypeOf<TaskEither<"offline" | "too slow", Response>>();
  });
});
