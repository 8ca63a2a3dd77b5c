import { EitherT, gen, Task, type TaskK } from "kindred-ts";

const monad = EitherT.monad<TaskK, "not found">();
const find = (id: number) => (id === 1 ? monad.pure("Ada") : monad.raiseError<string>("not found"));

const both = gen(monad, function* (bind) {
  return [yield* bind(find(1)), yield* bind(find(2))];
});
await both.run(Task.monad).run(); // => Left('not found')
