/*
# Write an instance

Grade: easy

`Stats` counts some words, and holds the length of the longest. Write its `Monoid`, so that any number of them can be
added up.
*/
import { Monoid } from "kindred-ts";
import { expect, expectTypeOf } from "../lesson.js";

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

const [few, many]: [Stats, Stats] = [
  { count: 1, longest: 5 },
  { count: 3, longest: 4 },
];

expectTypeOf(Monoid.combineAll(stats, [few])).toEqualTypeOf<Stats>();
expect(Monoid.combineAll(stats, [])).toEqual({ count: 0, longest: 0 });
expect(stats.combine(few, many)).toEqual({ count: 4, longest: 5 });
expect(stats.combine(many, few)).toEqual({ count: 4, longest: 5 });

/*
Hint: A monoid is an object with `empty`, a value, and `combine`, a function of two values.

Starts as:

```ts
const stats: Monoid<Stats> = {};
```
*/
