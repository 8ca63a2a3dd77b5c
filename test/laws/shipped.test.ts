// Every instance that we ship passes its laws.
import fc from "fast-check";
import * as K from "kindred-ts";
import {
  Arr,
  BigInteger,
  Bool,
  Const,
  DateTime,
  Dict,
  Either,
  Fn,
  Id,
  Int,
  MapOf,
  NonEmptyArr,
  Num,
  Option,
  Pair,
  SetOf,
  Str,
} from "kindred-ts";
import { Eq, Hash, Monoid, Ord, Semigroup, Show, summon, Validated } from "kindred-ts";
import * as L from "kindred-ts/laws";
import { Arbitrary, checkLaws, type Law, type LawOptions } from "kindred-ts/laws";
import { describe, expect, it } from "vitest";

function passes<T>(
  name: string,
  laws: readonly Law<T>[],
  arbitrary: fc.Arbitrary<NoInfer<T>>,
  options: LawOptions<NoInfer<T>> = {},
) {
  it(name, () => expect(checkLaws(laws, arbitrary, { seed: 1, runs: 40, ...options })).resolves.toBeUndefined());
}

const n = fc.integer({ min: -2, max: 2 });
const text = fc.constantFrom("", "a", "b");
const list = fc.array(n, { maxLength: 3 });
const option = fc.option(n).map((value) => Option.fromNullable<number | null>(value));
const either: fc.Arbitrary<Either<string, number>> = fc.oneof(text.map(Either.left), n.map(Either.right));
const validated = either.map(Validated.fromEither);
const nonEmpty = fc.tuple(n, list).map(([first, rest]): NonEmptyArr<number> => [first, ...rest]);
const entries = fc.array(fc.tuple(fc.constantFrom("a", "b", "__proto__"), n), { maxLength: 3 });
const [dict, map] = [entries.map((all) => Object.fromEntries(all)), entries.map((all) => new Map(all))];
const set = list.map((items) => new Set(items));
const pair = fc.tuple(text, n);

describe("Eq, Ord, Hash and Show", () => {
  const edgy = fc.oneof(fc.constantFrom(NaN, 0, -0, Infinity, -Infinity, 2 ** 32, 0.5), fc.double());
  const types: [K.TypeToken<any>, fc.Arbitrary<unknown>][] = [
    [Str, text],
    [Num, edgy],
    [Int, n],
    [Bool, fc.boolean()],
    [BigInteger, n.map(BigInt)],
    [DateTime, fc.date({ min: new Date(0), max: new Date(3) })],
    [Arr(Num), list],
    [NonEmptyArr(Num), nonEmpty],
    [Option(Num), option],
    [Either(Str, Num), either],
    [Validated(Str, Num), validated],
    [Pair(Str, Num), pair],
    [Dict(Num), dict],
    [MapOf(Str, Num), map],
    [SetOf(Num), set],
    [Id(Num), n],
    [Const(Str, Num), text],
  ];
  const found = <A>(goal: K.TypeToken<A>) => K.trySummon(goal).getOrElse(() => expect.unreachable(String(goal)));
  for (const [type, arbitrary] of types) {
    const laws = [
      ...L.eqLaws(found(Eq(type))),
      ...L.ordLaws(found(Ord(type))),
      ...L.hashLaws(found(Hash(type))),
      ...L.showLaws(found(Show(type))),
    ];
    passes(String(type), laws, arbitrary, { runs: 100 });
  }
  const byLength = Ord.contramap(Num.ord, (word: string) => word.length);
  passes("combinators of Ord", L.ordLaws(Ord.orElse(Ord.reverse(byLength), Str.ord)), text);
  passes("Hash.contramap", L.hashLaws(Hash.contramap(Num.hash, (word: string) => word.length)), text);
});

