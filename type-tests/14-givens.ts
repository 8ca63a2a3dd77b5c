/*
This chapter is the full version of the search that [chapter 13](13-build-a-search.ts) built. You name the instance
that you want, which is the **goal**, and `summon` assembles it. An instance that the search can find is called a
**given**.
*/
import { Arr, ByName, Either, Eq, given, hole, Monad, NotGiven, Num, Option, Ord, rule, scope } from "kindred-ts";
import { Pair, Show, Str, summon, summonAll, summonFor, typeConstructor, typeToken, variable } from "kindred-ts";
import { Align, Comonad, fallback, NonEmptyArr, Outer } from "kindred-ts";
import type { EitherK, Having, Ior, Kind, Kind2, OptionK, Term, TypeToken } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

/*
The companions that you know, such as `Num`, `Arr` and `Show`, are tokens as well. `typeToken` makes one for a type of
yours. The compiler tells tokens apart by name, so keep the names unique.
*/
interface Email {
  readonly address: string;
}
const Email = typeToken("Email").of<Email>();

describe("`summon` assembles what you would write by hand", () => {
  it("By hand, an instance must follow its type layer by layer", () => {
    const byHand: Ord<readonly Option<number>[]> = Arr.ord(Option.ord(Num.ord));
    // @ts-expect-error is not assignable to type
    const swapped: Ord<readonly Option<number>[]> = Option.ord(Arr.ord(Num.ord));
  });

  it("A goal is written as its type is, with round brackets", () => {
    /*
    The rules come from the companions that the goal mentions. There is no global table. `Pair` is the token of a tuple
    of two.
    */
    expectTypeOf(summon(Ord(Arr(Option(Num))))).toEqualTypeOf<Ord<readonly Option<number>[]>>();
    expectTypeOf(summon(Show(Pair(Str, Num)))).toEqualTypeOf<Show<readonly [string, number]>>();
    /*
    > **In Scala** this is `summon[Ord[List[Option[Double]]]]`.
    */
  });

  it("A missing instance is an error that shows the way to it", () => {
    // @ts-expect-error "No given Ord<Email>, needed by Ord<Arr<Email>>"
    summon(Ord(Arr(Email)));
  });

  it("A class of containers takes a constructor's token", () => {
    /*
    `Option` with no argument names the kind `OptionK`. `Either(Str)` fixes the error, and leaves the value open.
    */
    expectTypeOf(summon(Monad(Option))).toEqualTypeOf<Monad<OptionK>>();
    const failsWithText: Monad<EitherK<string>> = summon(Monad(Either(Str)));
    // @ts-expect-error 'NumCompanion' is not assignable to parameter
    Monad(Num);
  });
});

describe("The search finds the rarer classes too, or says that a type lacks one", () => {
  /*
  The library has [more classes](../docs/structures.md) than this course teaches. Each is an interface of operations,
  with laws. Here are two.
  */
  it("`Align` zips two containers, and makes you handle a position that only one has", () => {
    /*
    A zip by index gives `undefined` past the end of the shorter list, or drops the rest of the longer. `align` puts an
    `Ior` in each position: the left item, the right one, or both.
    */
    const rows = summon(Align(Arr)).align(["tea", "jam"], [250]);
    expectTypeOf(rows).toEqualTypeOf<readonly Ior<string, number>[]>();
    // @ts-expect-error Property 'value' does not exist on type
    rows.map((row) => row.value);
  });

  it("`Comonad` computes each item from its neighbours, in a container that is never empty", () => {
    /*
    `map` shows its function one item. `coflatMap` shows it the container as seen from that item: for a `NonEmptyArr`,
    the item and those after it. The class also has `extract`, which gives the first, so a plain array lacks it.
    */
    const rise = ([today, tomorrow = today]: NonEmptyArr<number>) => tomorrow - today;
    expectTypeOf(summon(Comonad(NonEmptyArr)).coflatMap([10, 14, 11], rise)).toEqualTypeOf<NonEmptyArr<number>>();
    // @ts-expect-error No given Comonad<Arr
    summon(Comonad(Arr));
  });
});

