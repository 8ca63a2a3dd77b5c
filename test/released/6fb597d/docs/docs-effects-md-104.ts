import { Applicative, EitherT, gen, ReaderT, Task, type EitherTK, type TaskK } from "kindred-ts";

const names = ReaderT.asks((env: { names: readonly string[] }) => env.names);

const greet = (id: number) =>
  gen(ReaderT.monad(), function* (bind) {
    const name = (yield* bind(names))[id];
    if (name === undefined) return yield* bind(ReaderT.lift(EitherT.fail("not found")));
    yield* bind(ReaderT.lift(EitherT.lift(Task.sleep(1))));
    return `Hello, ${name}`;
  });

const env = { names: ["Ada", "Grace"] };
await greet(0).run(EitherT.monad(), env).run(Task.monad).run(); // => Right('Hello, Ada')
await greet(7).run(EitherT.monad(), env).run(Task.monad).run(); // => Left('not found')
const { applicative } = ReaderT.parallel(EitherT.parallel(Task.parallel));
const both = Applicative.all(applicative, [greet(0), greet(1)]);
await both.run(EitherT.monad(), env).run(Task.monad).run(); // => Right([ 'Hello, Ada', 'Hello, Grace' ])

const errors = ReaderT.monadError<EitherTK<TaskK, string>, string, typeof env>(EitherT.monad());
const polite = errors.handleErrorWith(greet(7), () => ReaderT.pure("Hello, stranger"));
await polite.run(EitherT.monad(), env).run(Task.monad).run(); // => Right('Hello, stranger')
const numbered = ReaderT.from((given: typeof env) =>
  greet(7)
    .run(EitherT.monad(), given)
    .mapError(() => 404),
);
await numbered.run(EitherT.monad(), env).run(Task.monad).run(); // => Left(404)