describe("Semigroup, Monoid and Group", () => {
  passes("numbers", [...L.groupLaws(Num.group), ...L.groupLaws(summon(K.Group(Int))), ...L.monoidLaws(Num.product)], n);
  passes("big integers", [...L.groupLaws(BigInteger.group), ...L.monoidLaws(BigInteger.product)], fc.bigInt());
  passes("strings", L.monoidLaws(Str.monoid), text);
  passes("booleans", [...L.monoidLaws(Bool.all), ...L.monoidLaws(Bool.any)], fc.boolean());
  passes("Arr", L.monoidLaws(summon(Monoid(Arr(Num)))), list);
  passes("NonEmptyArr", L.semigroupLaws(summon(Semigroup(NonEmptyArr(Num)))), nonEmpty);
  passes(
    "Option",
    [
      ...L.monoidLaws(summon(Monoid(Option(Num)))),
      ...L.semigroupLaws(K.SemiApplicative.semigroup(Option.monad, Num.monoid)),
    ],
    option,
  );
  passes(
    "Pair",
    [...L.monoidLaws(summon(Monoid(Pair(Str, Num)))), ...L.semigroupLaws(summon(Semigroup(Pair(Str, Num))))],
    pair,
  );
  passes("Dict", L.monoidLaws(summon(Monoid(Dict(Num)))), dict);
  passes("Map", L.monoidLaws(summon(Monoid(MapOf(Str, Num)))), map);
  passes("Set", L.monoidLaws(summon(Monoid(SetOf(Num)))), set);
  passes(
    "Fn",
    [...L.monoidLaws(summon(Monoid(Fn(Num, Str)))), ...L.semigroupLaws(summon(Semigroup(Fn(Num, Str))))],
    fc.func(text),
    { observe: (f) => f(1) },
  );
  const made = [
    Semigroup.first<string>(),
    Semigroup.last<string>(),
    Semigroup.reverse(Str.monoid),
    Semigroup.imap(
      Num.monoid,
      (x) => "a".repeat(x),
      (s) => s.length,
    ),
  ];
  passes(
    "combinators",
    made.flatMap((each) => L.semigroupLaws(each)),
    text,
  );

  const keys = [K.key<number>("a"), K.key<number>("b")];
  const typed = fc.array(fc.tuple(fc.constantFrom(...keys), n), { maxLength: 2 }).map((pairs) => K.MapK.from(pairs));
  passes<K.MapK>(
    "MapK",
    [...L.monoidLaws(K.mapKMonoid()), ...L.eqLaws<K.MapK>(K.mapKEq()), ...L.showLaws<K.MapK>(K.mapKShow())],
    typed,
  );
});

describe("containers", () => {
  const container = <F extends K.Kind>(of: { traversable: K.Traversable<F>; filterable: K.Filterable<F> }) => [
    ...L.traversableLaws(of.traversable),
    ...L.filterableLaws(of.filterable),
  ];
  passes(
    "Option",
    [...container(Option), ...L.monadLaws(Option.monad), ...L.alternativeLaws(Option.alternative)],
    option,
  );
  passes("Arr", [...container(Arr), ...L.monadLaws(Arr.monad), ...L.alternativeLaws(Arr.alternative)], list);
  passes(
    "NonEmptyArr",
    [
      ...L.traversableLaws(NonEmptyArr.traversable),
      ...L.monadLaws(NonEmptyArr.monad),
      ...L.semigroupKLaws(NonEmptyArr.semigroupK),
    ],
    nonEmpty,
  );
  passes("Dict", [...container(Dict), ...L.monoidKLaws(Dict.monoidK)], dict);
  passes(
    "Map",
    [
      ...container({ traversable: MapOf.traversable<string>(), filterable: MapOf.filterable<string>() }),
      ...L.monoidKLaws(MapOf.monoidK<string>()),
    ],
    map,
  );
  passes("Set", [...L.foldableLaws(SetOf.foldable), ...L.monoidKLaws(SetOf.monoidK)], set);
  passes("Id", [...L.monadLaws(Id.monad), ...L.traversableLaws(Id.traversable)], n);
  passes("Pair", [...L.monadLaws(Pair.monad(Str.monoid)), ...L.traversableLaws(Pair.traversable<string>())], pair);
  passes(
    "Either",
    [
      ...L.monadErrorLaws(Either.monad<string>(), String),
      ...L.traversableLaws(Either.traversable<string>()),
      ...L.semigroupKLaws(Either.semigroupK<string>()),
      ...L.parallelLaws(Either.parallel(Str.monoid)),
    ],
    either,
  );
  passes(
    "Validated",
    [...L.applicativeLaws(Validated.applicative<string>()), ...L.traversableLaws(Validated.traversable<string>())],
    validated,
  );
  passes(
    "Const, a functor in both directions",
    [
      ...L.functorLaws(Const.traversable<string>()),
      ...L.contravariantFunctorLaws(Const.contravariantFunctor<string>()),
      ...L.traversableLaws(Const.traversable<string>()),
      ...L.applicativeLaws(Const.applicative(Str.monoid)),
      ...L.semiApplicativeLaws(Const.semiApplicative(Str.monoid)),
      ...L.invariantFunctorLaws(summon(K.InvariantFunctor(Const(Str)))),
    ],
    text,
  );
  passes("Bifunctor of Either", L.bifunctorLaws(Either.bifunctor), summon(Arbitrary(Either(Int, Int))));
  passes("Bifunctor of Validated", L.bifunctorLaws(Validated.bifunctor), summon(Arbitrary(Validated(Int, Int))));
  passes("Bifunctor of Pair", L.bifunctorLaws(Pair.bifunctor), fc.tuple(n, n));
  passes("Bifunctor of Const", L.bifunctorLaws(Const.bifunctor), n);
});

