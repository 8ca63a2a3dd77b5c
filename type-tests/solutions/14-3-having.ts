/*
# Take a token, not an instance

Grade: medium

`sorter` should work for any token that has an `Ord`, and refuse any other where it is called.
*/
import { Arr, Num, Ord, summonFor, typeToken } from "kindred-ts";
import type { Having, Term, TypeOf } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

// ---- Your part ----

const sorter =
  <T extends Term>(token: Having<typeof Ord, T>) =>
  (items: readonly TypeOf<T>[]) =>
    Ord.sort(summonFor(Ord, token), items);

// ---- Checks: leave these as they are ----

expectTypeOf(sorter(Num)([2, 1])).toEqualTypeOf<number[]>();
expectTypeOf(sorter(Arr(Num))([[2], [1]])).toEqualTypeOf<(readonly number[])[]>();
// @ts-expect-error No given Ord<Photo>
sorter(typeToken("Photo").of<Blob>());

expect(sorter(Num)([10, 9, 100])).toEqual([9, 10, 100]);
expect(sorter(Arr(Num))([[2], [1, 5]])).toEqual([[1, 5], [2]]);

/*
Hint: The body cannot search, so the parameter must. Give it a `Having` type, with `typeof Ord` for the class.

Starts as:

```ts
const sorter =
  <T extends Term>(token: T) =>
  (items: readonly TypeOf<T>[]) =>
    Ord.sort(summonFor(Ord, token), items);
```
*/