describe("A scope is a list of givens, and an ordinary value", () => {
  /*
  `given` pairs a goal with its instance, and `scope` collects givens. A scope has a `summon` of its own, which looks in
  the scope before the companions.
  */
  const showEmail = given(Show(Email), { show: (email) => email.address });
  const redacted = given(Show(Email), { show: () => "***" });
  const app = scope(showEmail);
  /*
  > **In Scala** this is `given Show[Email] = …`, and the scope is whatever you import.
  */

  it("A given must be an instance for its goal", () => {
    // @ts-expect-error 'Show<number>' is not assignable to parameter of type
    given(Show(Email), Num.show);
  });

  it("A scope's givens are found at any depth", () => {
    expectTypeOf(app.summon(Show(Arr(Option(Email))))).toEqualTypeOf<Show<readonly Option<Email>[]>>();
  });

  it("Two givens for one goal are an error, unless one is in an inner scope", () => {
    // @ts-expect-error "Ambiguous givens for Show<Email>"
    scope(showEmail, redacted).summon(Show(Email));
    /*
    `extend` makes an inner scope, whose givens win.
    */
    app.extend(redacted).summon(Show(Email));
  });

  it("A given of a class also answers for its parent class", () => {
    const byAddress = Ord.contramap(Str.ord, (email: Email) => email.address);
    expectTypeOf(scope(given(Ord(Email), byAddress)).summon(Eq(Email))).toEqualTypeOf<Eq<Email>>();
  });

  it("A token can carry its own givens, which need no scope", () => {
    /*
    `with` gives a new token that holds the givens. This is how `Num` and `Arr` hold theirs.
    */
    const Link = typeToken("Link")
      .of<URL>()
      .with((Link) => [given(Show(Link), { show: (url) => url.host })]);
    expectTypeOf(summon(Show(Arr(Link)))).toEqualTypeOf<Show<readonly URL[]>>();
  });
});

/*
A rule for every array needs a way to say "any type". `variable` makes a token that matches any other.
*/
const A = variable("A");
const B = variable("B");

describe("Your own class is an interface, a kind and a token", () => {
  /*
  A class takes a type, so its token comes from `typeConstructor`, which is given its kind.

  A `rule` has a goal, a list of needs, and a function that gets an instance for each need.
  */
  interface Size<A> {
    readonly size: (value: A) => number;
  }
  interface SizeK extends Kind {
    readonly type: Size<this["arg"]>;
  }
  const Size = typeConstructor("Size")
    .of<SizeK>()
    .with((Size) => [
      given(Size(Str), { size: (text) => text.length }),
      rule(Size(Arr(A)), [Size(A)], (item) => ({ size: (items) => items.reduce((sum, x) => sum + item.size(x), 0) })),
    ]);
  /*
  > **In Scala** the rule is `given [A](using item: Size[A]): Size[List[A]]`, in `object Size`.
  */

  it("A rule applies as often as the goal needs", () => {
    expectTypeOf(summon(Size(Arr(Arr(Str))))).toEqualTypeOf<Size<readonly (readonly string[])[]>>();
  });

  it("A rule's body must work for every type", () => {
    /*
    Inside the rule, the variable stands for a type that nothing is known about. Errors call it a `Skolem`.
    */
    // @ts-expect-error Property 'length' does not exist on type 'Skolem<"A">'
    rule(Size(Arr(A)), [], () => ({ size: (items) => items.reduce((sum, x) => sum + x.length, 0) }));
  });

  it("`NotGiven` makes a rule apply only where a goal cannot be found", () => {
    const unsized = scope(rule(Show(A), [NotGiven(Size(A))], () => ({ show: () => "(no size)" })));

    unsized.summon(Show(Email));
    // @ts-expect-error "Unwanted given Size<Email>, needed by Show<Email>"
    unsized.extend(given(Size(Email), { size: () => 1 })).summon(Show(Email));
  });
});

