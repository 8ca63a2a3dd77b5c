/*
# A method that needs evidence

Grade: medium

`flatten` makes sense only for a list of arrays, so it takes evidence that `A` is an array. Use the evidence.
*/
import { Is } from "kindred-ts";
import type { ArrayK } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

const concat = <B>(lists: readonly (readonly B[])[]): B[] => lists.flatMap((list) => list);

// ---- Your part ----

class List<A> {
  constructor(readonly items: readonly A[]) {}

  flatten<B>(isNested: Is<A, readonly B[]>): B[] {
    return concat(isNested.substitute<ArrayK>(this.items));
  }
}

// ---- Checks: leave these as they are ----

const words = new List<readonly string[]>([["a"], ["b", "c"]]);
const numbers = new List<readonly number[]>([[1, 2], [], [3]]);

expectTypeOf(words.flatten(Is.refl<readonly string[]>())).toEqualTypeOf<string[]>();
// @ts-expect-error is not assignable to parameter of type
new List([1, 2]).flatten(Is.refl<number>());

expect(words.flatten(Is.refl<readonly string[]>())).toEqual(["a", "b", "c"]);
expect(numbers.flatten(Is.refl<readonly number[]>())).toEqual([1, 2, 3]);

/*
Hint: `coerce` converts one value. `substitute<ArrayK>` converts a whole array.

Starts as:

```ts
class List<A> {
  constructor(readonly items: readonly A[]) {}

  flatten<B>(isNested: Is<A, readonly B[]>): B[] {
    return concat(this.items);
  }
}
```
*/