describe("computations", () => {
  const f = fc.func<[number], number>(n);
  passes(
    "Eval",
    L.monadLaws(K.Eval.monad),
    n.map((x) => K.Eval.later(() => x)),
    { observe: (it) => it.run() },
  );
  passes(
    "Reader",
    L.monadLaws(K.Reader.monad<number>()),
    f.map((read) => K.Reader.from(read)),
    { observe: (it) => it.run(1) },
  );
  passes(
    "Writer",
    L.monadLaws(K.Writer.monad<string>()),
    pair.map(([entry, x]) => K.Writer.tell(entry).map(() => x)),
    { observe: (it) => it.run() },
  );
  passes(
    "State",
    L.monadLaws(K.State.monad<number>()),
    f.map((next) => K.State.from((s: number) => [next(s), s])),
    { observe: (it) => it.run(1) },
  );
  passes(
    "Fn",
    [...L.monadLaws(Fn.monad<number>()), ...L.contravariantFunctorLaws(Fn.contravariantFunctor<number>())],
    f,
    { observe: (it) => [it(1), it(2)] },
  );

  let log: unknown[] = [];
  const task = fc
    .tuple(text, either)
    .map(([entry, result]) => K.Task.from(async () => log.push(entry)).flatMap(() => K.Task.monad.fromEither(result)));
  const observe = async (it: K.Task<number>) => [(log = []), await it.attempt().run()];
  passes("Task", [...L.monadErrorLaws(K.Task.monad, String), ...L.semigroupKLaws(K.Task.semigroupK)], task, {
    observe,
  });
  // Which of two failures comes first is a race, so only the fact of failure is compared.
  passes("Task, in parallel", L.parallelLaws(K.Task.parallel), task, {
    observe: async (it) => (await it.attempt().run()).toOption(),
  });
});

describe("transformers, over a monad that continues more than once", () => {
  type Base = K.ArrayK;
  const some = <A>(arbitrary: fc.Arbitrary<A>) => fc.array(arbitrary, { maxLength: 2 });
  passes(
    "OptionT",
    [
      ...L.monadLaws(K.OptionT.monad<Base>()),
      ...L.monoidKLaws(K.OptionT.monoidK<Base>()),
      ...L.filterableLaws(K.OptionT.filterable<Base>()),
    ],
    some(option).map(K.OptionT.from<Base, number>),
    { observe: (it) => it.run(Arr.monad) },
  );
  passes(
    "EitherT",
    [
      ...L.monadErrorLaws(K.EitherT.monad<Base, string>(), String),
      ...L.semigroupKLaws(K.EitherT.semigroupK<Base, string>()),
    ],
    some(either).map(K.EitherT.from<Base, string, number>),
    { observe: (it) => it.run(Arr.monad) },
  );
  passes(
    "ReaderT",
    L.monadLaws(K.ReaderT.monad<Base, number>()),
    fc.func(some(n)).map(K.ReaderT.from<Base, number, number>),
    { observe: (it) => it.run(Arr.monad, 1) },
  );
  passes(
    "StateT",
    L.monadLaws(K.StateT.monad<Base, number>()),
    fc.func(some(fc.tuple(n, n))).map(K.StateT.from<Base, number, number>),
    { observe: (it) => it.run(Arr.monad, 1) },
  );
});

