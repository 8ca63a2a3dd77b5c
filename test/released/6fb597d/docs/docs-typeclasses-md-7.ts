import { Applicative, Arr, Either, Filterable, Monoid, Num, Option, Traversable, Validated } from "kindred-ts";

const parse = (text: string) =>
  /^\d+$/.test(text) ? Either.right(Number(text)) : Either.left(`'${text}' is not a number`);
Arr.traversable.traverse(Either.monad(), ["1", "2"], parse); // => Right([ 1, 2 ])
Monoid.combineAll(Option.monoid(Num.monoid), [Option.some(1), Option.none, Option.some(2)]); // => Some(3)
const [name, age] = [Validated.invalid("no name"), Validated.invalid("no age")];
Applicative.all(Validated.applicative(), { name, age }); // => Invalid('no name', 'no age')
Applicative.all(Option.monad, [Option.some(1), Option.some("a")]); // => Some([ 1, 'a' ])
Traversable.sequence(Arr.traversable, Either.monad(), [parse("1"), parse("2")]); // => Right([ 1, 2 ])
Filterable.partition(Arr.filterable, [1, 2, 3], (n) => n > 1); // => [ [ 2, 3 ], [ 1 ] ]
Filterable.partitionMap(Arr.filterable, ["1", "x"], parse); // => [ [ "'x' is not a number" ], [ 1 ] ]
