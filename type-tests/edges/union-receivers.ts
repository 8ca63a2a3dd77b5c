// Every method of every data type, on a receiver that is a union, with a callback whose branches differ.
import {
  Either,
  EitherT,
  Eval,
  Free,
  Ior,
  Option,
  OptionT,
  Reader,
  ReaderT,
  State,
  StateT,
  Task,
  Validated,
  Writer,
  WriterT,
} from "kindred-ts";
import type { EitherK, ErrorsIn, EvalK, NonEmptyArr, OptionK, TaskK, AnyEffect, ValuesIn } from "kindred-ts";
import { describe, it, valueOf } from "../lesson.js";

/** An effect's values and errors, however its union is split: `Option<1> | Option<2>` and `Option<1 | 2>` give the same. */
type Contents<T> = [T] extends [never]
  ? []
  : [T] extends [AnyEffect]
    ? [Contents<ValuesIn<T>>, ErrorsIn<T>]
    : [T] extends [[infer State, infer Value]]
      ? [State, Value]
      : [T];

/** Compiles if the value is an `Expected`, is not `any`, and has no fewer values or errors. */
declare function is<Expected>(): <Actual extends Expected>(
  value: Actual,
  ...proof: 0 extends 1 & Actual
    ? ["is any"]
    : Contents<Expected> extends Contents<Actual>
      ? []
      : ["is narrower", Actual]
) => void;

/** Compiles if `Listed` names every method of `T`, so that a new method needs a row here. */
declare function covers<T, Listed>(
  ...proof: [Exclude<keyof T, Listed | "tag" | "toString" | `~${string}`>] extends [never]
    ? []
    : ["misses", Exclude<keyof T, Listed>]
): void;

declare function awaited<P>(promise: P): Awaited<P>;

const c = valueOf<boolean>();
const [number, text, date, flag] = valueOf<[number, string, Date, boolean]>();
const isText = (value: unknown): value is string => typeof value === "string";
type Missing = { readonly missing: string };
type Denied = { readonly denied: string };
const [missing, denied] = valueOf<[Missing, Denied]>();
type Db = { readonly db: string };
type Clock = { readonly now: number };
type Mail = { readonly mail: string };

/** The values of a receiver, and those of a callback. */
type Own = number | string;
type Next = Date | boolean;