describe("Ior, WriterT and Free", () => {
  const ior = fc.oneof(
    text.map(K.Ior.left),
    n.map(K.Ior.right),
    pair.map((sides) => K.Ior.both(...sides)),
  );
  const [Texts, Numbers] = [K.Ior(Str), K.Ior(Str, Num)];
  passes(
    "Ior",
    [
      ...L.ordLaws(summon(Ord(Numbers))),
      ...L.eqLaws(summon(Eq(Numbers))),
      ...L.hashLaws(summon(Hash(Numbers))),
      ...L.showLaws(summon(Show(Numbers))),
      ...L.semigroupLaws(summon(Semigroup(Numbers))),
      ...L.monadErrorLaws(summon(K.MonadError(Texts, Str)), String),
      ...L.parallelLaws(summon(K.Parallel(Texts))),
      ...L.traversableLaws(summon(K.Traversable(Texts))),
      ...L.alignLaws(summon(K.Align(Texts))),
    ],
    ior,
  );
  passes("Bifunctor of Ior", L.bifunctorLaws(K.Ior.bifunctor), summon(Arbitrary(K.Ior(Int, Int))));

  const logged = fc.tuple(fc.array(text, { maxLength: 2 }), n);
  passes(
    "WriterT over arrays",
    L.monadLaws(summon(K.Monad(K.WriterT(Arr, Str)))),
    fc.array(logged, { maxLength: 2 }).map(K.WriterT.from<K.ArrayK, string, number>),
    { observe: (it) => it.run(Arr.monad) },
  );
  const OverEither = K.WriterT(Either(Str), Str);
  passes(
    "WriterT over Either",
    [
      ...L.monadErrorLaws(summon(K.MonadError(OverEither, Str)), String),
      ...L.parallelLaws(summon(K.Parallel(OverEither))),
    ],
    fc.oneof(text.map(Either.left), logged.map(Either.right)).map(K.WriterT.from<K.EitherK<string>, string, number>),
    { observe: (it) => it.run(Either.monad<string>()) },
  );
  passes(
    "Free",
    L.monadLaws(summon(K.Monad(K.Free(Arr)))),
    fc.array(n, { maxLength: 2 }).map(K.Free.lift<K.ArrayK, number>),
    { observe: (it) => it.foldMap(Arr.monad, (choices) => choices) },
  );
});

describe("Comonad, Reducible, Align and TraversableWithIndex", () => {
  const { Align, Comonad, Reducible, TraversableWithIndex: Indexed } = K;
  passes(
    "Id",
    [
      ...L.comonadLaws(summon(Comonad(Id))),
      ...L.reducibleLaws(summon(Reducible(Id))),
      ...L.alignLaws(summon(Align(Id))),
    ],
    n,
  );
  passes(
    "NonEmptyArr",
    [
      ...L.comonadLaws(summon(Comonad(NonEmptyArr))),
      ...L.reducibleLaws(summon(Reducible(NonEmptyArr))),
      ...L.alignLaws(summon(Align(NonEmptyArr))),
      ...L.traversableWithIndexLaws(summon(Indexed(NonEmptyArr, Num))),
    ],
    nonEmpty,
  );
  passes(
    "Pair",
    [...L.comonadLaws(summon(Comonad(Pair(Str)))), ...L.reducibleLaws(summon(Reducible(Pair(Str))))],
    pair,
  );
  passes("Eval", L.comonadLaws(summon(Comonad(K.Eval))), n.map(K.Eval.pure), { observe: (it) => it.run() });
  passes(
    "Writer",
    L.comonadLaws(summon(Comonad(K.Writer(Str)))),
    pair.map(([entry, x]) => K.Writer.tell(entry).map(() => x)),
    { observe: (it) => it.run() },
  );
  passes("Fn", L.comonadLaws(summon(Comonad(Fn(Str)))), fc.func(n), { observe: (it) => [it(""), it("c")] });
  passes("Arr", [...L.alignLaws(summon(Align(Arr))), ...L.traversableWithIndexLaws(summon(Indexed(Arr, Num)))], list);
  passes(
    "Dict",
    [...L.alignLaws(summon(Align(Dict))), ...L.traversableWithIndexLaws(summon(Indexed(Dict, Str)))],
    dict,
  );
  passes(
    "Map",
    [...L.alignLaws(summon(Align(MapOf(Str)))), ...L.traversableWithIndexLaws(summon(Indexed(MapOf(Str), Str)))],
    map,
  );
  passes(
    "Option",
    [...L.alignLaws(summon(Align(Option))), ...L.traversableWithIndexLaws(Indexed.byPosition(Option.traversable))],
    option,
  );
  passes("Either", L.alignLaws(summon(Align(Either(Str)))), either);
  passes("Validated", L.alignLaws(summon(Align(Validated(Str)))), validated);
  passes("Const", L.alignLaws(summon(Align(Const(Str)))), text);
  passes("Align.semigroup", L.semigroupLaws(Align.semigroup(summon(Align(Arr)), Num.monoid)), list);
  passes(
    "Reducible.compose",
    L.reducibleLaws(Reducible.compose(summon(Reducible(Pair(Str))), summon(Reducible(NonEmptyArr)))),
    fc.tuple(text, nonEmpty),
  );
});

