/*
# Map a kind over a tuple

Grade: medium

A kind is a function on types, so it can be passed to a `map` on types. Write `MapTuple`, which applies `F` to each
item of a tuple.
*/
import type { Apply, ArrayK, Kind, PromiseK } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

// ---- Your part ----

type MapTuple<F extends Kind, Items extends unknown[]> = { [Index in keyof Items]: Apply<F, Items[Index]> };

// ---- Checks: leave these as they are ----

expectTypeOf<MapTuple<PromiseK, [number, string]>>().toEqualTypeOf<[Promise<number>, Promise<string>]>();
expectTypeOf<MapTuple<ArrayK, [Date]>>().toEqualTypeOf<[readonly Date[]]>();
expectTypeOf<MapTuple<ArrayK, []>>().toEqualTypeOf<[]>();

/*
Hint: A mapped type over a tuple, `{ [Index in keyof Items]: … }`, gives a tuple.

Starts as:

```ts
type MapTuple<F extends Kind, Items extends unknown[]> = TODO;
```
*/
