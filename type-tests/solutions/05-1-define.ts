/*
# Define a member

Grade: easy

A `Query` leaves its result type open. Settle it for `CountQuery`, whose result is a number.
*/
import type { Abstract, Defined, Member } from "kindred-ts";
import { expectTypeOf, valueOf } from "../lesson.js";

interface Query {
  readonly Result?: Abstract;
  readonly parse: (text: string) => Member<this, "Result">;
}

// ---- Your part ----

interface CountQuery extends Query {
  readonly Result?: Defined<number>;
}

// ---- Checks: leave these as they are ----

expectTypeOf<CountQuery>().toExtend<Query>();
const count: CountQuery = { parse: (text) => Number(text) };
expectTypeOf<Member<CountQuery, "Result">>().toEqualTypeOf<number>();
expectTypeOf(valueOf<CountQuery>().parse("3")).toEqualTypeOf<number>();

/*
Hint: Declare the optional field `Result` again, with `Defined` in place of `Abstract`.

Starts as:

```ts
interface CountQuery extends Query {}
```
*/