describe("Profunctor, Category and Arrow", () => {
  const f = fc.func<[number], number>(fc.integer());
  passes(
    "Fn",
    [
      ...L.arrowLaws(summon(K.Arrow(Fn))),
      ...L.categoryLaws(summon(K.Category(Fn))),
      ...L.profunctorLaws(summon(K.Profunctor(Fn))),
    ],
    f,
    { observe: (it) => it(1) },
  );
  passes(
    "Reader",
    [
      ...L.arrowLaws(summon(K.Arrow(K.Reader))),
      ...L.categoryLaws(summon(K.Category(K.Reader))),
      ...L.profunctorLaws(summon(K.Profunctor(K.Reader))),
    ],
    f.map((read) => K.Reader.from(read)),
    { observe: (it) => it.run(1) },
  );
  passes(
    "ReaderT",
    L.arrowLaws(K.Arrow.readerT<K.ArrayK>()),
    fc.func(fc.array(n, { maxLength: 2 })).map(K.ReaderT.from<K.ArrayK, number, number>),
    { observe: (it) => it.run(Arr.monad, 1) },
  );
});

describe("classes as constructors", () => {
  const f = fc.func<[number], number>(fc.integer({ min: 0, max: 1 }));
  const grid = [0, 1, 2].flatMap((a) => [0, 1, 2].map((b) => [a, b] as const));
  passes(
    "Eq",
    L.contravariantFunctorLaws(summon(K.ContravariantFunctor(Eq))),
    f.map((by) => Eq.contramap(Num.eq, by)),
    { observe: (eq) => grid.map(([a, b]) => eq.equals(a, b)) },
  );
  passes(
    "Ord",
    L.contravariantFunctorLaws(summon(K.ContravariantFunctor(Ord))),
    f.map((by) => Ord.contramap(Num.ord, by)),
    { observe: (ord) => grid.map(([a, b]) => ord.compare(a, b)) },
  );
  passes(
    "Hash",
    L.contravariantFunctorLaws(summon(K.ContravariantFunctor(Hash))),
    f.map((by) => Hash.contramap(Num.hash, by)),
    { observe: (hash) => [0, 1].map(hash.hash) },
  );
  passes(
    "Show",
    L.invariantFunctorLaws(summon(K.InvariantFunctor(Show))),
    f.map((by) => Show.contramap(Num.show, by)),
    { observe: (show) => [0, 1].map(show.show) },
  );
  passes(
    "Semigroup",
    L.invariantFunctorLaws(summon(K.InvariantFunctor(Semigroup))),
    fc.constantFrom(Num.monoid, Num.product),
    { observe: (it) => grid.map(([a, b]) => it.combine(a, b)) },
  );
});

describe("composed instances", () => {
  const nested = fc.array(option, { maxLength: 3 });
  passes(
    "Arr of Option",
    [
      ...L.functorLaws(K.Functor.compose(Arr.monad, Option.monad)),
      ...L.semiApplicativeLaws(K.SemiApplicative.compose(Arr.monad, Option.monad)),
      ...L.applicativeLaws(K.Applicative.compose(Arr.monad, Option.monad)),
      ...L.alternativeLaws(K.Alternative.compose(Arr.alternative, Option.monad)),
      ...L.foldableLaws(K.Foldable.compose(Arr.traversable, Option.traversable)),
      ...L.traversableLaws(K.Traversable.compose(Arr.traversable, Option.traversable)),
      ...L.filterableLaws(K.Filterable.compose(Arr.monad, Option.filterable)),
      ...L.monoidKLaws(K.MonoidK.compose<K.ArrayK, K.OptionK>(Arr.alternative)),
      ...L.invariantFunctorLaws(
        K.InvariantFunctor.compose(summon(K.InvariantFunctor(Arr)), summon(K.InvariantFunctor(Option))),
      ),
    ],
    nested,
  );
  const sink = Fn.contravariantFunctor<number>();
  passes(
    "two contravariant functors",
    L.functorLaws(K.ContravariantFunctor.compose(sink, sink)),
    n.map((x) => (k: (value: number) => number) => k(x)),
    { observe: (it) => it((x) => x) },
  );
  passes(
    "two bifunctors",
    L.bifunctorLaws(K.Bifunctor.compose(Pair.bifunctor, Pair.bifunctor)),
    fc.tuple(fc.tuple(n, n), fc.tuple(n, n)),
  );
  passes(
    "the halves of a bifunctor",
    [
      ...L.functorLaws(K.Bifunctor.first<K.PairK2, number>(Pair.bifunctor)),
      ...L.functorLaws(K.Bifunctor.second<K.PairK2, number>(Pair.bifunctor)),
    ],
    fc.tuple(n, n),
  );
});