describe("a method works on a union of receivers", () => {
  it("of Option", () => {
    const own = c ? Option.some(number) : c ? Option.some(text) : Option.none;
    const next = (_: Own) => (c ? Option.some(date) : c ? Option.some(flag) : Option.none);
    is<Option<Own[]>>()(own.map((x) => [x]));
    is<Option<Next>>()(own.flatMap((x) => next(x)));
    is<Option<Own>>()(own.tap((x) => next(x)));
    is<Option<Own>>()(own.filter((x) => x !== 1));
    is<Option<string>>()(own.filter(isText));
    is<Option<Own | Next>>()(own.orElse(() => next(1)));
    is<Own | Next>()(own.getOrElse(() => (c ? date : flag)));
    is<Own>()(own.getOrThrow());
    is<Own | Date>()(own.match({ none: () => date, some: (x) => x }));
    covers<typeof own, "map" | "flatMap" | "tap" | "filter" | "orElse" | "getOrElse" | "getOrThrow" | "match">();
  });

  it("of Either", () => {
    const own = c ? Either.right(number) : c ? Either.right(text) : Either.left(missing);
    const next = (_: unknown) =>
      c ? Either.right(date) : c ? Either.right(flag) : c ? Either.left(denied) : Either.left(number);
    is<Either<Missing, Own[]>>()(own.map((x) => [x]));
    is<Either<string, Own>>()(own.mapError((error) => error.missing));
    is<Either<Missing | Denied | number, Next>>()(own.flatMap((x) => next(x)));
    is<Either<Missing | Denied | number, Own>>()(own.tap((x) => next(x)));
    is<Either<Missing | Denied, Own>>()(
      own.filter(
        (x) => x !== 1,
        () => denied,
      ),
    );
    is<Either<Missing | Next, string>>()(own.filter(isText, () => (c ? date : flag)));
    is<Either<Denied | number, Own | Next>>()(own.orElse((error) => next(error.missing)));
    is<Either<Own, Missing>>()(own.swap());
    is<Own | Next>()(own.getOrElse((error) => (error.missing ? date : flag)));
    is<Own>()(own.getOrThrow());
    is<Own | Missing>()(own.match({ left: (error) => error, right: (x) => x }));
    is<Option<Own>>()(own.toOption());
    type Shared = "map" | "mapError" | "tap" | "filter" | "orElse" | "swap" | "getOrElse" | "getOrThrow" | "match";
    covers<typeof own, Shared | "flatMap" | "toOption">();
  });

  it("of Validated", () => {
    const own = c ? Validated.valid(number) : c ? Validated.valid(text) : Validated.invalid(missing);
    const next = (_: unknown) =>
      c ? Validated.valid(date) : c ? Validated.valid(flag) : c ? Validated.invalid(denied) : Validated.invalid(number);
    is<Validated<Missing, Own[]>>()(own.map((x) => [x]));
    is<Validated<string, Own>>()(own.mapError((error) => error.missing));
    is<Validated<Missing | Denied | number, Next>>()(own.andThen((x) => next(x)));
    is<Validated<Missing | Denied | number, Own>>()(own.tap((x) => next(x)));
    is<Validated<Missing | Denied, Own>>()(
      own.filter(
        (x) => x !== 1,
        () => denied,
      ),
    );
    is<Validated<Missing | Next, string>>()(own.filter(isText, () => (c ? date : flag)));
    is<Validated<Denied | number, Own | Next>>()(own.orElse((errors) => next(errors[0].missing)));
    is<Validated<Own, NonEmptyArr<Missing>>>()(own.swap());
    is<Own | Next>()(own.getOrElse((errors) => (errors[0].missing ? date : flag)));
    is<Own>()(own.getOrThrow());
    is<Own | Missing>()(own.match({ invalid: (errors) => errors[0], valid: (x) => x }));
    is<Either<NonEmptyArr<Missing>, Own>>()(own.toEither());
    is<Option<Own>>()(own.toOption());
    type Shared = "map" | "mapError" | "tap" | "filter" | "orElse" | "swap" | "getOrElse" | "getOrThrow" | "match";
    covers<typeof own, Shared | "andThen" | "toEither" | "toOption">();
  });

  it("of Eval", () => {
    const own = c ? Eval.pure(number) : Eval.pure(text);
    const next = (_: Own) => (c ? Eval.pure(date) : Eval.pure(flag));
    is<Eval<Own[]>>()(own.map((x) => [x]));
    is<Eval<Next>>()(own.flatMap((x) => next(x)));
    is<Own>()(own.tap((x) => next(x)).run());
    is<Own>()(own.memoize().run());
    covers<typeof own, "map" | "flatMap" | "tap" | "memoize" | "run">();
  });

  it("of Reader, whose environments intersect", () => {
    const own = c ? Reader.from((_: Db) => number) : Reader.from((_: Clock) => text);
    const next = (_: Own) => (c ? Reader.from((__: Mail) => date) : Reader.pure(flag));
    is<Own[]>()(own.map((x) => [x]).run(valueOf<Db & Clock>()));
    is<Next>()(own.flatMap((x) => next(x)).run(valueOf<Db & Clock & Mail>()));
    is<Own>()(own.tap((x) => next(x)).run(valueOf<Db & Clock & Mail>()));
    is<Own>()(own.local((db: string) => ({ db, now: 1 })).run(text));
    // @ts-expect-error 'mail' is missing
    own.flatMap((x) => next(x)).run(valueOf<Db & Clock>());
    // @ts-expect-error 'now' is missing
    own.flatMap((x) => next(x)).run(valueOf<Db & Mail>());
    covers<typeof own, "map" | "flatMap" | "tap" | "local" | "run">();
  });

  it("of Writer, whose entries add up", () => {
    const own = c ? Writer.tell(missing).map(() => number) : Writer.pure(text);
    const next = (_: Own) => (c ? Writer.tell(denied).map(() => date) : Writer.tell(number).map(() => flag));
    is<Writer<Missing, Own[]>>()(own.map((x) => [x]));
    is<Writer<Missing | Denied | number, Next>>()(own.flatMap((x) => next(x)));
    is<Writer<Missing | Denied | number, Own>>()(own.tap((x) => next(x)));
    is<Own>()(own.run()[1]);
    covers<typeof own, "map" | "flatMap" | "tap" | "run">();
  });

  it("of State", () => {
    const own = c ? State.from((db: Db) => [db, number]) : State.from((db: Db) => [db, text]);
    const next = (_: Own) => (c ? State.from((db: Db) => [db, date]) : State.from((db: Db) => [db, flag]));
    is<State<Db, Own[]>>()(own.map((x) => [x]));
    is<State<Db, Next>>()(own.flatMap((x) => next(x)));
    is<Own>()(own.tap((x) => next(x)).run(valueOf<Db>())[1]);
    covers<typeof own, "map" | "flatMap" | "tap" | "run">();
  });

  it("of Task", () => {
    const own = c ? Task.pure(number) : c ? Task.pure(text) : Task.fail(missing);
    const next = (_: unknown) => (c ? Task.pure(date) : Task.pure(flag));
    is<Task<Own[]>>()(own.map((x) => [x]));
    is<Task<Next>>()(own.flatMap((x) => next(x)));
    is<Task<Own | Next>>()(own.orElse((error) => next(error)));
    is<Own>()(awaited(own.run()));
    is<Task<Own>>()(own.tap((x) => next(x)));
    is<Task<Own>>()(own.guarantee(next(1)));
    is<Task<Own>>()(own.timeout(1));
    is<Task<Own>>()(own.retry({ times: 1 }));
    is<Task<Either<unknown, Own>>>()(own.attempt());
    is<Task<Own>>()(own.uncancellable());
    covers<
      typeof own,
      "map" | "flatMap" | "tap" | "orElse" | "attempt" | "guarantee" | "uncancellable" | "timeout" | "retry" | "run"
    >();
  });

  it("of OptionT", () => {
    const own = c ? OptionT.lift(Task.pure(number)) : c ? OptionT.pure(text) : OptionT.fromOption(Option.none);
    const next = (_: Own) => (c ? OptionT.lift(Task.pure(date)) : OptionT.pure(flag));
    is<OptionT<TaskK, Own[]>>()(own.map((x) => [x]));
    is<OptionT<TaskK, Next>>()(own.flatMap((x) => next(x)));
    is<Task<Option<Own>>>()(own.tap((x) => next(x)).run(Task.monad));
    is<OptionT<TaskK, Own>>()(own.filter((x) => x !== 1));
    is<OptionT<TaskK, string>>()(own.filter(isText));
    is<Task<Option<Own | Next>>>()(own.orElse(() => next(1)).run(Task.monad));
    is<Task<Option<Own>>>()(own.run(Task.monad));
    covers<typeof own, "map" | "flatMap" | "tap" | "filter" | "orElse" | "run">();
  });

  it("of EitherT", () => {
    const own = c ? EitherT.lift(Task.pure(number)) : c ? EitherT.pure(text) : EitherT.fail(missing);
    const next = (_: unknown) =>
      c ? EitherT.lift(Task.pure(date)) : c ? EitherT.pure(flag) : c ? EitherT.fail(denied) : EitherT.fail(number);
    type Ran<E, A> = Task<Either<E, A>>;
    is<Ran<Missing, Own[]>>()(own.map((x) => [x]).run(Task.monad));
    is<Ran<string, Own>>()(own.mapError((error) => error.missing).run(Task.monad));
    is<Ran<Missing | Denied | number, Next>>()(own.flatMap((x) => next(x)).run(Task.monad));
    is<Ran<Missing | Denied | number, Own>>()(own.tap((x) => next(x)).run(Task.monad));
    is<Ran<Missing | Denied, Own>>()(
      own
        .filter(
          (x) => x !== 1,
          () => denied,
        )
        .run(Task.monad),
    );
    is<Ran<Missing | Next, string>>()(own.filter(isText, () => (c ? date : flag)).run(Task.monad));
    is<Ran<Denied | number, Own | Next>>()(own.orElse((error) => next(error.missing)).run(Task.monad));
    is<Ran<Own, Missing>>()(own.swap().run(Task.monad));
    covers<typeof own, "map" | "mapError" | "flatMap" | "tap" | "filter" | "orElse" | "swap" | "run">();
  });

  it("of ReaderT", () => {
    const own = c ? ReaderT.from((_: Db) => Task.pure(number)) : ReaderT.asks((_: Clock) => text);
    const next = (_: Own) => (c ? ReaderT.from((__: Mail) => Task.pure(date)) : ReaderT.pure(flag));
    is<Task<Own[]>>()(own.map((x) => [x]).run(Task.monad, valueOf<Db & Clock>()));
    is<Task<Next>>()(own.flatMap((x) => next(x)).run(Task.monad, valueOf<Db & Clock & Mail>()));
    is<Task<Own>>()(own.tap((x) => next(x)).run(Task.monad, valueOf<Db & Clock & Mail>()));
    is<Task<Own>>()(own.local((db: string) => ({ db, now: 1 })).run(Task.monad, text));
    // @ts-expect-error 'Db & Clock' is not assignable … Mail
    own.flatMap((x) => next(x)).run(Task.monad, valueOf<Db & Clock>());
    // @ts-expect-error 'now' is missing
    own.run(Task.monad, valueOf<Db>());
    covers<typeof own, "map" | "flatMap" | "tap" | "local" | "run">();
  });

  it("of StateT", () => {
    const step = <A>(value: A) => StateT.from((db: Db) => Task.pure([db, value] as const));
    const own = c ? step(number) : step(text);
    const next = (_: Own) => (c ? step(date) : StateT.update((db: Db) => db).map(() => flag));
    is<StateT<TaskK, Db, Own[]>>()(own.map((x) => [x]));
    is<StateT<TaskK, Db, Next>>()(own.flatMap((x) => next(x)));
    is<Task<[Db, Own]>>()(own.tap((x) => next(x)).run(Task.monad, valueOf<Db>()));
    covers<typeof own, "map" | "flatMap" | "tap" | "run">();
  });

  it("of WriterT", () => {
    const own = c ? WriterT.tell(missing).map(() => number) : WriterT.lift(Task.pure(text));
    const next = (_: Own) => (c ? WriterT.tell(denied).map(() => date) : WriterT.lift(Task.pure(flag)));
    is<WriterT<TaskK, Missing, Own[]>>()(own.map((x) => [x]));
    is<WriterT<TaskK, Missing | Denied, Next>>()(own.flatMap((x) => next(x)));
    is<WriterT<TaskK, Missing | Denied, Own>>()(own.tap((x) => next(x)));
    is<Task<[Missing[], Own]>>()(own.run(Task.monad));
    covers<typeof own, "map" | "flatMap" | "tap" | "run">();
  });

  it("of Ior, whose lists of errors add up", () => {
    const own = c ? Ior.right(number) : c ? Ior.both([missing], text) : Ior.left([missing]);
    const next = (_: unknown) => (c ? Ior.right(date) : c ? Ior.both([denied], flag) : Ior.left([number]));
    type Errors = readonly (Missing | Denied | number)[];
    is<Ior<Missing[], Own[]>>()(own.map((x) => [x]));
    is<Ior<number, Own>>()(own.mapError((errors) => errors.length));
    is<Ior<Errors, Next>>()(own.flatMap((x) => next(x)));
    is<Ior<Errors, Own>>()(own.tap((x) => next(x)));
    is<Ior<readonly (Missing | Next)[], string>>()(own.filter(isText, () => [c ? date : flag]));
    is<Ior<Missing[] | Denied[] | number[], Own | Next>>()(own.orElse((errors) => next(errors)));
    is<Ior<Own, Missing[]>>()(own.swap());
    is<Own | Next>()(own.getOrElse((errors) => (errors.length > 1 ? date : flag)));
    is<Own>()(own.getOrThrow());
    is<Own | Next>()(own.match({ left: () => date, right: (x) => x, both: () => flag }));
    is<Either<Missing[], Own>>()(own.toEither());
    is<Option<Own>>()(own.toOption());
    type Shared = "map" | "mapError" | "tap" | "filter" | "orElse" | "swap" | "getOrElse" | "getOrThrow" | "match";
    covers<typeof own, Shared | "flatMap" | "toEither" | "toOption">();
  });

  it("of Free, whose instructions add up", () => {
    const own = c ? Free.lift(Option.some(number)) : Free.pure(text);
    const next = (_: Own) => (c ? Free.lift(Eval.pure(date)) : Free.pure(flag));
    is<Free<OptionK, Own[]>>()(own.map((x) => [x]));
    is<Free<OptionK | EvalK, Next>>()(own.flatMap((x) => next(x)));
    is<Free<OptionK | EvalK, Own>>()(own.tap((x) => next(x)));
    is<Option<Own>>()(own.foldMap(Option.monad, (step) => step));
    covers<typeof own, "map" | "flatMap" | "tap" | "foldMap">();
  });
});

