// Errors add up as a union and environments as an intersection, also through a stack of transformers.
import {
  Applicative,
  Arr,
  Dict,
  Either,
  EitherT,
  Filterable,
  gen,
  kindVariable,
  Monad,
  MonadError,
  Num,
  Option,
  OptionT,
  Parallel,
  Reader,
  ReaderT,
  rule,
  ruleFor,
  State,
  StateT,
  Str,
  summon,
  Task,
  Traversable,
  typeConstructor,
  Unknown,
  Validated,
  variable,
  Writer,
} from "kindred-ts";
import type { Apply, ArrayK, EitherTK, Kind, Kind2, OptionTK, ReaderTK, StateK, StateTK, TaskK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

type Missing = { readonly missing: string };
type Denied = { readonly denied: string };
type Db = { readonly db: string };
type Clock = { readonly now: number };
const [missing, denied, c] = valueOf<[Missing, Denied, boolean]>();
const { traverse } = Arr.traversable;

describe("errors gather", () => {
  it("for Either", () => {
    const find = (id: number) => (id < 0 ? Either.left(missing) : id === 0 ? Either.left(denied) : Either.right(id));
    const parse = (text: string) => (/^\d+$/.test(text) ? Either.right(Number(text)) : Either.left("not a number"));
    type Found<A> = Either<Missing | Denied, A>;
    expectTypeOf(parse("1").flatMap((n) => Either.right(n * 2))).toExtend<Either<string, number>>();
    const block = gen(Either.monad(), function* (bind) {
      return yield* bind(find(1));
    });
    expectTypeOf(block).toEqualTypeOf<Found<number>>();
    expectTypeOf(Either.left(1).orElse((id) => find(id))).toEqualTypeOf<Found<number>>();
    expectTypeOf(traverse(Either.monad(), [1], find)).toEqualTypeOf<Found<readonly number[]>>();
    expectTypeOf(traverse(Either.monad(), [1], (id) => find(id))).toEqualTypeOf<Found<readonly number[]>>();
    expectTypeOf(traverse(Either.monad(), ["a"], valueOf<(text: string) => Either<"empty", number>>())).toEqualTypeOf<
      Either<"empty", readonly number[]>
    >();
    expectTypeOf(Applicative.all(Either.monad(), { a: find(1), b: parse("1") })).toEqualTypeOf<
      Either<Missing | Denied | string, { readonly a: number; readonly b: number }>
    >();
    expectTypeOf(Traversable.sequence(Arr.traversable, Either.monad(), [find(1), parse("1")])).toEqualTypeOf<
      Either<Missing | Denied | string, readonly number[]>
    >();
    expectTypeOf(Validated.fromEither(find(1))).toEqualTypeOf<Validated<Missing | Denied, number>>();
    expectTypeOf(Either.fromOption(c ? Option.some(1) : Option.some("a"), () => missing)).toEqualTypeOf<
      Either<Missing, number | string>
    >();
  });

  it("for Validated", () => {
    const check = (id: number) =>
      id < 0 ? Validated.invalid(missing) : id === 0 ? Validated.invalid(denied) : Validated.valid(id);
    type Checked<A> = Validated<Missing | Denied, A>;
    expectTypeOf(Validated.valid(1).andThen(check)).toEqualTypeOf<Checked<number>>();
    expectTypeOf(traverse(Validated.applicative(), [1], check)).toEqualTypeOf<Checked<readonly number[]>>();
    expectTypeOf(Applicative.all(Validated.applicative(), [check(1), Validated.valid("a")])).toEqualTypeOf<
      Checked<readonly [number, string]>
    >();
  });

  const find = valueOf<EitherT<TaskK, Missing, number>>();
  const allow = valueOf<EitherT<TaskK, Denied, number>>();
  type Both<A> = EitherT<TaskK, Missing | Denied, A>;

  it("for EitherT", () => {
    const open = gen(EitherT.monad(), function* (bind) {
      return (yield* bind(find)) + (yield* bind(allow)) + (yield* bind(EitherT.pure(1)));
    });
    const overTask = gen(EitherT.monad<TaskK, never>(), function* (bind) {
      return yield* bind(c ? find : allow);
    });
    expectTypeOf(open).toEqualTypeOf<Both<number>>();
    expectTypeOf(overTask).toEqualTypeOf<Both<number>>();
    expectTypeOf(find.flatMap((n) => (n > 0 ? find : allow))).toEqualTypeOf<Both<number>>();
    expectTypeOf(find.orElse(() => (c ? find : allow))).toEqualTypeOf<Both<number>>();
    expectTypeOf(EitherT.pure(1).flatMap(() => find)).toEqualTypeOf<EitherT<TaskK, Missing, number>>();
    expectTypeOf(
      EitherT.pure<TaskK, number>(1).flatMap(() =>
        c ? EitherT.fail<TaskK, Missing>(missing) : EitherT.fail<TaskK, Denied>(denied),
      ),
    ).toEqualTypeOf<Both<never>>();
    expectTypeOf(traverse(EitherT.monad(), [1], (n) => (n ? find : allow))).toEqualTypeOf<Both<readonly number[]>>();
    expectTypeOf(Applicative.all(EitherT.monad(), [find, allow])).toEqualTypeOf<Both<readonly [number, number]>>();
    expectTypeOf(Applicative.all(EitherT.parallel(Task.parallel).applicative, [find, allow])).toEqualTypeOf<
      Both<readonly [number, number]>
    >();
  });

  it("but not beyond what an instance states", () => {
    gen(EitherT.monad<TaskK, Missing>(), function* (bind) {
      // @ts-expect-error 'missing' is missing in type 'Denied'
      yield* bind(allow);
    });
    // @ts-expect-error 'EitherT<TaskK, Missing, number>'
    const lost: EitherT<TaskK, Missing, number> = find.flatMap(() => allow);
  });

  it("and so do a writer's entries", () => {
    const logged = gen(Writer.monad(), function* (bind) {
      yield* bind(Writer.tell(missing));
      yield* bind(Writer.tell(denied));
    });
    expectTypeOf(logged).toEqualTypeOf<Writer<Missing | Denied, void>>();
  });
});

describe("a step whose type is a type parameter", () => {
  it("is taken by its bound", <O extends Option<number>, S extends State<number, number>>() => {
    const [option, state] = valueOf<[O, S]>();
    const other: Option<number> = Option.none.orElse(() => option);
    const next: State<number, number> = state.flatMap(() => state);
    const block: Option<number> = gen(Option.monad, function* (bind) {
      return yield* bind(option);
    });
  });
});

describe("a transformer whose type is a type parameter", () => {
  it("runs by its bound", <T extends EitherT<TaskK, Missing, number>>() => {
    expectTypeOf(valueOf<T>().run(Task.monad)).toEqualTypeOf<Task<Either<Missing, number>>>();
  });
});

describe("a call inside a callback", () => {
  it("infers from the expected result", <S, A>() => {
    const literal: State<number, "a" | "b"> = State.get<number>().flatMap((n) =>
      n ? State.pure("a") : State.pure("b"),
    );
    const generic: State<S, A> = valueOf<State<S, A>>().flatMap((value) => State.pure(value));
  });
});

describe("environments intersect", () => {
  const [db, now] = [Reader.from((env: Db) => env.db), Reader.from((env: Clock) => env.now)];

  it("for Reader", () => {
    const block = gen(Reader.monad(), function* (bind) {
      return (yield* bind(db)).repeat(yield* bind(now));
    });
    for (const both of [block, Applicative.all(Reader.monad(), [db, now])]) both.run({ db: "", now: 1 });
    // @ts-expect-error 'now' is missing
    block.run({ db: "" });
    // @ts-expect-error 'db' is missing
    traverse(Reader.monad(), [1], (n) => (n ? db : now)).run({ now: 1 });
  });
});

describe("a stack lifts without type arguments", () => {
  type Base = EitherTK<TaskK, "not found" | "banned">;
  const banned: EitherT<TaskK, "banned", void> = EitherT.fail("banned");

  it("into a stated type", () => {
    const slept: ReaderT<Base, unknown, void> = ReaderT.lift(EitherT.lift(Task.sleep(1)));
    const refused: ReaderT<Base, unknown, void> = ReaderT.lift(banned);
    const block = gen(ReaderT.monad<Base, Db>(), function* (bind) {
      yield* bind(ReaderT.lift(EitherT.lift(Task.sleep(1))));
      yield* bind(ReaderT.lift(banned));
      return (yield* bind(ReaderT.ask())).db;
    });
    expectTypeOf(block).toEqualTypeOf<ReaderT<Base, Db, string>>();
    // @ts-expect-error '"banned"' is not assignable to type '"other"'
    const wrong: ReaderT<EitherTK<TaskK, "other">, unknown, void> = ReaderT.lift(banned);
  });

  it("and into an inferred one", () => {
    const block = gen(ReaderT.monad(), function* (bind) {
      const db = yield* bind(ReaderT.asks((env: Db) => env.db));
      const now = yield* bind(ReaderT.from((env: Clock) => EitherT.lift(Task.pure(env.now))));
      if (now < 0) yield* bind(ReaderT.lift(EitherT.fail(missing)));
      yield* bind(ReaderT.lift(banned));
      return db;
    });
    expectTypeOf(block.run(EitherT.monad(), { db: "", now: 1 }).run(Task.monad)).toEqualTypeOf<
      Task<Either<Missing | "banned", string>>
    >();
    // @ts-expect-error 'now' is missing
    block.run(EitherT.monad(), { db: "" });
  });

  it("but not from two bases", () => {
    // @ts-expect-error 'OptionK' is not assignable to type 'TaskK'
    banned.flatMap(() => EitherT.lift(Option.some(1)));
  });

  it("four deep", () => {
    const deep = StateT.update((n: number) => n + 1)
      .flatMap(() => StateT.lift(OptionT.lift(ReaderT.from((env: Db) => EitherT.lift(Task.pure(env.db))))))
      .tap(() => StateT.lift(OptionT.lift(ReaderT.lift(banned))));
    const ran = deep.run(OptionT.monad(), 0).run(ReaderT.monad()).run(EitherT.monad(), { db: "" }).run(Task.monad);
    expectTypeOf(ran).toEqualTypeOf<Task<Either<"banned", Option<[state: number, value: string]>>>>();
  });

  it("over an abstract base", <F extends Kind>() => {
    const [monad, step] = valueOf<[Monad<F>, Apply<F, number>]>();
    const chain = EitherT.lift(step).flatMap((n) => (n > 0 ? EitherT.lift(step) : EitherT.fail(missing)));
    const ran: Apply<F, Either<Missing, number>> = chain.run(monad);
    const block = gen(EitherT.monad<F, Missing>(), function* (bind) {
      return (yield* bind(EitherT.lift(step))) + (yield* bind(chain));
    });
    const again: Apply<F, Either<Missing, number>> = block.run(monad);
    const option: Apply<F, Option<number>> = OptionT.lift(step)
      .flatMap(() => OptionT.lift(step))
      .run(monad);
  });

  it("in a rule over a kind variable", () => {
    interface Ask<F extends Kind, R> {
      readonly ask: Apply<F, R>;
    }
    interface AskK extends Kind2 {
      readonly type: Ask<Extract<this["arg1"], Kind>, this["arg2"]>;
    }
    interface Raise<F extends Kind, E> {
      readonly raise: <A>(error: E) => Apply<F, A>;
    }
    interface RaiseK extends Kind2 {
      readonly type: Raise<Extract<this["arg1"], Kind>, this["arg2"]>;
    }
    const [F, R, E] = [kindVariable("F"), variable("R"), variable("E")];
    const Ask = typeConstructor("Ask").ofKindAndType<AskK>();
    const Raise = typeConstructor("Raise").ofKindAndType<RaiseK>();
    rule(Ask(ReaderT(F, R), R), [], () => ({ ask: ReaderT.ask() }));
    rule(Ask(EitherT(F, E), R), [Ask(F, R)], (inner) => ({ ask: EitherT.lift(inner.ask) }));
    ruleFor(Raise(ReaderT(F, R), E), [Raise(F, E)])((inner) => ({
      raise: (error) => ReaderT.lift(inner.raise(error)),
    }));
    // @ts-expect-error 'number' is not assignable to type 'Skolem<"R">'
    rule(Ask(ReaderT(F, R), R), [], () => ({ ask: ReaderT.pure(1) }));
  });
});

describe("a stack has its base's instances", () => {
  type Base = EitherTK<TaskK, string>;
  const Base = EitherT(Task, Str);

  it("MonadError", () => {
    expectTypeOf(summon(MonadError(ReaderT(Base, Num), Str))).toEqualTypeOf<
      MonadError<ReaderTK<Base, number>, string>
    >();
    expectTypeOf(summon(MonadError(StateT(Base, Num), Str))).toEqualTypeOf<MonadError<StateTK<Base, number>, string>>();
    expectTypeOf(summon(MonadError(OptionT(Base), Str))).toEqualTypeOf<MonadError<OptionTK<Base>, string>>();
    expectTypeOf(summon(MonadError(Base, Unknown))).toEqualTypeOf<MonadError<Base, unknown>>();
    summon(MonadError(EitherT(Task, Unknown), Unknown));
    summon(Monad(Base));
    summon(Applicative(ReaderT(Option, Num)));
    // @ts-expect-error No given MonadError<Option, string>
    summon(MonadError(ReaderT(Option, Num), Str));
  });

  it("Parallel, but for StateT, whose steps each need the one before", () => {
    expectTypeOf(summon(Parallel(Base))).toEqualTypeOf<Parallel<Base>>();
    expectTypeOf(summon(Parallel(ReaderT(Task, Num)))).toEqualTypeOf<Parallel<ReaderTK<TaskK, number>>>();
    summon(Parallel(OptionT(ReaderT(Base, Num))));
    // @ts-expect-error No given Parallel<StateT<Task, number>>
    summon(Parallel(StateT(Task, Num)));
  });
});

describe("traverse", () => {
  it("can be written for a union as the textbook has it", () => {
    type Expr<A> = { tag: "number"; n: number } | { tag: "add"; left: A; right: A };
    interface ExprK extends Kind {
      readonly type: Expr<this["arg"]>;
    }
    Traversable.make<ExprK>({
      traverse: (G, expr, f) =>
        expr.tag === "number"
          ? G.pure(expr)
          : G.map2(f(expr.left), f(expr.right), (left, right) => ({ tag: "add", left, right })),
    });
  });

  it("passes explicit type arguments on to the applicative", () => {
    traverse<StateK<number>, string, number>(State.monad(), ["a"], () => State.get());
  });

  it("infers the applicative's type arguments from the expected result, as `all` does", () => {
    const each: State<number, readonly number[]> = traverse(State.monad(), [1], () => State.get<number>());
    const all: State<number, { n: number }> = Applicative.all(State.monad(), { n: State.get<number>() });
  });

  it("gives sequence, in any container and any effect", <F extends Kind, G extends Kind>() => {
    const { sequence } = Traversable;
    expectTypeOf(sequence(Arr.traversable, Option.monad, [Option.some(1)])).toEqualTypeOf<Option<readonly number[]>>();
    expectTypeOf(sequence(Option.traversable, Arr.monad, Option.some([1]))).toEqualTypeOf<readonly Option<number>[]>();
    const record: Task<Readonly<Record<string, number>>> = sequence(Dict.traversable, Task.monad, { a: Task.pure(1) });
    const [any, effect] = valueOf<[Applicative<G>, Apply<G, number>]>();
    const list: Apply<G, readonly number[]> = sequence(Arr.traversable, any, [effect]);
    const all: Apply<G, Apply<F, number>> = sequence(
      valueOf<Traversable<F>>(),
      any,
      valueOf<Apply<F, Apply<G, number>>>(),
    );
    // @ts-expect-error No overload matches this call
    sequence(Arr.traversable, Option.monad, [Task.pure(1)]);
  });
});

describe("a type guard narrows", () => {
  const isText = (value: unknown): value is string => typeof value === "string";
  const mixed = valueOf<string | number>();

  it("in filter and partition", () => {
    expectTypeOf(Arr.filterable.filter([mixed], isText)).toEqualTypeOf<readonly string[]>();
    expectTypeOf(Arr.filterable.filter([mixed], (x) => x !== 1)).toEqualTypeOf<readonly (string | number)[]>();
    const [texts, numbers] = Filterable.partition(Arr.filterable, [mixed], isText);
    expectTypeOf([texts, numbers] as const).toEqualTypeOf<readonly [readonly string[], readonly number[]]>();
    const [errors] = Filterable.partitionMap(Arr.filterable, [1], (n) =>
      n < 0 ? Either.left(missing) : n > 9 ? Either.left(denied) : Either.right(n),
    );
    expectTypeOf(errors).toEqualTypeOf<readonly (Missing | Denied)[]>();
  });

  it("and an instance written out in full still needs no annotation", () => {
    const own: Filterable<ArrayK> = { ...Arr.filterable, filter: (items, test) => items.filter((item) => test(item)) };
    Filterable.make<ArrayK>({ ...Arr.filterable, filter: (items, test) => items.filter((item) => test(item)) });
  });

  it("in fromPredicate", () => {
    expectTypeOf(Option.fromPredicate(mixed, isText)).toEqualTypeOf<Option<string>>();
    expectTypeOf(Either.fromPredicate(mixed, isText, () => missing)).toEqualTypeOf<Either<Missing, string>>();
    expectTypeOf(Validated.fromPredicate(mixed, isText, () => missing)).toEqualTypeOf<Validated<Missing, string>>();
    expectTypeOf(OptionT.fromPredicate(mixed, isText)).toEqualTypeOf<OptionT<never, string>>();
    expectTypeOf(EitherT.fromPredicate(mixed, isText, () => missing)).toEqualTypeOf<EitherT<never, Missing, string>>();
  });
});
