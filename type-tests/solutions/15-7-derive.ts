/*
# Derive your own class

Grade: hard

`Texts` lists every string in a value, in the order of the fields. Make it derivable, for records and for unions. A
union's tag is not listed.
*/
import { derive, given, Num, Str, struct, summon, typeConstructor, union } from "kindred-ts";
import type { Kind } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

interface TextsK extends Kind {
  readonly type: (value: this["arg"]) => string[];
}

// ---- Your part ----

const Texts = typeConstructor("Texts")
  .of<TextsK>()
  .with((Texts) => [
    given(Texts(Str), (text) => [text]),
    derive(Texts, {
      product: (fields) => (whole) => fields.flatMap((field) => field.instance(field.get(whole))),
      sum: (_, sum) => (whole) => sum.caseOf(whole).instance(whole),
    }),
  ]);

// ---- Checks: leave these as they are ----

const Name = struct("Name", { first: Str, last: Str });
const Sender = union("Sender", "kind", { person: { name: Name }, robot: { model: Str } });

expectTypeOf(summon(Texts(Sender))({ kind: "robot", model: "R2" })).toEqualTypeOf<string[]>();
// @ts-expect-error No given Texts<number>
summon(Texts(struct("Aged", { age: Num })));

expect(summon(Texts(Name))({ first: "Ada", last: "King" })).toEqual(["Ada", "King"]);
expect(summon(Texts(Sender))({ kind: "person", name: { first: "Ada", last: "King" } })).toEqual(["Ada", "King"]);
expect(summon(Texts(Sender))({ kind: "robot", model: "R2" })).toEqual(["R2"]);

/*
Hint: Add `derive(Texts, { product, sum })` to the list. A field has `get` and `instance`, and a sum has `caseOf`.

Starts as:

```ts
const Texts = typeConstructor("Texts")
  .of<TextsK>()
  .with((Texts) => [given(Texts(Str), (text) => [text])]);
```
*/
