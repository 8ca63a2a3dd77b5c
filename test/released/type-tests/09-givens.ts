// Passing instances by hand means writing `Arr.show(Option.show(Num.show))` for every type. Scala finds
// and assembles them. Here a type is named by a token, and both the checker and the run time search.
import {
  Arr,
  ByName,
  classToken,
  Either,
  Eq,
  Functor,
  given,
  hole,
  MaybeGiven,
  Monad,
  NotGiven,
  Num,
  Option,
} from "kindred-ts";
import {
  Ord,
  preciseGiven,
  rule,
  scope,
  Show,
  Str,
  summon,
  summonAll,
  typeConstructor,
  typeToken,
  variable,
} from "kindred-ts";
import type { EitherK, Kind, Kind2, OptionK, TypeToken } from "kindred-ts";
import { describe, expectTypeOf, it } from "./lesson.js";

interface Email {
  readonly address: string;
}
const Email = typeToken("Email").of<Email>();
const showEmail = given(Show(Email), { show: (email) => email.address });
const [A, B] = [variable("A"), variable("B")];

describe("an instance is assembled from its parts", () => {
  // Scala: summon[Ord[List[Option[Double]]]]
  it("to any depth, from the companions that the goal mentions", () => {
    expectTypeOf(summon(Ord(Arr(Option(Num))))).toEqualTypeOf<Ord<readonly Option<number>[]>>();
  });

  it("and the error names the part that is missing", () => {
    // @ts-expect-error "No given Ord<Email>, needed by Ord<Arr<Email>>"
    summon(Ord(Arr(Email)));
  });

  // Scala: summon[Monad[[A] =>> Either[String, A]]]
  it("for a constructor too", () => {
    expectTypeOf(summon(Monad(Option))).toEqualTypeOf<Monad<OptionK>>();
    const monad: Monad<EitherK<string>> = summon(Monad(Either(Str)));
    // @ts-expect-error 'NumCompanion' is not assignable to parameter
    Monad(Num);
  });
});

describe("a scope is a value", () => {
  // Scala: given Show[Email] = …, and an import to bring it in
  const app = scope(showEmail);

  it("whose givens reach inside the companions' rules", () => {
    expectTypeOf(app.summon(Show(Arr(Email)))).toEqualTypeOf<Show<readonly Email[]>>();
  });

  it("where two equal givens are an error, unless one is in an inner scope", () => {
    const redacted = preciseGiven(Show(Email), { show: () => "***", safe: true as const });
    expectTypeOf(app.extend(redacted).summon(Show(Email)).safe).toEqualTypeOf<true>();
    // @ts-expect-error "Ambiguous givens for Show<Email>"
    scope(showEmail, redacted).summon(Show(Email));
  });
});

describe("a typeclass is an interface, a kind and a token", () => {
  // Scala: trait Size[A]; object Size { given [A: Size]: Size[List[A]] }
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

  it("whose companion needs no import, as a type's companion needs none", () => {
    const Link = classToken("URL", URL).with((Link) => [given(Size(Link), { size: (url) => url.href.length })]);
    expectTypeOf(summon(Size(Arr(Link)))).toEqualTypeOf<Size<readonly URL[]>>();
  });

  it("whose rules are checked for every type", () => {
    // @ts-expect-error Property 'length' does not exist on type 'Skolem<"A">'
    rule(Size(Arr(A)), [], () => ({ size: (items) => items[0]!.length }));
  });

  // Scala: given [A](using NotGiven[Size[A]]): Show[A]
  it("and may ask what is absent", () => {
    const unsized = scope(
      rule(Show(A), [NotGiven(Size(A)), MaybeGiven(Ord(A))], (_, ord) => ({ show: () => ord.tag })),
    );
    unsized.summon(Show(Email));
    const Word = typeToken("Word").of<string>();
    // @ts-expect-error "Unwanted given Size<Word>, needed by Show<Word>"
    unsized.extend(given(Size(Word), summon(Size(Str)))).summon(Show(Word));
  });
});

describe("a subclass answers for its parent", () => {
  // Scala: trait Ord[A] extends Eq[A]
  it("and two subclasses of one parent are no ambiguity", () => {
    const byAddress = given(
      Ord(Email),
      Ord.contramap(Str.ord, (email: Email) => email.address),
    );
    expectTypeOf(scope(byAddress).summon(Eq(Arr(Email)))).toEqualTypeOf<Eq<readonly Email[]>>();
    // Option's companion has a Monad, a Traversable and a Filterable.
    expectTypeOf(summon(Functor(Option))).toEqualTypeOf<Functor<OptionK>>();
  });
});

describe("one need can find a type for the next", () => {
  // Scala: given [A, B](using Convert.Aux[A, B], Show[B]): Show[A]
  interface Convert<From, To> {
    readonly convert: (value: From) => To;
  }
  interface ConvertK extends Kind2 {
    readonly type: Convert<this["arg1"], this["arg2"]>;
  }
  const Convert = typeConstructor("Convert").of2<ConvertK>();
  const app = scope(
    given(Convert(Email, Str), { convert: (email) => email.address }),
    rule(Show(A), [Convert(A, B), Show(B)], (via, target) => ({ show: (value) => target.show(via.convert(value)) })),
  );

  it("and a hole asks for it", () => {
    expectTypeOf(app.summon(Show(Email))).toEqualTypeOf<Show<Email>>();
    expectTypeOf(app.summon(Convert(Email, hole))).toEqualTypeOf<Convert<Email, string>>();
  });
});

describe("a search always ends", () => {
  it("and shows the way round", () => {
    // @ts-expect-error "Cyclic givens for Show<Email>, needed by Show<Arr<Email>>, needed by Show<Email>"
    scope(rule(Show(Email), [Show(Arr(Email))], () => ({ show: String }))).summon(Show(Email));
  });

  // Scala: given (using list: => Show[List[Email]]): Show[Email]
  it("unless a by-name need ties the knot", () => {
    scope(rule(Show(Email), [ByName(Show(Arr(Email)))], (list) => ({ show: () => list().show([]) }))).summon(
      Show(Email),
    );
  });
});

describe("generic code takes its instances as a parameter", () => {
  // Scala: def ranked[T: Show: Ord](items: List[T])
  const ranked = <T>(ops: Show<T> & Ord<T>, items: readonly T[]) => Ord.sort(ops, items).map((item) => ops.show(item));

  it("which the caller summons, where the type is known", () => {
    expectTypeOf(ranked(summonAll(Show(Num), Ord(Num)), [2, 1])).toEqualTypeOf<string[]>();
    // @ts-expect-error "No given Ord<Email>"
    scope(showEmail).summonAll(Show(Email), Ord(Email));
  });

  it("because there is nothing to search for until then", () => {
    // @ts-expect-error take the instance as a parameter, and summon it where the type is known
    const showAny = <T>(token: TypeToken<T>) => summon(Show(token));
  });
});