describe("a constructor takes a function whose branches differ", () => {
  it("for State", () => {
    is<State<Db, Next>>()(State.from((db: Db) => (c ? [db, date] : [db, flag])));
    // @ts-expect-error 'db' is missing in type 'Date'
    State.from((_: Db) => (c ? [date, date] : [date, flag]));
  });

  it("for StateT", () => {
    const step = StateT.from((db: Db) =>
      c
        ? Either.right([db, date] as const)
        : c
          ? Either.right([db, flag] as const)
          : c
            ? Either.left(missing)
            : Either.left(denied),
    );
    is<Either<Missing | Denied, [Db, Next]>>()(step.run(Either.monad(), valueOf<Db>()));
    const stated: StateT<EitherK<Missing | Denied>, Db, Next> = step;
    // @ts-expect-error is not assignable to type 'Db'
    StateT.from((_: Db) => Task.pure([number, date] as const));
  });

  it("for ReaderT, Eval and Task", () => {
    const read = ReaderT.from((_: Db) => (c ? Either.right(date) : c ? Either.left(missing) : Either.left(denied)));
    is<Either<Missing | Denied, Date>>()(read.run(Either.monad(), valueOf<Db>()));
    is<Eval<Next>>()(Eval.defer(() => (c ? Eval.pure(date) : Eval.pure(flag))));
    is<Task<Next>>()(Task.defer(() => (c ? Task.pure(date) : Task.pure(flag))));
  });
});