describe("A rule can come last, or wrap the instance that it replaces", () => {
  it("A `fallback` answers a goal that nothing else does, and is no rival to a given", () => {
    /*
    A logger should print whatever it gets. As a plain rule, "any type shows as `?`" would also hide the companions'
    instances, since a scope wins over them. A `fallback` is tried only after everything else has failed.
    */
    const lenient = scope(fallback(Show(A), [], () => ({ show: () => "?" })));
    expectTypeOf(lenient.summon(Show(Pair(Num, Email)))).toEqualTypeOf<Show<readonly [number, Email]>>();
    /*
    So a fallback and a given for the very same goal, in one scope, are not ambiguous.
    */
    const lastResort = fallback(Show(Email), [], () => ({ show: () => "an email" }));
    scope(lastResort, given(Show(Email), { show: (email) => email.address })).summon(Show(Email));
  });

  it("`Outer` gives a rule the instance from outside its own scope, and is an error where there is none", () => {
    /*
    To add to an instance, a rule needs the very goal that it answers. A plain need would find the rule itself.
    */
    const bracketed = rule(Show(Email), [Outer(Show(Email))], (inner) => ({ show: (to) => `<${inner.show(to)}>` }));
    const plain = scope(given(Show(Email), { show: (email) => email.address }));

    expectTypeOf(plain.extend(bracketed).summon(Show(Email))).toEqualTypeOf<Show<Email>>();
    // @ts-expect-error No given Show<Email>
    scope(bracketed).summon(Show(Email));
  });
});

describe("The search can find a type, as well as an instance", () => {
  /*
  `View` is a class of two types. In the rule, the goal fixes `A` but not `B`. The first need finds `B`, and the
  second uses it: whatever can be viewed as something that can be shown can be shown.
  */
  interface View<From, To> {
    readonly view: (value: From) => To;
  }
  interface ViewK extends Kind2 {
    readonly type: View<this["arg1"], this["arg2"]>;
  }
  const View = typeConstructor("View").of2<ViewK>();

  const app = scope(
    given(View(Email, Str), { view: (email) => email.address }),
    rule(Show(A), [View(A, B), Show(B)], (via, target) => ({ show: (value) => target.show(via.view(value)) })),
  );

  it("One need can find a type for the next", () => {
    expectTypeOf(app.summon(Show(Email))).toEqualTypeOf<Show<Email>>();
  });

  it("A `hole` in a goal asks the search to fill in that type", () => {
    expectTypeOf(app.summon(View(Email, hole))).toEqualTypeOf<View<Email, string>>();
  });
});

describe("A search that goes in a circle is stopped", () => {
  it("A rule that needs its own goal is an error that shows the circle", () => {
    const circular = scope(rule(Show(Email), [Show(Arr(Email))], () => ({ show: String })));
    // @ts-expect-error "Cyclic givens for Show<Email>, needed by Show<Arr<Email>>, needed by Show<Email>"
    circular.summon(Show(Email));
  });

  it("`ByName` allows a circle, by passing the need as a function to call later", () => {
    const recursive = scope(rule(Show(Email), [ByName(Show(Arr(Email)))], (list) => ({ show: () => list().show([]) })));
    expectTypeOf(recursive.summon(Show(Email))).toEqualTypeOf<Show<Email>>();
    /*
    > **In Scala** this is a by-name parameter, `using list: => Show[List[Email]]`.
    */
  });
});

describe("Generic code leaves the search to its caller", () => {
  it("There is nothing to search for until a type is known", () => {
    /*
    A `TypeToken<T>` is any token of `T`. It does not say which, so there is no name to look up.
    */
    // @ts-expect-error take the instance as a parameter
    const showAny = <T>(token: TypeToken<T>) => summon(Show(token));
  });

  it("A function can take instances, which `summonAll` joins into one object", () => {
    const ranked = <T>(ops: Show<T> & Ord<T>, items: readonly T[]) =>
      Ord.sort(ops, items).map((item) => ops.show(item));

    expectTypeOf(ranked(summonAll(Show(Num), Ord(Num)), [2, 1])).toEqualTypeOf<string[]>();
  });

  it("A function can take a token that is `Having` a class, and a missing instance is an error at its call", () => {
    /*
    Here the type parameter is the token's own type, whose bound is `Term`. `Having` runs the search on each argument,
    as `Verdict` did in [chapter 13](13-build-a-search.ts). The body relies on that, and gets the instance from
    `summonFor`.
    */
    const printer = <T extends Term>(token: Having<typeof Show, T>) => summonFor(Show, token).show;

    expectTypeOf(printer(Arr(Num))).toEqualTypeOf<(value: readonly number[]) => string>();
    // @ts-expect-error No given Show<Email>, needed by Show<Arr<Email>>
    printer(Arr(Email));
    /*
    > **In Scala** this is a context bound, `def printer[T: Show]`.
    */
  });
});
