/*
# Answer only where nothing else does

Grade: medium

A logging library prints an address as `***`, unless the app gives a `Show<Email>` of its own. Today the two are
ambiguous in one scope. Change `hidden`, so that it gives way.
*/
import { fallback, given, scope, Show, typeToken } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface Email {
  readonly address: string;
}
const Email = typeToken("Email").of<Email>();

// ---- Your part ----

const hidden = fallback(Show(Email), [], () => ({ show: () => "***" }));

// ---- Checks: leave these as they are ----

const inFull = given(Show(Email), { show: (email) => email.address });

expectTypeOf(scope(hidden).summon(Show(Email))).toEqualTypeOf<Show<Email>>();
expectTypeOf(scope(hidden, inFull).summon(Show(Email))).toEqualTypeOf<Show<Email>>();
// @ts-expect-error No given Show<Secret>
scope(hidden).summon(Show(typeToken("Secret").of<string>()));

const ada = { address: "ada@example.org" };
expect(scope(hidden).summon(Show(Email)).show(ada)).toEqual("***");
expect(scope(hidden, inFull).summon(Show(Email)).show(ada)).toEqual("ada@example.org");

/*
Hint: `fallback` takes what `rule` takes: a goal, a list of needs, and a function that builds the instance.

Starts as:

```ts
const hidden = given(Show(Email), { show: () => "***" });
```
*/
