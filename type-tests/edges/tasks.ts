// What `Task`'s and `TaskEither`'s operations infer, and what they refuse.
import { expectTypeOf } from "expect-type";
import { EitherT, gen, Option, Task, TaskEither, type Either, type TaskExit, type TimeoutError } from "kindred-ts";
import { describe, it } from "../lesson.js";

const count = Task.from(async () => 1);
const name = Task.from(async () => "Ada");
const found = TaskEither.from(
  async () => 1,
  () => "missing",
);
const saved = TaskEither.from(
  async () => true,
  () => "full",
);

describe("Task", () => {
  it("keeps its value through a timeout and a retry, also as a union", () => {
    expectTypeOf(count.timeout(1).retry({ times: 1 })).toEqualTypeOf<Task<number>>();
    const either = Math.random() < 0.5 ? count : name;
    expectTypeOf(either.timeout(1).retry({ times: 1 })).toExtend<Task<number | string>>();
  });

  it("gives the value of any task in a race", () => {
    expectTypeOf(Task.race(count, name, Task.fail("no"))).toEqualTypeOf<Task<number | string>>();
    // @ts-expect-error type 'Task<unknown>'
    Task.race(Promise.resolve<number>(1));
  });

  it("tells a release the type of the use's value", () => {
    Task.bracketCase(
      name,
      () => count,
      (resource, exit) => {
        expectTypeOf([resource, exit] as const).toEqualTypeOf<readonly [string, TaskExit<number>]>();
        return count;
      },
    );
  });

  it("refuses a retry that assumes the type of a failure", () => {
    // @ts-expect-error 'unknown' is not assignable to type 'Error'
    count.retry({ times: 1, when: (error: Error) => error.name === "Busy" });
  });
});

describe("TaskEither", () => {
  it("gathers the errors of its tasks as a union", () => {
    expectTypeOf(found).toEqualTypeOf<TaskEither<"missing", number>>();
    expectTypeOf(TaskEither.race(found, saved, name)).toEqualTypeOf<
      TaskEither<"missing" | "full", number | boolean | string>
    >();
    expectTypeOf(TaskEither.parTraverse([1, 2], (id) => (id > 1 ? found : saved))).toEqualTypeOf<
      TaskEither<"missing" | "full", readonly (number | boolean)[]>
    >();
    expectTypeOf(
      TaskEither.bracket(
        found,
        () => name,
        () => saved,
      ),
    ).toEqualTypeOf<TaskEither<"missing" | "full", string>>();
  });

  it("takes a step that has no base yet", () => {
    const checked = TaskEither.parTraverse([1, 2], (id) => (id > 1 ? found : EitherT.fail("bad id" as const)));
    expectTypeOf(checked).toEqualTypeOf<TaskEither<"missing" | "bad id", readonly number[]>>();
  });

  it("adds a timeout to the errors, and passes them to a retry", () => {
    expectTypeOf(TaskEither.timeout(found, 1)).toEqualTypeOf<TaskEither<"missing" | TimeoutError, number>>();
    const limited = TaskEither.timeout(found, 1, () => "slow");
    TaskEither.retry(limited, { times: 1, when: (error) => error === "slow" });
    // @ts-expect-error have no overlap
    TaskEither.retry(limited, { times: 1, when: (error) => error === "full" });
  });

  it("infers calls that are nested in a `gen` step", () => {
    const block = gen(EitherT.monad(), function* (bind) {
      return yield* bind(
        TaskEither.retry(
          TaskEither.timeout(found, 1, () => ({ tag: "slow" })),
          { times: 1 },
        ),
      );
    });
    expectTypeOf(block).toEqualTypeOf<TaskEither<"missing" | { readonly tag: "slow" }, number>>();
  });

  it("refuses an `EitherT` over another base", () => {
    // @ts-expect-error is not assignable to parameter of type 'AnyTask'
    TaskEither.timeout(EitherT.lift(Option.some(1)), 1);
  });
});

describe("a receiver that is written as a type argument", () => {
  it("must be a task", () => {
    // @ts-expect-error 'unknown' does not satisfy the constraint 'Task<unknown>'
    Task.pure(1).orElse<unknown, Task<string>>(() => Task.pure("a"));
  });
});

describe("TaskEither.run", () => {
  it("gives a promise of the Either", () => {
    const found = TaskEither.from(
      () => 1,
      () => "lost" as const,
    );
    expectTypeOf(TaskEither.run(found)).toEqualTypeOf<Promise<Either<"lost", number>>>();
    expectTypeOf(TaskEither.run(Task.pure(1).uncancellable())).toEqualTypeOf<Promise<Either<never, number>>>();
    // @ts-expect-error is not assignable to parameter of type 'AnyTask'
    void TaskEither.run(Promise.resolve(1));
  });
});
