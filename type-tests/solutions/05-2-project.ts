/*
# Project a member

Grade: medium

`runAll` loses the type of its results. Make it follow the query, with one type parameter.
*/
import type { Abstract, Defined, Member } from "kindred-ts";
import { expect, expectTypeOf, valueOf } from "../lesson.js";

interface Query {
  readonly Result?: Abstract;
  readonly parse: (text: string) => Member<this, "Result">;
}
interface CountQuery extends Query {
  readonly Result?: Defined<number>;
}
interface NamesQuery extends Query {
  readonly Result?: Defined<string[]>;
}

// ---- Your part ----

const runAll = <Q extends Query>(query: Q, replies: string[]): Member<Q, "Result">[] =>
  replies.map((reply) => query.parse(reply));

// ---- Checks: leave these as they are ----

expectTypeOf(runAll(valueOf<CountQuery>(), ["1"])).toEqualTypeOf<number[]>();
expectTypeOf(runAll<NamesQuery>(valueOf<NamesQuery>(), [])).toEqualTypeOf<string[][]>();

const count: CountQuery = { parse: (text) => Number(text) };
expect(runAll(count, ["1", "20"])).toEqual([1, 20]);

/*
Hint: Make the function generic in the query, and project `"Result"` from that parameter in the return type.

Starts as:

```ts
const runAll = (query: Query, replies: string[]) => replies.map((reply) => query.parse(reply));
```
*/
