// Precise givens, class tokens, optional needs and subclasses.
import {
  Arr,
  classToken,
  Eq,
  Functor,
  given,
  MaybeGiven,
  NotGiven,
  Num,
  Option,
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
import type { Kind, OptionK, TypeToken } from "kindred-ts";
import { describe, expectTypeOf, it } from "../lesson.js";

interface Email {
  readonly address: string;
}
const Email = typeToken("Email").of<Email>();
const showEmail = given(Show(Email), { show: (email) => email.address });
const [A, B] = [variable("A"), variable("B")];

describe("a scope is a value", () => {
  // Scala: given Show[Email] = …, and an import to bring it in
  const app = scope(showEmail);

  it("refuses two equal givens, unless one is in an inner scope", () => {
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

  it("is found in the companion of a class token", () => {
    const Link = classToken("URL", URL).with((Link) => [given(Size(Link), { size: (url) => url.href.length })]);
    expectTypeOf(summon(Size(Arr(Link)))).toEqualTypeOf<Size<readonly URL[]>>();
  });

  // Scala: given [A](using NotGiven[Size[A]]): Show[A]
  it("may ask what is absent", () => {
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
  it("is not ambiguous with another subclass", () => {
    const byAddress = given(
      Ord(Email),
      Ord.contramap(Str.ord, (email: Email) => email.address),
    );
    expectTypeOf(scope(byAddress).summon(Eq(Arr(Email)))).toEqualTypeOf<Eq<readonly Email[]>>();
    // Option's companion has a Monad, a Traversable and a Filterable.
    expectTypeOf(summon(Functor(Option))).toEqualTypeOf<Functor<OptionK>>();
  });
});

describe("generic code takes its instances as a parameter", () => {
  // Scala: def ranked[T: Show: Ord](items: List[T])
  const ranked = <T>(ops: Show<T> & Ord<T>, items: readonly T[]) => Ord.sort(ops, items).map((item) => ops.show(item));

  it("gets them from a caller that knows the type", () => {
    expectTypeOf(ranked(summonAll(Show(Num), Ord(Num)), [2, 1])).toEqualTypeOf<string[]>();
    // @ts-expect-error "No given Ord<Email>"
    scope(showEmail).summonAll(Show(Email), Ord(Email));
  });

  it("cannot search for an unknown type", () => {
    // @ts-expect-error take the instance as a parameter, and summon it where the type is known
    const showAny = <T>(token: TypeToken<T>) => summon(Show(token));
  });
});
