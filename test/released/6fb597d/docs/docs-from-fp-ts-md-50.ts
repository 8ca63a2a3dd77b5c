import { EitherT, gen, Task, TaskEither } from "kindred-ts";

const find = (id: number) => (id === 1 ? EitherT.pure("Ada") : EitherT.fail("not found" as const));
const save = (name: string) =>
  TaskEither.from(
    async () => name.length,
    () => "offline",
  );

// The error's type is inferred as "not found" | "offline".
const copy = (id: number) =>
  gen(EitherT.monad(), function* (bind) {
    return yield* bind(save(yield* bind(find(id))));
  });
await copy(1).run(Task.monad).run(); // => Right(3)
await copy(2).run(Task.monad).run(); // => Left('not found')
