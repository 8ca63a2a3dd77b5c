/*
Generic code knows nothing about its type parameter, so it cannot compare two values or add them. The usual remedy is
a bound, `A extends Comparable`. This chapter shows where that fails, and what to pass in its place.
*/
import { Arr, ContravariantFunctor, Functor, Monoid, Num, Option, Ord, Profunctor, Show, Str } from "kindred-ts";
import { Category, Foldable, Reducible } from "kindred-ts";
import type { Apply, ArrayK, Eq, Kind, Kind2, OptionK } from "kindred-ts";
import { describe, expectTypeOf, it, valueOf } from "./lesson.js";

describe("A bound works only for types that you own, and only once there is a value", () => {
  interface Addable<A> {
    readonly add: (other: A) => A;
  }

  it("A number cannot be made to implement your interface", () => {
    const double = <A extends Addable<A>>(value: A) => value.add(value);
    // @ts-expect-error 'number' is not assignable to parameter of type 'Addable<
    double(21);
  });

  it("The sum of an empty list has no value to ask for a zero", () => {
    // @ts-expect-error is not assignable to
    const sum = <A extends Addable<A>>(items: readonly A[]): A => items.reduce<A>((total, item) => total.add(item), 0);
  });
});

describe("A typeclass keeps the operations beside the values", () => {
  /*
  Put the operations in an object of their own, and pass that. Its interface is a **typeclass**, or class for short,
  which has nothing to do with JavaScript's `class`. The object for one type is an **instance**. You have done this
  before: the function that you pass to `sort` is an instance with one operation.
  */
  interface Summable<A> {
    readonly zero: A;
    readonly add: (a: A, b: A) => A;
  }
  const sum = <A>(instance: Summable<A>, items: readonly A[]): A => items.reduce(instance.add, instance.zero);

  it("Any type can have an instance, and more than one", () => {
    const addition: Summable<number> = { zero: 0, add: (a, b) => a + b };
    const multiplication: Summable<number> = { zero: 1, add: (a, b) => a * b };

    expectTypeOf(sum(addition, [])).toEqualTypeOf<number>();
    expectTypeOf(sum(multiplication, [2, 3])).toEqualTypeOf<number>();
    // @ts-expect-error Type 'string' is not assignable to type 'number'
    sum(addition, ["a"]);
    /*
    > **In Scala** the parameter is marked `using`, and the compiler passes it. [Chapter 14](14-givens.ts) gets there.
    */
  });
});

describe("The library has the common classes, and instances for the built-in types", () => {
  /*
  | Class       | Operations                     | Means                                        |
  | ----------- | ------------------------------ | -------------------------------------------- |
  | `Eq<A>`     | `equals`                       | values can be compared for equality          |
  | `Ord<A>`    | `compare`, and those of `Eq`   | values have an order                         |
  | `Show<A>`   | `show`                         | values can be printed                        |
  | `Monoid<A>` | `empty`, `combine`             | values add up: it is our `Summable`          |

  A type's instances are on its companion: `Num` for numbers, `Str` for strings, `Arr` for arrays. A class has a
  companion too, with the functions that work for any instance.
  */
  it("A class's functions take the instance first", () => {
    expectTypeOf(Ord.sort(Str.ord, ["b", "a"])).toEqualTypeOf<string[]>();
    expectTypeOf(Monoid.combineAll(Num.monoid, [1, 2])).toEqualTypeOf<number>();
  });

  it("An instance for a container is built from one for its content", () => {
    expectTypeOf(Arr.show(Option.show(Num.show))).toEqualTypeOf<Show<readonly Option<number>[]>>();
  });

  it("`contramap` makes an instance for a whole from one for a part", () => {
    interface Person {
      readonly name: string;
      readonly age: number;
    }
    const byAge = Ord.contramap(Num.ord, (person: Person) => person.age);
    expectTypeOf(byAge).toEqualTypeOf<Ord<Person>>();
  });

  it("An instance of a class is also an instance of its parent class", () => {
    /*
    `Ord` extends `Eq`: whatever has an order has an equality.
    */
    const equality: Eq<number> = Num.ord;
    // @ts-expect-error Property 'compare' is missing
    const order: Ord<number> = valueOf<Eq<number>>();
  });
});

describe("A class can be about a container", () => {
  /*
  In [chapter 1](01-kinds.ts), a function over an abstract `F` could do nothing with its argument. An instance is what
  it lacked. `Functor<F>` is the class of containers that can be mapped over, and has one operation:
  `map<A, B>(container: Apply<F, A>, f: (value: A) => B): Apply<F, B>`.
  */
  const prices = <F extends Kind>(functor: Functor<F>, cents: Apply<F, number>): Apply<F, string> =>
    functor.map(cents, (amount) => `$${amount / 100}`);
  /*
  `Functor.make` builds an instance. The library has these two already, and the [next chapter](12-effects.ts) shows
  where.
  */
  const arrays = Functor.make<ArrayK>({ map: (items, f) => items.map((item) => f(item)) });
  const options = Functor.make<OptionK>({ map: (option, f) => option.map(f) });

  it("One function maps over every container that has a `Functor`", () => {
    /*
    The compiler infers `F` from the instance, so even an array needs no type arguments.
    */
    expectTypeOf(prices(arrays, [250])).toEqualTypeOf<readonly string[]>();
    expectTypeOf(prices(options, Option.some(250))).toEqualTypeOf<Option<string>>();
    // @ts-expect-error is not assignable to parameter of type
    prices(options, [250]);
  });

  interface Page<A> {
    readonly items: readonly A[];
    readonly next: string;
  }
  interface PageK extends Kind {
    readonly type: Page<this["arg"]>;
  }
  const pages = Functor.make<PageK>({ map: (page, f) => ({ ...page, items: page.items.map((item) => f(item)) }) });

  it("Your own container joins in with one instance", () => {
    expectTypeOf(prices(pages, { items: [250], next: "/2" })).toEqualTypeOf<Page<string>>();
  });

  it("An instance that forgets to apply the function is refused", () => {
    // @ts-expect-error Type 'Page<A>' is not assignable to type 'Page<B>'
    Functor.make<PageK>({ map: (page) => page });
  });

  it("An instance that drops items compiles, so a class also has laws", () => {
    /*
    A **law** is a rule that every instance must keep, such as "mapping a function that changes nothing changes
    nothing". Types cannot check that, but a test can: see [laws](../docs/laws.md).
    */
    Functor.make<PageK>({ map: (page) => ({ ...page, items: [] }) });
  });

  it("Two functors compose into one that maps through both layers", () => {
    const pagesOfOptions = Functor.compose(pages, options);
    expectTypeOf(prices(pagesOfOptions, { items: [Option.none], next: "" })).toEqualTypeOf<Page<Option<string>>>();
  });
});

