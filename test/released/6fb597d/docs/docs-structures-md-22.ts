import { Align, Arr, Arrow, Comonad, Dict, Either, Fn, Free, gen, hole, Id, Ior, NonEmptyArr, Num } from "kindred-ts";
import { Option, ReaderT, Reducible, Semigroup, summon, Task, TraversableWithIndex, Writer, WriterT } from "kindred-ts";
import type { HasKind, Kind, OptionK } from "kindred-ts";

const quantity = (n: number) => {
  if (n < 0) return Ior.left([`${n} is negative`]);
  return Number.isInteger(n) ? Ior.right(n) : Ior.both([`${n} was rounded`], Math.round(n));
};

quantity(2.4).flatMap((n) => quantity(n * 1.25)); // => Ior.Both([ '2.4 was rounded', '2.5 was rounded' ], 3)
const notes = Arr.monoid<string>();
Arr.traversable.traverse(Ior.monad(notes), [1.5, 4], quantity); // => Ior.Both([ '1.5 was rounded' ], [ 2, 4 ])
Arr.traversable.traverse(Ior.parallel(notes).applicative, [-1, -2], quantity); // => Ior.Left([ '-1 is negative', '-2 is negative' ])
const price = (item: string) =>
  gen(WriterT.monad(), function* (bind) {
    const cents = yield* bind(WriterT.lift(Task.from(async () => item.length * 100)));
    yield* bind(WriterT.tell(`${item}: ${cents}`));
    return cents;
  });

const basket = Arr.traversable.traverse(WriterT.parallel(Task.parallel).applicative, ["tea", "milk"], price);
await basket.run(Task.monad).run(); // => [ [ 'tea: 300', 'milk: 400' ], [ 300, 400 ] ]
type Console<A> = HasKind<ConsoleK, A> & { readonly text: string; readonly reply: (answer: string) => A };
interface ConsoleK extends Kind {
  readonly type: Console<this["arg"]>;
}
const prompt = (text: string) => Free.lift<ConsoleK, string>({ text, reply: (answer) => answer });

const signUp = gen(Free.monad(), function* (bind) {
  const name = yield* bind(prompt("Name?"));
  return { name, city: yield* bind(prompt(`City, ${name}?`)) };
});

signUp.foldMap(Id.monad, (step) => step.reply("x")); // => { name: 'x', city: 'x' }
const recorded = signUp.foldMap(Writer.monad<string>(), (step) => Writer.tell(step.text).map(() => step.reply("x")));
recorded.run()[0]; // => [ 'Name?', 'City, x?' ]
const byName = summon(TraversableWithIndex(Dict, hole));
byName.mapWithIndex({ tea: 2 }, (count, name) => `${count} ${name}`); // => { tea: '2 tea' }

const inStock = (count: number, name: string) => (count > 0 ? Either.right(count) : Either.left(`no ${name}`));
byName.traverseWithIndex(Either.monad(), { tea: 2, milk: 0 }, inStock); // => Left('no milk')
const changes = summon(Align(Dict)).alignWith({ tea: 2, milk: 1 }, { tea: 5, jam: 1 }, (sides) =>
  sides.match({ left: () => "removed", right: () => "added", both: (old, now) => `${old} to ${now}` }),
);
changes; // => { tea: '2 to 5', milk: 'removed', jam: 'added' }
Align.semigroup(summon(Align(Arr)), Num.monoid).combine([1, 2, 3], [10]); // => [ 11, 2, 3 ]
const longest = Semigroup.make<string>({ combine: (a, b) => (b.length > a.length ? b : a) });
summon(Reducible(NonEmptyArr)).reduceMap(longest, [7, 1200, 35], String); // => '1200'
const rise = ([today, tomorrow = today]: NonEmptyArr<number>) => tomorrow - today;
summon(Comonad(NonEmptyArr)).coflatMap([10, 14, 11], rise); // => [ 4, -3, 0 ]
const functions = summon(Arrow(Fn));
const extremes = functions.merge(
  (items: number[]) => Math.min(...items),
  (items) => Math.max(...items),
);
const spread = functions.dimap(
  extremes,
  (text: string) => text.split(",").map(Number),
  ([least, most]) => most - least,
);
spread("4,9,6"); // => 5
const half = ReaderT.from((n: number) => Option.some(n / 2).filter(Number.isInteger));
const quarter = Arrow.readerT<OptionK>().andThen(half, half);
[quarter.run(Option.monad, 12), quarter.run(Option.monad, 6)]; // => [ Some(3), None ]
