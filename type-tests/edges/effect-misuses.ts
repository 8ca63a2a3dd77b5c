// Common mistakes with effects. Each error names its cause, and test/project/short-errors.test.ts holds it to 400 characters.
import {
  Applicative,
  Arr,
  Either,
  EitherT,
  gen,
  Option,
  ReaderT,
  StateT,
  Task,
  Validated,
  type TaskK,
} from "kindred-ts";
import { describe, it, valueOf } from "../lesson.js";

const parse = valueOf<(text: string) => Either<"empty", number>>();
const find = valueOf<EitherT<TaskK, "missing", number>>();

describe("gen refuses", () => {
  it("a bare yield", () => {
    // @ts-expect-error a block that writes each step as yield* bind(step)
    gen(Option.monad, function* (bind) {
      yield bind(Option.some(1));
    });
  });

  it("an async block", () => {
    // @ts-expect-error a function* that is not async: bind a Task in place of await
    gen(Task.monad, async function* (bind) {
      yield* bind(Task.pure(1));
    });
  });

  it("a block that is no generator", () => {
    // @ts-expect-error a generator: function* (bind)
    gen(Task.monad, () => 1);
  });

  it("a step without bind", () => {
    gen(Option.monad, function* () {
      // @ts-expect-error 'Option<number>' must have a '[Symbol.iterator]()' method
      yield* Option.some(1);
    });
  });

  it("a promise as a step", () => {
    gen(Task.monad, function* (bind) {
      // @ts-expect-error 'Promise<number>' … 'Task<unknown>'
      yield* bind(Promise.resolve(1));
    });
  });

  it("a step of another monad", () => {
    gen(Option.monad, function* (bind) {
      // @ts-expect-error a step of type Option: convert or lift this one
      yield* bind(parse("1"));
    });
  });

  it("a step of the base that is not lifted", () => {
    gen(EitherT.monad(), function* (bind) {
      // @ts-expect-error a step of type EitherT: convert or lift this one
      yield* bind(Task.pure(1));
    });
  });

  it("an error that the instance does not state", () => {
    gen(EitherT.monad<TaskK, "denied">(), function* (bind) {
      // @ts-expect-error '"missing"' is not assignable to type '"denied"'
      yield* bind(find);
    });
  });

  it("a monad that was not called", () => {
    // @ts-expect-error a monad, such as Option.monad or Either.monad()
    gen(Either.monad, function* () {});
  });

  it("an applicative that is no monad", () => {
    // @ts-expect-error a monad, such as Option.monad or Either.monad()
    gen(Validated.applicative(), function* () {});
  });
});

describe("traverse refuses", () => {
  it("a function that gives a plain value", () => {
    // @ts-expect-error a function that returns an effect of the applicative
    Arr.traversable.traverse(Option.monad, [1], (n) => n);
  });

  it("an async function", () => {
    // @ts-expect-error a function that returns an effect of the applicative
    Arr.traversable.traverse(Task.monad, [1], async (n) => n);
  });

  it("an effect of another type", () => {
    // @ts-expect-error a function that returns an effect of the applicative
    Arr.traversable.traverse(Validated.applicative(), ["1"], parse);
  });

  it("an error that the instance does not state", () => {
    // @ts-expect-error whose errors and environment fit the applicative's type arguments
    Arr.traversable.traverse(Either.monad<"denied">(), ["1"], parse);
  });

  it("an applicative that was not called", () => {
    // @ts-expect-error is not assignable to parameter of type 'Applicative<Kind>'
    Arr.traversable.traverse(Either.monad, ["1"], parse);
  });

  it("a field of another type, in all", () => {
    // @ts-expect-error a record or a tuple of this applicative's effects
    Applicative.all(Option.monad, { n: parse("1") });
  });
});

describe("flatMap refuses", () => {
  it("a plain value", () => {
    // @ts-expect-error 'number' is not assignable to type 'Either<unknown, unknown>'
    parse("1").flatMap((n) => n);
  });

  it("an async function", () => {
    // @ts-expect-error type 'Task<unknown>'
    Task.pure(1).flatMap(async (n) => n);
  });
});

describe("a transformer refuses", () => {
  it("a step that is not lifted", () => {
    // @ts-expect-error a step of type EitherT: convert or lift this one
    find.flatMap(() => parse("1"));
  });

  it("from in place of lift", () => {
    // @ts-expect-error 'number' is not assignable to type 'Either<unknown, unknown>'
    EitherT.from(Task.pure(1));
  });

  it("a run in the wrong monad", () => {
    // @ts-expect-error the monad of this transformer's base
    find.run(Option.monad);
  });

  it("a run that skips a layer", () => {
    // @ts-expect-error the monad of this transformer's base
    ReaderT.lift(find).run(Task.monad, {});
  });

  it("an environment that lacks a field", () => {
    // @ts-expect-error Property 'port' is missing
    ReaderT.asks((env: { port: number }) => env.port).run(Task.monad, {});
  });

  it("a state of another type", () => {
    // @ts-expect-error 'string' is not assignable to type 'number'
    StateT.update((n: number) => n).flatMap(() => StateT.set("a"));
  });
});
