import { Applicative, Arr, Either, gen, Option, Reader } from "kindred-ts";

const parse = (text: string) => (/^\d+$/.test(text) ? Either.right(Number(text)) : Either.left("not a number"));
parse("21").flatMap((n) => Either.right(n * 2)); // => Right(42)
const small = (n: number) =>
  Either.fromPredicate(
    n,
    (it) => it < 10,
    () => ({ tooLarge: n }),
  );

// Either<string | { tooLarge: number }, readonly number[]>
Arr.traversable.traverse(Either.monad(), ["1", "50"], (text) => parse(text).flatMap(small)); // => Left({ tooLarge: 50 })

// Reader<{ host: string } & { port: number }, readonly [string, number]>
const address = Applicative.all(Reader.monad(), [
  Reader.from((env: { host: string }) => env.host),
  Reader.from((env: { port: number }) => env.port),
]);
address.run({ host: "localhost", port: 80 }); // => [ 'localhost', 80 ]
gen(Either.monad(), function* (bind) {
  return (yield* bind(parse("1"))) + (yield* bind(parse("x")));
}); // => Left('not a number')
let closed = false;
try {
  gen(Option.monad, function* (bind) {
    yield* bind(Option.none);
  });
} finally {
  closed = true;
}
closed; // => true
