import { Arr, fallback, given, hole, Num, Option, Ord, rule, scope, Show, Str, summon, summonFor } from "kindred-ts";
import { typeConstructor, typeToken, variable, type Having, type Kind2, type Term } from "kindred-ts";

interface Email {
  readonly address: string;
}
const Email = typeToken("Email").of<Email>();
const ada: Email = { address: "ada@example.org" };
const A = variable("A");

const app = scope(
  // given Show[Email] = _.address
  given(Show(Email), { show: (email) => email.address }),
  // given [A](using item: Show[A]): Show[Option[A]] = _.fold("-")(item.show)
  rule(Show(Option(A)), [Show(A)], (item) => ({ show: (option) => option.map(item.show).getOrElse(() => "-") })),
);

// summon[Show[List[Option[Email]]]]
app.summon(Show(Arr(Option(Email)))).show([Option.some(ada), Option.none]); // => '[ada@example.org, -]'
// def largest[A](a: A, b: A)(using ord: Ord[A]): A
const largest = <A>(ord: Ord<A>, a: A, b: A): A => Ord.max(ord, a, b);
largest(summon(Ord(Arr(Num))), [1, 2], [1, 3]); // => [ 1, 3 ]

// def printer[T: Show]: T => String
const printer = <T extends Term>(token: Having<typeof Show, T>) => summonFor(Show, token).show;
printer(Option(Num))(Option.some(1)); // => 'Some(1)'
// @ts-expect-error No given Show<Email>
printer(Email);
// trait Fill[A] { type Out; def apply(length: Int, item: A): Out }
interface FillK extends Kind2 {
  readonly type: (length: number, item: this["arg1"]) => this["arg2"];
}
const Fill = typeConstructor("Fill").of2<FillK>();
const Floats = typeToken("Floats").of<Float64Array>();

const filling = scope(
  given(Fill(Num, Floats), (length, item) => new Float64Array(length).fill(item)),
  fallback(Fill(A, Arr(A)), [], () => (length, item) => Array.from({ length }, () => item)),
);
const floats: Float64Array = filling.summon(Fill(Num, hole))(2, 7);
const words: readonly string[] = filling.summon(Fill(Str, hole))(2, "a");
// extension [A](a: A)(using ord: Ord[A]) def atMost(limit: A): A
const ordered = <A>(ord: Ord<A>, a: NoInfer<A>) => ({
  atMost: (limit: A) => ordered(ord, Ord.min(ord, a, limit)),
  atLeast: (limit: A) => ordered(ord, Ord.max(ord, a, limit)),
  value: a,
});
ordered(Num.ord, 140).atLeast(0).atMost(100).value; // => 100
interface ConversionK extends Kind2 {
  readonly type: (value: this["arg1"]) => this["arg2"];
}
const Conversion = typeConstructor("Conversion").of2<ConversionK>();
const B = variable("B");

const converting = scope(
  // given Conversion[Email, String] = _.address
  given(Conversion(Email, Str), (email) => email.address),
  // given [A, B](using convert: Conversion[A, B], ord: Ord[B]): Ord[A]
  rule(Ord(A), [Conversion(A, B), Ord(B)], (convert, ord) => Ord.contramap(ord, convert)),
);

// val text: String = ada
converting.summon(Conversion(Email, Str))(ada); // => 'ada@example.org'
converting.summon(Ord(Email)).equals(ada, { address: "bo@example.org" }); // => false
