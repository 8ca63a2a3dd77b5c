// `Ior`, `WriterT` and `Free` infer as the older types do: on unions, through branches, and in stacks.
import {
  Applicative,
  Arr,
  Bool,
  Dict,
  Either,
  EitherT,
  Free,
  gen,
  hole,
  Id,
  Ior,
  MonadError,
  Num,
  Option,
} from "kindred-ts";
import { Arrow, Fn, Parallel, ReaderT, State, Str, summon, Task, TraversableWithIndex, WriterT } from "kindred-ts";
import type { EitherTK, HasKind, Kind, TaskK, WriterTK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "../lesson.js";

declare const c: boolean;

describe("Ior", () => {
  type Slow = { readonly tag: "slow" };
  type Old = { readonly tag: "old" };
  const [slow, old] = [valueOf<Slow>(), valueOf<Old>()];
  const listed = c ? Ior.right(1) : c ? Ior.left([slow]) : Ior.both([old], 2);
  const texts = c ? Ior.right(1) : Ior.left("no");
  type Warnings = readonly (Slow | Old)[];

  it("has every method on a union", () => {
    expectTypeOf(texts.map((n) => n > 0)).toExtend<Ior<string, boolean>>();
    expectTypeOf(texts.mapError((text) => text.length)).toExtend<Ior<number, number>>();
    expectTypeOf(listed.flatMap((n) => Ior.right(n > 0))).toEqualTypeOf<Ior<Warnings, boolean>>();
    expectTypeOf(listed.tap((n) => Ior.left([n]))).toEqualTypeOf<Ior<readonly (Slow | Old | number)[], number>>();
    expectTypeOf(texts.flatMap(Str.monoid, (n) => Ior.right(n > 0))).toEqualTypeOf<Ior<string, boolean>>();
    expectTypeOf(texts.tap(Str.monoid, (n) => Ior.left(n.toFixed()))).toEqualTypeOf<Ior<string, number>>();
    expectTypeOf(texts.filter(Str.monoid, (n) => n > 0, String)).toEqualTypeOf<Ior<string, number>>();
    expectTypeOf(texts.orElse((text) => Ior.right(text.length))).toExtend<Ior<string, number>>();
    expectTypeOf(texts.getOrElse((text) => text)).toEqualTypeOf<string | number>();
    expectTypeOf(texts.getOrThrow()).toEqualTypeOf<number>();
    expectTypeOf(texts.match({ left: (text) => text, right: (n) => n, both: () => null })).toEqualTypeOf<
      string | number | null
    >();
    expectTypeOf(texts.swap()).toExtend<Ior<number, string>>();
    expectTypeOf(texts.toOption()).toExtend<Option<number>>();
    expectTypeOf(texts.toEither()).toExtend<Either<string, number>>();
  });

  it("takes a callback whose branches differ, and gathers their errors", () => {
    const next = () => (c ? Ior.left([slow]) : c ? Ior.both([old], "a") : Ior.right(1));
    expectTypeOf(Ior.right(0).flatMap(next)).toEqualTypeOf<Ior<Warnings, string | number>>();
    expectTypeOf(Ior.right(0).tap(next)).toEqualTypeOf<Ior<Warnings, number>>();
    expectTypeOf(Ior.left([slow]).orElse(next)).toEqualTypeOf<Ior<Slow[] | Old[], string | number>>();
    expectTypeOf(Ior.fromEither(c ? Either.left(slow) : c ? Either.left(old) : Either.right(1))).toEqualTypeOf<
      Ior<Slow | Old, number>
    >();
  });

  it("narrows by a type guard", () => {
    const isText = (value: unknown): value is string => typeof value === "string";
    const mixed = valueOf<Ior<readonly Slow[], string | number>>();
    expectTypeOf(mixed.filter(isText, () => [old])).toEqualTypeOf<Ior<Warnings, string>>();
    expectTypeOf(mixed.filter(Boolean, () => [old])).toEqualTypeOf<Ior<Warnings, string | number>>();
    expectTypeOf(Ior.fromPredicate(valueOf<string | number>(), isText, () => old)).toEqualTypeOf<Ior<Old, string>>();
  });

  it("takes any step whose errors its monad can combine", () => {
    const warnings = Ior.monad(Arr.monoid<Slow | Old>());
    const sum = gen(warnings, function* (bind) {
      return (yield* bind(listed)) + (yield* bind(Ior.both([slow], 1)));
    });
    expectTypeOf(sum).toEqualTypeOf<Ior<Warnings, number>>();
    expectTypeOf(Arr.traversable.traverse(warnings, [1], () => listed)).toEqualTypeOf<
      Ior<Warnings, readonly number[]>
    >();
    expectTypeOf(Applicative.all(warnings, { listed })).toExtend<Ior<Warnings, { listed: number }>>();
    expectTypeOf(summon(MonadError(Ior(Str), Str)).raiseError("no")).toEqualTypeOf<Ior<string, never>>();
  });

  it("refuses errors that it cannot combine", () => {
    // @ts-expect-error The 'this' context of type
    texts.flatMap((n) => Ior.right(n));
    // @ts-expect-error is not assignable to
    texts.flatMap(Str.monoid, (n) => Ior.left(n));
    // @ts-expect-error is not assignable to
    texts.flatMap(Num.monoid, (n) => Ior.right(n));
    // @ts-expect-error No given Semigroup<boolean>
    summon(Parallel(Ior(Bool)));
  });
});

describe("WriterT", () => {
  const step = c ? WriterT.tell("a").map(() => 1) : WriterT.lift(Task.pure(2));
  const branches = () => (c ? WriterT.tell(1) : WriterT.lift(Task.pure("a")));

  it("has every method on a union, with a callback whose branches differ", () => {
    expectTypeOf(step.map((n) => n > 0)).toExtend<WriterT<TaskK, string, boolean>>();
    const next = step.flatMap(branches);
    expectTypeOf(next.run(Task.monad)).toEqualTypeOf<Task<[log: (string | number)[], value: string | void]>>();
    expectTypeOf(step.tap(branches).run(Task.monad)).toEqualTypeOf<Task<[log: (string | number)[], value: number]>>();
    expectTypeOf(step.run(Task.monad)).toEqualTypeOf<Task<[log: string[], value: number]>>();
  });

  it("infers the base and the entries in gen, traverse and all", () => {
    const block = gen(WriterT.monad(), function* (bind) {
      yield* bind(WriterT.tell("a"));
      yield* bind(WriterT.tell(1));
      return yield* bind(WriterT.lift(Task.pure(true)));
    });
    expectTypeOf(block).toEqualTypeOf<WriterT<TaskK, string | number, boolean>>();
    const each = Arr.traversable.traverse(WriterT.monad(), [1], () => step);
    expectTypeOf(each).toEqualTypeOf<WriterT<TaskK, string, readonly number[]>>();
    expectTypeOf(Applicative.all(WriterT.monad(), { step })).toExtend<WriterT<TaskK, string, { step: number }>>();
    const atOnce = Arr.traversable.traverse(WriterT.parallel(Task.parallel).applicative, [1], () => step);
    expectTypeOf(atOnce).toEqualTypeOf<WriterT<TaskK, string, readonly number[]>>();
  });

  it("lifts through a stack, and gathers the errors below it", () => {
    const [missing, banned] = [valueOf<EitherT<TaskK, "missing", 1>>(), valueOf<EitherT<TaskK, "banned", 2>>()];
    const both = WriterT.lift(missing).flatMap(() => WriterT.lift(banned));
    expectTypeOf(both).toEqualTypeOf<WriterT<EitherTK<TaskK, "missing" | "banned">, never, 2>>();
    const app = gen(ReaderT.monad(), function* (bind) {
      yield* bind(ReaderT.lift(WriterT.tell("a")));
      return yield* bind(ReaderT.lift(both));
    });
    const ran = app.run(WriterT.monad(), {}).run(EitherT.monad()).run(Task.monad);
    expectTypeOf(ran).toEqualTypeOf<Task<Either<"missing" | "banned", [log: string[], value: 2]>>>();
    expectTypeOf(WriterT.from(Task.pure([["a"], 1] as const))).toEqualTypeOf<WriterT<TaskK, "a", 1>>();
    expectTypeOf(summon(MonadError(WriterT(EitherT(Task, Str), Num), Str))).toEqualTypeOf<
      MonadError<WriterTK<EitherTK<TaskK, string>, number>, string>
    >();
  });

  it("refuses another base", () => {
    // @ts-expect-error the monad of this transformer's base
    step.run(Option.monad);
    // @ts-expect-error is not assignable to type
    WriterT.lift(Task.pure(1)).flatMap(() => WriterT.lift(Option.some(1)));
    // @ts-expect-error a step of type WriterT: convert or lift this one
    WriterT.lift(Task.pure(1)).flatMap(() => Task.pure(1));
    // @ts-expect-error No given Parallel<Option>
    summon(Parallel(WriterT(Option, Str)));
  });
});

describe("Free", () => {
  interface Ask<A> extends HasKind<AskK, A> {
    readonly tag: "ask";
    readonly read: (answer: string) => A;
  }
  interface AskK extends Kind {
    readonly type: Ask<this["arg"]>;
  }
  interface Say<A> extends HasKind<SayK, A> {
    readonly tag: "say";
    readonly result: A;
  }
  interface SayK extends Kind {
    readonly type: Say<this["arg"]>;
  }
  const [ask, say] = [Free.lift(valueOf<Ask<number>>()), Free.lift(valueOf<Say<void>>())];
  const interpret = <A>(step: Ask<A> | Say<A>): A => (step.tag === "ask" ? step.read("1") : step.result);

  it("gathers the instructions of its steps", () => {
    expectTypeOf(ask).toEqualTypeOf<Free<AskK, number>>();
    expectTypeOf(ask.flatMap(() => (c ? say : Free.pure("a")))).toEqualTypeOf<Free<AskK | SayK, string | void>>();
    expectTypeOf(Free.defer(() => (c ? say : ask))).toEqualTypeOf<Free<AskK | SayK, number | void>>();
    expectTypeOf(ask.tap(() => say)).toEqualTypeOf<Free<AskK | SayK, number>>();
    const block = gen(Free.monad(), function* (bind) {
      yield* bind(say);
      return yield* bind(ask);
    });
    expectTypeOf(block).toEqualTypeOf<Free<AskK | SayK, number>>();
    expectTypeOf(block.foldMap(Id.monad, interpret)).toEqualTypeOf<number>();
    expectTypeOf(Arr.traversable.traverse(Free.monad(), [1], () => ask)).toEqualTypeOf<Free<AskK, readonly number[]>>();
  });

  it("has every method on a union", () => {
    const either = c ? ask : say.map(() => "said");
    expectTypeOf(either.map((value) => [value])).toExtend<Free<AskK | SayK, unknown[]>>();
    expectTypeOf(either.flatMap((value) => Free.pure(value))).toExtend<Free<AskK | SayK, string | number>>();
    expectTypeOf(either.tap(() => say)).toExtend<Free<AskK | SayK, string | number>>();
    expectTypeOf(either.foldMap(Id.monad, interpret)).toEqualTypeOf<string | number>();
  });

  it("needs a meaning for every instruction, in the monad that is given", () => {
    const onlyAsk = <A>(step: Ask<A>): A => step.read("1");
    // @ts-expect-error is not assignable to parameter of type
    ask.tap(() => say).foldMap(Id.monad, onlyAsk);
    // @ts-expect-error is not assignable to type
    ask.foldMap(State.monad<number>(), (step) => step.read("1"));
    // @ts-expect-error is not assignable to type
    ask.foldMap(Option.monad, () => Option.some(1));
  });
});

describe("an arrow of functions", () => {
  it("types each lambda from the step before it, and reads its result", () => {
    const { andThen, merge, dimap } = summon(Arrow(Fn));
    const count = (text: string) => text.length;
    expectTypeOf(andThen(count, (n) => n > 0)).toEqualTypeOf<(input: string) => boolean>();
    expectTypeOf(merge(count, (text) => [text])).toEqualTypeOf<(input: string) => readonly [number, string[]]>();
    expectTypeOf(
      dimap(
        count,
        (date: Date) => date.toJSON(),
        (n) => n > 0,
      ),
    ).toEqualTypeOf<(input: Date) => boolean>();
    // @ts-expect-error is not assignable to parameter of type
    andThen(count, count);
  });
});

describe("traversal with an index", () => {
  const byName = summon(TraversableWithIndex(Dict, hole));
  const positive = (n: number, name: string) => (n > 0 ? Either.right(n) : c ? Either.left(name) : Either.left(404));

  it("types the index, and gathers errors as traverse does", () => {
    expectTypeOf(byName.mapWithIndex({ a: 1 }, (_, name) => name)).toEqualTypeOf<Readonly<Record<string, string>>>();
    expectTypeOf(byName.traverseWithIndex(Either.monad(), { a: 1 }, positive)).toEqualTypeOf<
      Either<string | number, Readonly<Record<string, number>>>
    >();
    expectTypeOf(byName.traverseWithIndex(Arr.monad, { a: 1 }, (n) => [n])).toEqualTypeOf<
      readonly Readonly<Record<string, number>>[]
    >();
  });

  it("refuses another type of index", () => {
    // @ts-expect-error No given TraversableWithIndex<Dict, number>
    summon(TraversableWithIndex(Dict, Num));
  });
});
