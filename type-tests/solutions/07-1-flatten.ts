/*
# A method that needs evidence

Grade: medium

`joined` makes sense only for a list of strings, so it takes evidence that `A` is `string`. Use the evidence.
*/
import { Is } from "kindred-ts";
import type { ArrayK } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

const join = (words: readonly string[]): string => words.join(" ");

// ---- Your part ----

class List<A> {
  constructor(readonly items: readonly A[]) {}

  joined(isText: Is<A, string>): string {
    return join(isText.substitute<ArrayK>(this.items));
  }
}

// ---- Checks: leave these as they are ----

expectTypeOf(new List(["a", "b"]).joined(Is.refl())).toEqualTypeOf<string>();
// @ts-expect-error is not assignable to parameter of type
new List([1, 2]).joined(Is.refl<number>());

/*
Hint: `coerce` converts one value. `substitute<ArrayK>` converts a whole array.

Starts as:

```ts
class List<A> {
  constructor(readonly items: readonly A[]) {}

  joined(isText: Is<A, string>): string {
    return join(this.items);
  }
}
```
*/
