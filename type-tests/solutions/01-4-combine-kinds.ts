/*
# Combine kinds

Grade: medium

A search answers later, may fail with a `string`, and otherwise gives a list. Build its kind from the kinds that are
imported and `ResultK2`, with no new interface.
*/
import type { Apply, ArrayK, ComposeK, Fix1, Kind2, PromiseK } from "kindred-ts";
import { expectTypeOf, without } from "../lesson.js";

type Result<E, A> = { readonly error: E } | { readonly value: A };
interface ResultK2 extends Kind2 {
  readonly type: Result<this["arg1"], this["arg2"]>;
}

// ---- Your part ----

type SearchK = ComposeK<PromiseK, ComposeK<Fix1<ResultK2, string>, ArrayK>>;

// ---- Checks: leave these as they are ----

expectTypeOf<Apply<SearchK, Date>>().toEqualTypeOf<Promise<Result<string, readonly Date[]>>>();
expectTypeOf<Apply<SearchK, number>>().toEqualTypeOf<Promise<Result<string, readonly number[]>>>();
without("interface");

/*
Hint: `ComposeK<Outer, Inner>` takes two kinds, so three layers need it twice. `Fix1` turns `ResultK2` into a kind.

Starts as:

```ts
type SearchK = TODO;
```
*/
