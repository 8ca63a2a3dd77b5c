import {
  Arr,
  Either,
  Eq,
  given,
  Monad,
  Num,
  Option,
  Ord,
  rule,
  scope,
  Show,
  Str,
  summon,
  summonAll,
  summonEach,
} from "kindred-ts";
import { fallback, Outer, Pair, summonFor, type Having, type Term, type TypeOf } from "kindred-ts";
import { classToken, hole, typeConstructor, typeToken, variable, type Kind, type Kind2 } from "kindred-ts";

summon(Show(Arr(Option(Num)))).show([Option.some(1), Option.none]); // => '[Some(1), None]'
summon(Monad(Either(Str))).pure(1); // => Right(1)

interface Email {
  readonly address: string;
}
const Email = typeToken("Email").of<Email>();

// @ts-expect-error "No given Show<Email>, needed by Show<Arr<Email>>"
summon(Show(Arr(Email)));
const A = variable("A");
const app = scope(
  given(Show(Email), { show: (email) => email.address }),
  rule(Show(Arr(A)), [Show(A)], (item) => ({ show: (items) => items.map((each) => item.show(each)).join(" and ") })),
);
const redacted = app.layer(scope(given(Show(Email), { show: () => "***" })));

const emails = [{ address: "a@example.org" }, { address: "b@example.org" }];
app.summon(Show(Arr(Email))).show(emails); // => 'a@example.org and b@example.org'
redacted.summon(Show(Arr(Email))).show(emails); // => '*** and ***'
redacted.explain(Show(Arr(Email)));
// => Show<Arr<Email>>: rule Show<Arr<?A>> in scope 1
//      Show<Email>: given Show<Email> in scope 2
const Link = classToken("URL", URL).with((Link) => [given(Show(Link), { show: (url) => url.host })]);
summon(Show(Option(Link))).show(Option.some(new URL("https://example.org/a"))); // => 'Some(example.org)'
const marked = scope(
  rule(Show(Num), [Outer(Show(Num))], (inner) => ({ show: (n) => `<${inner.show(n)}>` })),
  fallback(Show(A), [], () => ({ show: () => "?" })),
);
marked.summon(Show(Pair(Num, Email))).show([1, emails[0]!]); // => '(<1>, ?)'
interface Pretty<A> extends Show<A> {
  readonly lines: (value: A) => string[];
}
interface PrettyK extends Kind {
  readonly type: Pretty<this["arg"]>;
}
const Pretty = typeConstructor("Pretty").extends(Show).of<PrettyK>();

scope(given(Pretty(Email), { show: () => "an email", lines: () => [] }))
  .summon(Show(Email))
  .show(emails[0]!); // => 'an email'
interface ConvertK extends Kind2 {
  readonly type: (value: this["arg1"]) => this["arg2"];
}
const Convert = typeConstructor("Convert").of2<ConvertK>();
const B = variable("B");
const converting = scope(
  given(Convert(Email, Str), (email) => email.address),
  rule(Ord(A), [Convert(A, B), Ord(B)], (convert, ord) => Ord.contramap(ord, convert)),
);

converting.summon(Convert(Email, hole))(emails[0]!).toUpperCase(); // => 'A@EXAMPLE.ORG'
converting.summon(Eq(Email)).equals(emails[0]!, emails[1]!); // => false
const least = <T extends Term>(token: Having<typeof Ord, T>, items: readonly TypeOf<T>[]) =>
  Ord.sort(summonFor(Ord, token), items)[0];

least(Str, ["b", "a"]); // => 'a'
// @ts-expect-error "No given Ord<Email>"
const none = () => least(Email, emails);
const ranked = <T>(ops: Show<T> & Ord<T>, items: readonly T[]) => Ord.sort(ops, items).map((item) => ops.show(item));
ranked(summonAll(Show(Num), Ord(Num)), [2, 1]); // => [ '1', '2' ]

// Two instances of one class cannot share an object, so they go by name.
summonEach({ key: Show(Str), value: Show(Num) }).value.show(1); // => '1'
