/*
# A class of your own

Grade: hard

Write the kind and the token of the class `Blank`. It must have an instance for strings, whose blank is `""`, and one
for any pair whose halves have one, with no scope.
*/
import { given, Num, Pair, rule, scope, Str, summon, typeConstructor, variable } from "kindred-ts";
import type { Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Blank<A> {
  readonly blank: A;
}
const [A, B] = [variable("A"), variable("B")];

// ---- Your part ----

interface BlankK extends Kind {
  readonly type: Blank<this["arg"]>;
}
const Blank = typeConstructor("Blank")
  .of<BlankK>()
  .with((Blank) => [
    given(Blank(Str), { blank: "" }),
    rule(Blank(Pair(A, B)), [Blank(A), Blank(B)], (a, b) => ({ blank: [a.blank, b.blank] as const })),
  ]);

// ---- Checks: leave these as they are ----

expectTypeOf(summon(Blank(Str)).blank).toEqualTypeOf<string>();
expectTypeOf(summon(Blank(Pair(Str, Pair(Str, Str)))).blank).toEqualTypeOf<
  readonly [string, readonly [string, string]]
>();
// @ts-expect-error No given Blank<number>
summon(Blank(Pair(Str, Num)));

const withZero = scope(given(Blank(Num), { blank: 0 }));
expect(summon(Blank(Pair(Pair(Str, Str), Str))).blank).toEqual([["", ""], ""]);
expect(withZero.summon(Blank(Pair(Num, Pair(Str, Num)))).blank).toEqual([0, ["", 0]]);

/*
Hint: `typeConstructor("Blank").of<BlankK>().with((Blank) => [ … ])` lists a given and a rule. The rule has two needs.
If its pair is typed as an array, add `as const`.

Starts as:

```ts
const Blank = TODO;
```
*/
