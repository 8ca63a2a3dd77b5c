import { Applicative, Arr, Either, gen, Monoid, Num, Option, OptionT, State, Task, Validated } from "kindred-ts";

const parse = (text: string) =>
  /^\d+$/.test(text) ? Either.right(Number(text)) : Either.left(`'${text}' is not a number`);
Arr.traversable.traverse(Either.monad<string>(), ["1", "2"], parse); // => Right([ 1, 2 ])
Monoid.combineAll(Option.monoid(Num.monoid), [Option.some(1), Option.none, Option.some(2)]); // => Some(3)
const [name, age] = [Validated.invalid("no name"), Validated.invalid("no age")];
Applicative.all(Validated.applicative<string>(), { name, age }); // => Invalid('no name', 'no age')
Applicative.all(Option.monad, [Option.some(1), Option.some("a")]); // => Some([ 1, 'a' ])
const counted = OptionT.lift(State.update((n: number) => n + 1)).flatMap(() => OptionT.fromOption(Option.none));
counted.run(State.monad()).run(0); // => [ 1, None ]
gen(Either.monad(), function* (bind) {
  return (yield* bind(parse("1"))) + (yield* bind(parse("x")));
}); // => Left("'x' is not a number")
const log: string[] = [];
const slow = Task.bracket(
  Task.from(() => log.push("open")),
  () => Task.sleep(60_000),
  () => Task.from(() => log.push("close")),
);
await slow.run({ signal: AbortSignal.timeout(20) }).catch(() => log); // => [ 'open', 'close' ]