describe("A class says what a container can promise", () => {
  /*
  A `Foldable` container can be reduced to one value, as an array is by `reduce`. Its `foldMap` maps each item, and adds
  the results with a monoid.
  */
  const total = <F extends Kind>(foldable: Foldable<F>, cents: Apply<F, number>) =>
    foldable.foldMap(Num.monoid, cents, (amount) => amount / 100);

  interface TeamK extends Kind {
    readonly type: readonly [lead: this["arg"], ...others: this["arg"][]];
  }
  const arrays = Foldable.make<ArrayK>({ reduce: (items, f, start) => items.reduce((sum, x) => f(sum, x), start) });

  it("A `Foldable` may be empty, so it cannot promise a largest item", () => {
    expectTypeOf(total(arrays, [250, 100])).toEqualTypeOf<number>();

    const largest = <F extends Kind>(foldable: Foldable<F>, cents: Apply<F, number>): number =>
      // @ts-expect-error Type 'number | undefined' is not assignable to type 'number'
      foldable.toArray(cents).reduce<number | undefined>((most, x) => Math.max(most ?? x, x), undefined);
  });

  it("A `Reducible` is never empty, so it needs no value to start from", () => {
    /*
    It extends `Foldable`. Its one operation, `reduceLeftTo`, starts from the first item, and `reduceLeft` is built from
    that. A team always has a lead, so it has the class. An array may have no first item, so it does not.
    */
    const teams = Reducible.make<TeamK>({
      reduceLeftTo: ([lead, ...others], start, f) => others.reduce((sum, x) => f(sum, x), start(lead)),
    });
    expectTypeOf(teams.reduceLeft([250, 100], (a: number, b) => Math.max(a, b))).toEqualTypeOf<number>();
    expectTypeOf(total(teams, [250])).toEqualTypeOf<number>();

    // @ts-expect-error 'A | undefined' is not assignable to parameter of type 'A'
    Reducible.make<ArrayK>({ reduceLeftTo: (items, start) => start(items.at(0)) });
  });
});

describe("A container's variance decides which class it can have", () => {
  /*
  A test takes values and gives none, so it is contravariant, as in [chapter 3](03-variance.ts).
  */
  interface TestK extends Kind {
    readonly type: (value: this["arg"]) => boolean;
  }

  it("A container that takes values is a `ContravariantFunctor`, and no `Functor`", () => {
    /*
    To make a test of `B` from a test of `A`, a function from `A` to `B` is of no use. It must go the other way, as it
    did for `Ord.contramap`.
    */
    // @ts-expect-error Argument of type 'B' is not assignable to parameter of type 'A'
    Functor.make<TestK>({ map: (test, f) => (value) => test(f(value)) });

    ContravariantFunctor.make<TestK>({ contramap: (test, f) => (value) => test(f(value)) });
  });

  /*
  A handler has both variances: it takes a request, and gives an answer.
  */
  interface HandlerK2 extends Kind2 {
    readonly type: (request: this["arg1"]) => Promise<this["arg2"]>;
  }

  it("A container that takes one type and gives another is a `Profunctor`", () => {
    /*
    Its `dimap` adapts both ends at once. `rmap` and `lmap`, which adapt one, are built from it.
    */
    const handlers = Profunctor.make<HandlerK2>({
      dimap: (handle, before, after) => (request) => handle(before(request)).then(after),
    });

    const onText = handlers.dimap(valueOf<(id: number) => Promise<Date>>(), (text: string) => Number(text), String);
    expectTypeOf(onText).toEqualTypeOf<(request: string) => Promise<string>>();
  });

  it("A `Category` joins such containers end to end, where the types meet", () => {
    /*
    `id` is the step that changes nothing, and `compose(second, first)` makes one step of two. `andThen` takes them in
    the order in which they run. An `Arrow` is both a `Profunctor` and a `Category`, and can also run two steps on the
    halves of a pair.
    */
    const handlers = Category.make<HandlerK2>({
      id: () => async (request) => request,
      compose: (second, first) => (request) => first(request).then(second),
    });
    const idOf = valueOf<(name: string) => Promise<number>>();
    const bornOn = valueOf<(id: number) => Promise<Date>>();

    expectTypeOf(handlers.andThen(idOf, bornOn)).toEqualTypeOf<(request: string) => Promise<Date>>();
    // @ts-expect-error is not assignable to parameter of type
    handlers.andThen(bornOn, idOf);
  });
});
