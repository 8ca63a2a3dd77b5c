/*
# Write an instance

Grade: easy

Write a `Monoid` for `Stats`, so that any number of them can be added up.
*/
import { Monoid } from "kindred-ts";
import { expectTypeOf } from "../lesson.js";

interface Stats {
  readonly count: number;
  readonly longest: number;
}

// ---- Your part ----

const stats: Monoid<Stats> = {
  empty: { count: 0, longest: 0 },
  combine: (a, b) => ({ count: a.count + b.count, longest: Math.max(a.longest, b.longest) }),
};

// ---- Checks: leave these as they are ----

expectTypeOf(Monoid.combineAll(stats, [{ count: 1, longest: 5 }])).toEqualTypeOf<Stats>();

/*
Hint: A monoid is an object with `empty`, a value, and `combine`, a function of two values.

Starts as:

```ts
const stats: Monoid<Stats> = {};
```
*/
